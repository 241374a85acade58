# A truss by the stiffness matrix method: eight code numbers, of which four are free.
title: A braced panel with a short diagonal
method: stiffness-matrix
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
bars: [BC, CD, AD, AC, BD]
supports: {A: pin, B: pin}
EA: 90 MN
loads:
  - {joint: D, point: 40, direction: right}
  - {member: AC, misfit: -2 mm}       # enters as a fixed-end force
