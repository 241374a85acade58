title: A very short span beside a long one
beam:
  spans: [0.3, 24, 0.5]
  supports: [fixed, roller, roller, free]
  EI: [EI, 12EI, EI]
loads:
  - {member: AB, point: 100, at: 0.1}
  - {member: BC, udl: 8}
  - {member: BC, point: 30, at: 0.4}
  - {member: BC, point: 35, at: 0.9}
  - {joint: D, point: 50}
