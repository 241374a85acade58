title: A propped cantilever
method: force
beam:
  spans: [6]
  supports: [fixed, roller]
loads:
  - {member: AB, point: 27, at: 4}
find: [end moments, reactions]
