title: Three spans with a pinned end
method: slope-deflection
beam:
  spans: [4, 4, 3]
  supports: [fixed, roller, roller, roller]
loads:
  - {member: AB, udl: 12}
  - {member: BC, point: 40}
  - {member: CD, udl: 8}
