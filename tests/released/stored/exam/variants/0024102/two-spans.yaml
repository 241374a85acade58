title: Two-span beam
beam:
  spans: [8.5, 7]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: 10}
  - {member: BC, point: 80, at: 3}
