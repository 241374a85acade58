title: A truss with a sideways load
method: joints
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [8, 0]}
bars: [AB, BD, AC, CD, BC]
supports: {A: pin, D: roller}
loads:
  - {joint: C, point: 36}
  - {joint: C, point: 16, direction: right}
