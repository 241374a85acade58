# Members with an EA stretch, so B has three freedoms. Take the EAs away, and only its rotation is left.
title: A frame with a leaning leg
method: stiffness-matrix
joints: {A: [0, 0], B: [3, 4], C: [8, 4]}
members:
  AB: {EI: 25000, EA: 1000 MN}
  BC: {EI: 50000, EA: 1250 MN}
supports: {A: fixed, C: fixed}
loads:
  - {member: BC, udl: 24}
  - {joint: B, point: 30, direction: right}
style: {end_moments: anticlockwise}   # the signs of most textbooks' matrices
