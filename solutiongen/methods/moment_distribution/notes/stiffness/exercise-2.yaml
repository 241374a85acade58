method: moment-distribution
beam:
  spans: [4, 6, 4]
  supports: [pin, roller, roller, roller]
loads:
  - {member: BC, udl: 13}
