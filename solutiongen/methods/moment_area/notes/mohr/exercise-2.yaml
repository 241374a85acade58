method: moment-area
beam:
  spans: [6, 2]
  supports: [pin, roller, free]
loads:
  - {member: AB, point: 45, at: 2}
  - {joint: C, point: 10}
EI: 20000
find: [theta_B, v_C]
