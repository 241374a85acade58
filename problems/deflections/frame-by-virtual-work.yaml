# Each movement that is asked for gets a unit load and a table of its own.
title: A bent frame on a roller
method: virtual-work
joints: {A: [0, 0], B: [0, 3], C: [5, 3]}
members: {AB: EI, BC: 2EI}
supports: {A: pin, C: roller}
EI: 20000
loads:
  - {member: BC, udl: 12}
  - {joint: B, point: 10, direction: right}
parts:
  - {find: [u_C], marks: 6}
  - {find: [theta_A], marks: 4}
