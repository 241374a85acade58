method: statics
beam:
  spans: [4]
  supports: [fixed, free]
loads:
  - {member: AB, udl: 6}
EI: 16000
sections: [{member: AB, at: 4}]
