title: A zero beside a support
beam: {spans: [5,7,4], supports: [pin, roller, roller, fixed], EI: [EI,2EI,EI]}
loads: [{member: BC, udl: 14}, {joint: B, couple: 25}, {member: CD, point: 20, at: 1}]
