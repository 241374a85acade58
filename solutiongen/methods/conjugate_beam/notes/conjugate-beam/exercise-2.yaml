method: conjugate-beam
beam:
  spans: [3, 4]
  supports: [fixed, free, roller]
hinges: [B]
loads:
  - {member: BC, point: 24}
EI: 12000
find: [v_B, theta_C]
