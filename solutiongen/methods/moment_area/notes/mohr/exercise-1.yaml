method: moment-area
beam:
  spans: [4]
  supports: [fixed, free]
loads:
  - {member: AB, udl: 6}
EI: 16000
find: [theta_B, v_B]
