title: Three spans, with a couple on a joint
method: moment-distribution
beam:
  spans: [6, 4, 3]
  supports: [fixed, roller, roller, roller]
loads:
  - {member: AB, point: 40}
  - {member: BC, point: 40}
  - {member: CD, udl: 16}
  - {joint: B, couple: 15, direction: anticlockwise}
