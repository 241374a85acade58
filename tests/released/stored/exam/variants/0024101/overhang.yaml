title: Beam with an overhang
beam:
  spans: [4, 6, 1.5]
  supports: [fixed, roller, roller, free]
  EI: [EI, 2EI, 2EI]
loads:
  - {member: AB, point: 50}
  - {member: BC, udl: 22}
  - {joint: D, point: 10}
method: slope-deflection
