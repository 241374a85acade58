title: Beam with an overhang
beam:
  spans: [6, 7.5, 1]
  supports: [fixed, roller, roller, free]
  EI: [EI, 2EI, 2EI]
loads:
  - {member: AB, point: 60}
  - {member: BC, udl: 24}
  - {joint: D, point: 8}
method: slope-deflection
