title: Three bars of a roof truss
method: sections
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 6], H: [12, 3]}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads:
  - {joint: F, point: 24}
  - {joint: G, point: 30}
  - {joint: H, point: 12}
find: [N_FG, N_FC, N_BC]
