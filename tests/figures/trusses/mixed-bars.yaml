title: Bars of several kinds
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
bars: {AB: {area: 1200 mm^2}, BC: {area: 1200 mm^2}, CD: {area: 1200 mm^2}, AE: {area: 1800 mm^2},
  EF: {area: 1800 mm^2}, FD: {area: 1800 mm^2}, BE: {area: 600 mm^2}, CF: {area: 600 mm^2},
  BF: {area: 900 mm^2}, CE: {area: 900 mm^2, E: 70 GPa}}
supports: {A: {type: roller, side_spring: 5000}, D: {type: roller, angle: -30 deg}}
E: 200 GPa
loads:
  - {joint: B, point: 30}
  - {joint: F, point: 12, direction: right}
  - {member: BF, misfit: 4 mm}
  - {member: EF, temperature: 30, alpha: 0.000012}
