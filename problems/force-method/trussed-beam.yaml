# An indeterminate structure with bars gets the force method without naming it.
title: A beam trussed from below
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, -1]}
members: [AB, BC]
bars: {AD: 500 mm^2, DC: 500 mm^2, BD: 2000 mm^2}
supports: {A: pin, C: roller}
E: 200 GPa
I: 60e6 mm^4
loads:
  - {member: AC, udl: 10}
find: [bar forces, M_BA, v_B]   # the movement is by a unit load on the released beam
