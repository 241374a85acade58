title: Raking members, a closed loop and a bracket
joints: {A: [0, 0], B: [1.5, 4], C: [5, 6], D: [8, 4], E: [9, -1], F: [8.4, 4]}
members: {AB: 2EI, CB: EI, CD: EI, DE: 2EI, BD: 0.5EI, DF: EI}
supports: {A: fixed, E: fixed}
loads:
  - {member: AB, linear: [6, 2], direction: normal}
  - {member: CB, udl: 3}
  - {member: CD, udl: 4, projected: true}
  - {member: DE, point: 12, at: 2}
  - {member: BD, point: 8, at: 2}
  - {joint: F, point: 25}
  - {joint: C, point: 5, direction: 150 deg}
