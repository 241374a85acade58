title: Two unequal spans
method: three-moment
beam:
  spans: [6, 4]
  supports: [pin, roller, roller]
loads:
  - {member: AB, udl: 10}
  - {member: BC, udl: 15}
