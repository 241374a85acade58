# A gable whose algebra outgrows the page only in its last section, and so is refused late.
symbols: [w, L, h, f]
joints: {A: [0, 0], B: [0, h], C: [L, h + f], D: [2*L, h], E: [2*L, 0]}
members: [AB, BC, CD, DE]
supports: {A: fixed, E: pin}
loads: [{member: BC, udl: w}]
