# Letters listed under `symbols` stay in the working, and the answers read as in a handbook.
title: Two equal spans, one loaded
symbols: [w, L]
beam:
  spans: [L, L]
  supports: [pin, roller, roller]
loads:
  - {member: AB, udl: w}
method: all                          # every method that applies, and a comparison
