method: statics
beam:
  spans: [6]
  supports: [pin, roller]
loads:
  - {member: AB, linear: [0, 12]}
