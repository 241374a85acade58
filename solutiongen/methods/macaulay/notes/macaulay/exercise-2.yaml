method: macaulay
beam:
  spans: [5, 2]
  supports: [pin, roller, free]
loads:
  - {member: AB, udl: 8}
  - {joint: C, couple: 15}
EI: 10000
find: [theta_A, v_C]
