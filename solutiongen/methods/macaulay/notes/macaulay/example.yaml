title: A force and a partial load on a simple span
method: macaulay
beam:
  spans: [8]
  supports: [pin, roller]
loads:
  - {member: AB, udl: 6, from: 0, to: 4}
  - {member: AB, point: 20, at: 6}
EI: 25000
sections: [{member: AB, at: 6}]
find: [sections, largest deflection]
