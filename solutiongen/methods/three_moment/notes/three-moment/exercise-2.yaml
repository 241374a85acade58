method: three-moment
beam:
  spans: [6, 6]
  supports: [pin, roller, roller]
loads:
  - {joint: B, settlement: 10 mm}
EI: 24000
