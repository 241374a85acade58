# `hinges: [CE]` frees only the C end of member CE; `[C]` would free every end at C.
title: Two bays with one pinned beam end
joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0], E: [9, 4], F: [9, 0]}
members: {AB: EI, BC: 2EI, CD: EI, CE: 2EI, EF: EI}
supports: {A: fixed, D: fixed, F: pin}
hinges: [CE]
loads:
  - {member: BC, udl: 16}
  - {member: CE, point: 30}
  - {joint: B, point: 12, direction: right}
method: slope-deflection
