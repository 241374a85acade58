# Each member of a beam has one stiffness, so a step in the section is a joint with no support.
title: A stepped beam with an overhang
beam:
  spans: [4, 4, 2]
  supports: [pin, free, roller, free]
  EI: [EI, 2EI, 2EI]
EI: 16000
loads:
  - {joint: B, point: 40}
  - {member: CD, udl: 9}
method: moment-area
find: [theta_A, v_B, v_D]
