# The deck rests on stringers between the joints of the `path`, so the bars are loaded only at their ends.
title: Influence lines for a Warren truss
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0], E: [3, 4], F: [9, 4], G: [15, 4]}
bars: [AB, BC, CD, EF, FG, AE, EB, BF, FC, CG, GD]
supports: {A: pin, D: roller}
influence:
  of: [N_EF, N_BF]
  path: [A, B, C, D]
  axles: [60, 100]
  spacing: 3
