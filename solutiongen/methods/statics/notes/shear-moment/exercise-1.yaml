method: statics
beam:
  spans: [8]
  supports: [pin, roller]
loads:
  - {member: AB, udl: 6}
  - {member: AB, point: 16, at: 2}
