title: Every kind of load
beam:
  spans: [6, 5, 4]
  supports: [fixed, roller, roller, {spring: 4000}]
EI: 40000
loads:
  - {member: AB, udl: 10}
  - {member: BC, point: 30, at: 2}
  - {member: CD, couple: 12, at: 1}
  - {joint: B, couple: 8}
  - {joint: D, point: 5}
  - {joint: B, settlement: 5 mm}
  - {joint: A, rotation: 0.002}
  - {member: AB, misfit: -4 mm}
  - {member: BC, temperature: 25, alpha: 12e-6}
  - {member: CD, gradient: 20, depth: 400 mm, alpha: 12e-6}
