# Influence lines, and the worst that a truck and a lane load can do. No `loads` are needed.
title: A truck on a beam with an overhang
beam:
  spans: [12, 4]
  supports: [pin, roller, free]
influence:
  of: [R_B, {moment: AB, at: 5}, {shear: AB, at: 5}]
  step: 2               # between the ordinates in the table
  axles: [35, 90, 90]   # they may face either way, and be partly off the beam
  spacing: [4, 2]
  udl: 9                # over whichever lengths are worst
