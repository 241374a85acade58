title: A sloping leg and a couple
joints: {A: [0,0], B: [3,4], C: [8,4], D: [8,0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{joint: B, point: 30, direction: right}, {member: BC, udl: 12}, {joint: C, couple: 20}]
