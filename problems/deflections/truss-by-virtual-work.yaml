# A truss that is asked for a movement gets virtual work without naming it.
title: The sag of a truss with a warm chord
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
bars: [AB, BC, CD, EF, AE, FD, BE, CF, BF]
supports: {A: pin, D: roller}
E: 200 GPa
area: 1500 mm^2
loads:
  - {joint: B, point: 54}
  - {member: EF, temperature: 25, alpha: 12e-6}
find: [v_B]   # u_B is the sideways movement
