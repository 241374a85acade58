# The pin at C holds the beam, so the frame cannot sway.
title: Frame without sway
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: {AB: EI, BC: 2EI}
supports: {A: fixed, C: pin}
loads:
  - {member: AB, point: 24, direction: right}
  - {member: BC, udl: 18}
