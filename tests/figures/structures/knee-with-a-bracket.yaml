title: A knee with a bracket
joints: {A: [0,0], B: [0,4], C: [6,4], D: [-1.5,4]}
members: {AB: EI, BC: 2EI, DB: EI}
supports: {A: fixed, C: pin}
loads: [{joint: D, point: 20}, {member: BC, udl: 18}, {member: AB, point: 16, at: 2, direction: right}]
