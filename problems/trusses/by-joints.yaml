# Bars alone make a truss. If it is determinate, it is worked joint by joint.
title: A Howe truss
joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0], F: [3, 4], G: [6, 4], H: [9, 4]}
bars: [AB, BC, CD, DE, FG, GH, AF, HE, BF, CG, DH, BG, DG]
supports: {A: pin, E: roller}
loads:                          # the same on both sides, so only half of the truss is worked
  - {joint: B, point: 24}
  - {joint: C, point: 32}
  - {joint: D, point: 24}
