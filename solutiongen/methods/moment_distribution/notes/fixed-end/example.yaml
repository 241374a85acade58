title: A built-in beam with two loads
method: moment-distribution
beam:
  spans: [6]
  supports: [fixed, fixed]
loads:
  - {member: AB, udl: 10}
  - {member: AB, point: 27, at: 2}
text: The beam shown is fixed at both ends. Find its end moments and reactions with the table of fixed-end moments, and draw the shear force and bending moment diagrams.
