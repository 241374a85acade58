# A continuous beam. Bare numbers are in kN and m; write a unit for anything else, as in 10 mm.
title: A continuous beam
beam:
  length: 11.5
  supports: {0: fixed, 6: roller, 10: roller}   # by distance from the left end: fixed, pin, roller or guided
  EI: {AB: 2EI}                                 # the ends, supports and hinges are A, B, C, D from the left
  # Or span by span: `spans: [6, 4, 1.5]` with `supports: [fixed, roller, roller, free]`
loads:                                          # downward unless you say, as in `8 kN up`
  - {udl: 12, from: 0, to: 10}                  # leave out `from` and `to` for the whole beam
  - {point: 30, at: 7.5}
  - {point: 8, at: free end}
  # - {member: AB, point: 20, at: midspan}      # with a member, distances run from its first joint
  # - {member: BC, total: 60}
  # - {linear: [0, 9], from: 1, to: 5}
  # - {couple: 20 anticlockwise, at: B}
  # - {joint: B, settlement: 10 mm}

# hinges: [8.5]
# units: {force: kip, length: ft}
# E: 200 GPa                                    # with E and I, deflections come in millimetres
# I: 80e6 mm^4                                  # or `section: 300 x 500 mm`
# sections: [3]                                 # slope and deflection here
# method: three-moment                          # or moment-distribution, slope-deflection, all
# style: {end_moments: anticlockwise, draw_on: tension}
