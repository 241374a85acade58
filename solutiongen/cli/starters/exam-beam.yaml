# Each student gets one value of each parameter. `solutiongen solve` takes the first of each.
title: Continuous beam
parameters:
  L: {from: 5, to: 8, step: 0.25}
  w: {from: 10, to: 24, step: 1}
  P: {from: 20, to: 60, step: 5}
  a: [1, 1.5, 2, 2.5, 3]
beam:
  spans: [L, 4]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: w}
  - {member: BC, point: P, at: a}
require: [R_C > 0]           # draws that break a condition are drawn again
