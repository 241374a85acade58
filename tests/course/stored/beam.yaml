title: Beam
text: Span AB is {L} m long and carries {w} kN/m. Find the end moments.
parameters:
  L: {from: 4, to: 8, step: 0.5}
  w: [10, 12, 15, 18]
beam:
  spans: [L, 5]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: w}
