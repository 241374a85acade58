title: A ramp and a landing
joints: {A: [0,0], B: [4,3], C: [9,3], D: [11,3]}
members: [AB, BC, CD]
supports: {A: pin, C: roller}
loads: [{member: AB, udl: 5, direction: normal}, {member: BC, point: 25, at: 2}, {member: CD, udl: 10}, {member: BC, couple: 15, at: 4}]
