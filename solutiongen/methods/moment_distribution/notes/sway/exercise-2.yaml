method: moment-distribution
joints: {A: [0, 0], B: [0, 3], C: [6, 3], D: [6, 0]}
members: {AB: EI, BC: EI, CD: EI}
supports: {A: pin, D: pin}
loads:
  - {member: BC, point: 36, at: 2}
