method: conjugate-beam
beam:
  spans: [3, 3]
  supports: [fixed, free, free]
  EI: [2EI, EI]
loads:
  - {joint: C, point: 8}
EI: 15000
find: [theta_C, v_C]
