method: sections
joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0], F: [3, 4], G: [6, 4], H: [9, 4]}
bars: [AB, BC, CD, DE, FG, GH, AF, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads:
  - {joint: B, point: 32}
  - {joint: C, point: 48}
find: [N_FG, N_FC, N_BC]
