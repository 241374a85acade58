title: Every kind of load
beam:
  spans: [6, 8, 5]
  supports: [pin, roller, fixed, roller]
loads:
  - {member: AB, udl: 5}
  - {member: AB, udl: 8, from: 1, to: 4}
  - {member: AB, point: 20, at: 5}
  - {member: BC, linear: [10, -6], to: 4}
  - {member: BC, point: 15, at: 6, direction: 240 deg}
  - {member: BC, couple: 12, at: 7, direction: anticlockwise}
  - {member: CD, distributed: 4*x - 0.8*x^2}
  - {member: CD, point: 9, at: 2, direction: up}
  - {joint: B, point: 11}
  - {joint: D, couple: 7}
  - {joint: B, settlement: 12 mm}
sections: [{member: AB, at: 3}]
EI: 40000
