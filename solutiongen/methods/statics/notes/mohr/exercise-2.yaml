method: statics
beam:
  spans: [6]
  supports: [pin, roller]
loads:
  - {member: AB, point: 45, at: 2}
EI: 20000
sections: [{member: AB, at: 3}]
