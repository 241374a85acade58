title: Portal frame
text: >-
  The portal frame carries {w} kN/m on its beam and a wind load of {H} kN at B.
  Find the end moments and the reactions, and draw the bending moment diagram.
parameters:
  h: [3, 3.5, 4, 4.5, 5]
  L: {from: 5, to: 8, step: 0.5}
  w: {from: 12, to: 24, step: 1}
  H: {from: 10, to: 30, step: 2}
joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, udl: w}
  - {joint: B, point: H to the right}
