title: Two-span beam
beam:
  spans: [5.5, 7]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: 12}
  - {member: BC, point: 50, at: 1.5}
