title: A truss with a sideways load
method: joints
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: D, point: 36}
  - {joint: D, point: 16, direction: right}
