# A determinate beam is solved by statics. `sections` adds slopes and deflections by moment-area.
title: Deflection of an overhanging beam
units: {force: kip, length: ft}
beam:
  spans: [20, 6]
  supports: [pin, roller, free]
loads:
  - {member: AB, udl: 1200 lb/ft}
  - {joint: C, point: 5}
E: 29000 ksi
I: 510 in^4
sections:
  - {member: AB, at: 10}
  - {member: BC, at: 6}
style: {paper: letter}
