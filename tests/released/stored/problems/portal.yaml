# The sway is found from the geometry; you never declare it.
title: A portal with unequal legs
joints: {A: [0, 0], B: [0, 5], C: [6, 5], D: [6, 1.5]}   # x to the right, y up
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: 14}
  - {joint: B, point: 18, direction: right}
