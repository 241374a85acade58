# Each student gets one value of each parameter. The statement is written from the data.
title: Two-span beam
parameters:
  L1: {from: 5, to: 9, step: 0.5}
  L2: [4, 5, 6, 7]
  w: {from: 8, to: 24, step: 2}
  P: {from: 30, to: 90, step: 5}
  a: [1.5, 2, 2.5, 3]
beam:
  spans: [L1, L2]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: w}
  - {member: BC, point: P, at: a}
require:                     # a draw that breaks a condition is drawn again
  - R_C > 2                  # the end support is clearly in bearing
