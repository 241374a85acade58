title: Two spans with a pinned end
method: moment-distribution
beam:
  spans: [4, 3]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, point: 40}
  - {member: BC, udl: 8}
