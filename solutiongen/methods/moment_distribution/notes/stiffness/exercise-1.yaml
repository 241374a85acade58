method: moment-distribution
beam:
  spans: [6, 4]
  supports: [fixed, roller, fixed]
  EI: [2EI, EI]
loads:
  - {member: AB, udl: 14}
