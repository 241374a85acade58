method: macaulay
beam:
  spans: [6]
  supports: [pin, roller]
loads:
  - {member: AB, point: 45, at: 4}
EI: 20000
find: [theta_A, largest deflection]
