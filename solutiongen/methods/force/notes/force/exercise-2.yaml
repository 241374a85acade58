method: force
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
bars: [AB, BC, CD, DA, AC, BD]
supports: {A: pin, B: roller}
loads:
  - {joint: D, point: 24, direction: right}
find: [bar forces]
