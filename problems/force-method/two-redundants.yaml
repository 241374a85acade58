# Naming the redundants asks for the force method. Without them, `method: force` chooses its own.
title: A fixed end, two props and a settlement
beam:
  spans: [5, 4]
  supports: [fixed, roller, roller]
EI: 36000
loads:
  - {member: AB, udl: 18}
  - {member: BC, point: 32}
  - {joint: B, settlement: 5 mm}
redundants: [M_A, M_BA]   # M_BA puts a hinge at end B of AB; [R_B, R_C] would do too
