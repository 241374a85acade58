# Two pins give four reactions. The fourth equation comes from the hinge at C.
title: A three-hinged truss
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [12, 4], E: [12, 0], F: [3, 4], G: [9, 4]}
bars: [AB, AF, BF, FC, AC, CG, GD, DE, GE, CE]
supports: {A: pin, E: pin}
loads:
  - {joint: B, point: 12, direction: right}
  - {joint: F, point: 40}
  - {joint: G, point: 24}
