title: Two spans with a fixed end
method: three-moment
beam:
  spans: [6, 4]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: 16}
  - {member: BC, point: 30}
