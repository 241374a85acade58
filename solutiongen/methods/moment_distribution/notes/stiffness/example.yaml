title: Three spans with a pinned end
method: moment-distribution
beam:
  spans: [4, 4, 3]
  supports: [fixed, roller, roller, roller]
loads:
  - {member: AB, point: 40}
  - {member: CD, udl: 8}
