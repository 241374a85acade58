title: A couple between two layers of load
method: macaulay
beam: {length: 10, supports: {0: pin, 8: roller}}
EI: 40000
loads: [{udl: 12, from: 1, to: 4}, {couple: 30, at: 5}, {point: 15, at: 10}]
sections: [4]
