title: A lopsided free moment
method: three-moment
beam: {spans: [8, 3, 8], supports: [fixed, roller, roller, pin]}
loads: [{member: AB, udl: 20}, {member: AB, point: 40, at: 2}, {member: CD, linear: [24, 0]}, {member: BC, udl: 4}]
