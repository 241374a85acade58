title: Two spans, by matrices
method: stiffness-matrix
beam:
  spans: [4, 5]
  supports: [fixed, roller, roller]
EI: 20000
loads:
  - {member: AB, point: 40}
  - {member: BC, udl: 12}
find: [theta_B, theta_C, end moments, reactions]
