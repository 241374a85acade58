title: Two spans with fixed ends
method: slope-deflection
beam:
  spans: [8, 4]
  supports: [fixed, roller, fixed]
loads:
  - {member: AB, udl: 6}
  - {member: BC, point: 40}
