beam:
  spans: [4, 2, 5, 4]
  supports: [fixed, free, roller, roller, roller]
hinges: [B]
find: [classification]
