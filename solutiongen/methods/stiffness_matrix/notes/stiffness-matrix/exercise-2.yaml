method: stiffness-matrix
joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: fixed}
loads:
  - {joint: B, point: 21, direction: right}
  - {member: BC, udl: 9}
find: [u_B, end moments]
