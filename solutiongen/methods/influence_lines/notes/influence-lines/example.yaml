title: A pair of axles on a beam with an overhang
beam: {spans: [8, 2], supports: [pin, roller, free]}
influence:
  of: [{moment: AB, at: 3}]
  axles: [30, 50]
  spacing: 2
  udl: 6
