joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0], E: [10, 4], F: [10, 0]}
members: [AB, BC, CD, CE, EF]
supports: {A: fixed, D: fixed, F: pin}
hinges: [CE]
find: [classification]
