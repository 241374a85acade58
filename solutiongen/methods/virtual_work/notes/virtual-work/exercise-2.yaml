method: virtual-work
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
EA: 90000
loads:
  - {joint: B, point: 60}
  - {member: BD, misfit: -3 mm}
find: [v_B]
