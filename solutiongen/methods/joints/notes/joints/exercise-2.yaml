method: joints
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [3, 4], E: [9, 4]}
bars: [AB, BC, DE, AD, BD, BE, CE]
supports: {A: pin, C: roller}
loads:
  - {joint: D, point: 32}
  - {joint: B, point: 48}
