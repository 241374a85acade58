# With `text` the statement is your own, and {w} prints the student's value of w.
title: Portal frame with sway
text: >-
  The portal frame ABCD is {h} m high and spans {L} m. It is fixed at A and pinned at D, and carries
  {w} kN/m on its beam and a wind load of {H} kN at B. Using moment distribution, find the end moments
  and the reactions, and draw the shear force, bending moment and axial force diagrams.
parameters:
  h: {from: 3, to: 5, step: 0.5}
  L: {from: 5, to: 9, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  H: {from: 10, to: 40, step: 2}
joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: w}
  - {joint: B, point: H, direction: right}
require: [h < L, abs(M_BA) > 2]
