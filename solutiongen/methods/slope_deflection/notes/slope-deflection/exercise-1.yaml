method: slope-deflection
beam:
  spans: [4, 6]
  supports: [fixed, roller, roller]
loads:
  - {member: BC, udl: 12}
