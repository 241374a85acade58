joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
bars: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
supports: {A: pin, D: roller}
influence: {of: [N_EC, N_BC], path: [A, B, C, D], udl: 12}
