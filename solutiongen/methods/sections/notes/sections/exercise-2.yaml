method: sections
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 6], E: [4, 6], F: [8, 3], G: [0, 3], H: [4, 3]}
bars: [AB, BC, DE, EF, AG, GD, BH, HE, GB, GE, HC, HF, CF]
supports: {A: pin, D: side-roller}
loads:
  - {joint: C, point: 18}
  - {joint: E, point: 9}
find: [N_DE, N_AB]
