title: Two spans with fixed ends
method: slope-deflection
beam:
  spans: [6, 4]
  supports: [fixed, roller, fixed]
loads:
  - {member: AB, udl: 10}
  - {member: BC, point: 20}
