joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, DC, BD]
supports: {A: pin, C: side-roller}
find: [classification]
