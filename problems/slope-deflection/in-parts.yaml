# A question in parts, each with its own marks. The working goes only as far as they ask.
title: A knee frame in three parts
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: {AB: EI, BC: 2EI}
supports: {A: fixed, C: pin}
loads:
  - {member: BC, udl: 18}
method: slope-deflection
parts:
  - {find: [theta_B], marks: 8}
  - {find: [end moments], marks: 6, text: Hence find the end moments.}
  - {find: [reactions, diagrams], marks: 6}
