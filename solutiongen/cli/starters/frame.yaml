# A portal frame. Bare numbers are in kN and m. Sway is found from the geometry.
title: A portal frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}   # [x, y], with x to the right and y up
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}                           # fixed, pin, roller, side-roller or guided
loads:
  - {member: BC, udl: 15}
  - {joint: B, point: 20 kN to the right}              # or up, left, normal, or `direction: 210 deg`
  # - {member: BC, point: 40, at: midspan}
  # - {joint: D, settlement: 10 mm}

# hinges: [C]                                          # or [CD] for the C end of CD alone
# E: 200 GPa                                           # with E and I, the sway comes in millimetres
# I: 80e6 mm^4                                         # or `section: 300 x 500 mm`
# method: slope-deflection
# style: {end_moments: anticlockwise, draw_on: tension}
