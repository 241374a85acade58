# A frame whose algebra grows too long to print, and is refused.
symbols: [w, P, a, b, c, h, f, g]
joints: {A: [0, 0], B: [0, h], C: [a, h + f], D: [a + b, g], E: [a + b + c, 0]}
members: [AB, BC, CD, DE]
supports: {A: fixed, E: fixed}
loads:
  - {member: BC, udl: w}
  - {joint: B, force: P, direction: right}
