title: The tip of a bracket
method: virtual-work
joints: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: {AB: 2EI, BC: EI}
supports: {A: fixed}
EI: 30000
loads:
  - {member: BC, udl: 8}
find: [v_C]
