title: A support that settles
beam:
  spans: [6, 5]
  supports: [pin, roller, roller]
E: 200 GPa
I: 120e6 mm^4
loads:
  - {member: AB, udl: 15}
  - {member: BC, point: 40}
  - {joint: B, settlement: 8 mm}
