method: virtual-work
beam:
  spans: [6, 2]
  supports: [pin, roller, free]
EI: 16000
loads:
  - {joint: C, point: 15}
find: [v_C, theta_A]
