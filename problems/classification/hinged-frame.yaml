# Stable or not, and the degree of indeterminacy. Where that is all that is asked, `loads` may be left out,
# and a mechanism is an answer: make A a roller too, and the page shows how the frame then moves.
title: A two-bay frame with a hinge
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [11, 4], F: [11, 0]}
members: [AB, BC, CD, CE, EF]
supports: {A: fixed, D: pin, F: roller}
hinges: [C]
find: [classification]   # list more, such as `reactions`, and the classification opens that working
