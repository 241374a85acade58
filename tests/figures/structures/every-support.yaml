title: Every kind of support
joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0], E: [9, 4], F: [9, 7], G: [-3, 4], H: [12, 4], K: [5, 7]}
members: [AB, BC, CD, CE, EF, GB, EH, CK]
supports:
  A: {type: pin, rotational_spring: 9000}
  D: roller
  F: side-roller
  G: guided
  H: {spring: 4000}
  K: pin
hinges: [CK]
loads:
  - {member: BC, udl: 10}
  - {member: AB, udl: 2}
  - {member: AB, point: 7, at: 3}
  - {member: EH, udl: 4, direction: up}
  - {member: EF, point: 6, at: 1, direction: left}
  - {member: CD, couple: 5}
EI: 20000
