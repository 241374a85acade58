title: A cantilever with a load at its tip
method: statics
beam:
  spans: [3]
  supports: [fixed, free]
loads:
  - {joint: B, point: 20}
EI: 18000
sections: [{member: AB, at: 3}]
