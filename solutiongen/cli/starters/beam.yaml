# A continuous beam. Bare numbers are in kN and m; write a unit for anything else, as in 10 mm.
title: A continuous beam
beam:
  spans: [6, 4, 1.5]                        # the joints are A, B, C, D from the left
  supports: [fixed, roller, roller, free]   # one per joint: fixed, pin, roller, guided or free
  EI: [2EI, EI, EI]                         # one per span; leave it out if they are all alike
loads:                                      # loads act downward unless they have a direction
  - {member: AB, udl: 12}
  - {member: BC, point: 30, at: 1.5}        # measured from B
  - {joint: D, point: 8}
  # - {member: AB, linear: [0, 9], from: 1, to: 5}
  # - {joint: B, couple: 20, direction: anticlockwise}
  # - {joint: B, settlement: 10 mm}

# E: 200 GPa                                # with E and I, deflections come in millimetres
# I: 80e6 mm^4
# sections: [{member: AB, at: 3}]           # slope and deflection here
# method: three-moment                      # or moment-distribution, slope-deflection, all
# style: {end_moments: anticlockwise, draw_on: tension}
