# A truss. Bare numbers are in kN and m. A determinate one is worked joint by joint.
title: A Warren truss
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [3, 4], E: [9, 4]}   # [x, y], with x to the right and y up
bars: [AB, BC, DE, AD, BD, BE, CE]                 # or {AB: 2EA, BC: EA, ...}
supports: {A: pin, C: roller}                      # or side-roller, or {type: roller, angle: 30 deg}
loads:                                             # forces act at the joints
  - {joint: B, point: 48}
  - {joint: D, point: 12, direction: right}        # down, up, left, right or 210 deg

# method: sections
# find: [N_DE, N_BD, N_AB]                         # only these bars
# E: 200 GPa                                       # E and area matter only to movements,
# area: 1200 mm^2                                  # and to a truss with bars to spare
