method: stiffness-matrix
joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
bars: [AC, BC, DC]
supports: {A: pin, B: pin, D: pin}
EA: 60000
loads:
  - {joint: C, point: 45, direction: right}
find: [u_C, v_C, bar forces]
