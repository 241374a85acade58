method: joints
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3]}
bars: [AB, BC, DE, CE, BE, BD]
supports: {A: pin, D: pin}
loads:
  - {joint: B, point: 18}
  - {joint: C, point: 12}
