title: Beam with an overhang
parameters:
  L1: [4, 5, 6]
  L2: {from: 5, to: 8, step: 0.5}
  c: [1, 1.5, 2]
  w: {from: 10, to: 24, step: 2}
  P: {from: 30, to: 70, step: 10}
  Q: [8, 10, 12, 15, 20]
beam:
  spans: [L1, L2, c]
  supports: [fixed, roller, roller, free]
  EI: [EI, 2EI, 2EI]
loads:
  - {member: AB, point: P}
  - {member: BC, udl: w}
  - {joint: D, point: Q}
require: [abs(M_AB) > 3]
