title: Two spans with fixed ends
beam:                                # the joints are A, B, C from the left
  spans: [15, 10]                    # metres and kilonewtons
  supports: [fixed, roller, fixed]
  EI: [2EI, EI]
loads:
  - {member: AB, udl: 1}
  - {member: BC, point: 10, at: 6}
