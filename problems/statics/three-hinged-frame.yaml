# A determinate frame, so statics is chosen. Snow is given on plan.
title: A three-hinged frame
joints: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
hinges: [C]
loads:
  - {member: [BC, CD], udl: 5, projected: true}
  - {joint: B, point: 12, direction: right}
