title: Long labels in letters
beam:
  spans: [a + b, c]
  supports: [fixed, roller, fixed]
  EI: [EI, k*EI]
loads:
  - {member: AB, point: P, at: a}
  - {member: BC, linear: [w, 2*w]}
symbols: [P, w, a, b, c, k]
