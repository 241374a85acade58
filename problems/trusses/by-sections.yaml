# `find` names the bars, and the cuts are chosen to reach them.
title: A truss with a sloping top chord
method: sections
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4], H: [12, 3]}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads:
  - {joint: B, point: 16}
  - {joint: C, point: 60}
find: [N_FG, N_FC, N_BC]        # FG and BC meet outside the truss, and that point is the pole for FC
