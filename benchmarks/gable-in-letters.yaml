# A gable whose span, height, rise and load are letters.
symbols: [w, L, h, f]
joints: {A: [0, 0], B: [0, h], C: [L, h + f], D: [2*L, h], E: [2*L, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads:
  - {member: BC, udl: w}
  - {member: CD, udl: w}
