title: Two spans with fixed ends
beam:
  spans: [8, 6]
  supports: [fixed, roller, fixed]
  EI: [2EI, EI]
loads:
  - {member: AB, udl: 12}
  - {member: BC, point: 45, at: 2}
