method: three-moment
beam:
  spans: [5, 5]
  supports: [pin, roller, roller]
loads:
  - {member: AB, udl: 16}
