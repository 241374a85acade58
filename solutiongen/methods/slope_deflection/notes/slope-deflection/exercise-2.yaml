method: slope-deflection
joints: {A: [0, 0], B: [0, 3], C: [6, 3]}
members: {AB: EI, BC: 2EI}
supports: {A: fixed, C: fixed}
loads:
  - {member: BC, udl: 12}
