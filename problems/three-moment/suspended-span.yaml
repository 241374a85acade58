# Supports, hinges and loads by their distance from the left end, as a book draws them.
title: A continuous beam with a suspended span
beam:
  length: 20
  supports: {0: fixed, 8: roller, 14: roller, 20: roller}
hinges: [16]
loads:
  - {udl: 6}
  - {point: 30, at: 18}
method: three-moment
