# Two pins give four reactions. The fourth equation comes from the hinge at D.
title: A three-hinged truss
joints: {A: [0, 0], B: [0, 4], C: [3, 4], D: [7, 7], E: [11, 4], F: [14, 4], G: [14, 0]}
bars: [AB, AC, BC, BD, CD, DE, DF, EF, EG, FG]
supports: {A: pin, G: pin}
loads:
  - {joint: B, point: 14, direction: right}
  - {joint: D, point: 40}
