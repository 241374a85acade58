title: A force on an overhang
method: conjugate-beam
beam:
  spans: [6, 3]
  supports: [pin, roller, free]
loads:
  - {joint: C, point: 12}
EI: 18000
find: [theta_B, v_C]
