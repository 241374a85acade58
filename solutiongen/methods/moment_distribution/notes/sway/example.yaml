title: A frame that sways on a roller
method: moment-distribution
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: {AB: EI, BC: 2EI}
supports: {A: fixed, C: roller}
loads:
  - {member: BC, udl: 8}
  - {joint: B, point: 10, direction: right}
