method: force
beam:
  spans: [5, 5]
  supports: [pin, roller, roller]
EI: 25000
loads:
  - {member: AC, udl: 16}
  - {joint: B, settlement: 10 mm}
find: [reactions]
