title: A count that misleads
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
bars: [AB, BC, DE, EF, AD, BE, CF, BF, CE]
supports: {A: pin, C: roller}
find: [classification]
