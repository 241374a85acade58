# With a method and no place, it asks for the slopes at the supports, the hinge's movement and the largest.
title: A hinged beam whose roller settles
beam:
  spans: [3, 6]
  supports: [fixed, free, roller]
hinges: [B]
EI: 30000
loads:
  - {member: BC, udl: 8}
  - {joint: C, settlement: 5 mm}
method: conjugate-beam
