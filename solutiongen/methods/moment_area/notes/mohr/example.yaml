title: A simple span with a force off centre
method: moment-area
beam:
  spans: [9]
  supports: [pin, roller]
loads:
  - {member: AB, point: 30, at: 6}
EI: 40000
sections: [{member: AB, at: 6}]
find: [theta_A, sections, largest deflection]
