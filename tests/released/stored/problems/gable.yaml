# A gable has two sways. Snow is given per metre of plan, and wind at right angles to the rafter.
title: A gable under snow and wind
joints: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads:
  - {member: BC, udl: 5, projected: true}
  - {member: CD, udl: 5, projected: true}
  - {member: BC, udl: 1.5, direction: normal}
E: 200 GPa
I: 120e6 mm^4
