title: A span with an overhang
method: statics
beam:
  spans: [6, 2]
  supports: [pin, roller, free]
loads:
  - {member: AB, udl: 10}
  - {joint: C, point: 15}
