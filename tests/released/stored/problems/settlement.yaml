# A support movement needs a value for EI. Units can be mixed freely.
title: A settling support and an overhang
beam:
  spans: [6, 5, 1.5]
  supports: [fixed, roller, roller, free]
loads:
  - {member: AB, udl: 12}
  - {member: BC, linear: [0, 18]}    # rises from 0 at B to 18 kN/m at C
  - {joint: D, point: 10}
  - {joint: B, settlement: 8 mm}
E: 200 GPa
I: 90e6 mm^4
style: {end_moments: anticlockwise, pinned_ends: propped}
