# A load that stops short is continued to the end of the beam, and cancelled.
title: A partial load, a couple and an overhang
beam:
  length: 10
  supports: {0: pin, 8: roller}
EI: 32000
loads:
  - {udl: 12, from: 2, to: 6}
  - {couple: 24, at: 7}
  - {point: 10, at: 10}
sections: [{at: 4}]
method: macaulay
find: [sections, v_C, largest deflection]
