title: Two spans with fixed ends
beam:                                # the joints are A, B, C from the left
  length: 25                         # bare numbers are in metres and kilonewtons
  supports: {0: fixed, 15: roller, 25: fixed}
  EI: {AB: 2EI, BC: EI}
loads:
  - {udl: 1 kN/m, from: 0, to: 15}
  - {point: 10 kN, at: 21}
