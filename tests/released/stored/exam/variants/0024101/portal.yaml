title: Portal frame with sway
text: "The portal frame ABCD is 3 m high and spans 9 m. It is fixed at A and pinned at D, and carries 14 kN/m on its beam and a wind load of 26 kN at B. Using moment distribution, find the end moments and the reactions, and draw the shear force, bending moment and axial force diagrams."
joints: {A: [0, 0], B: [0, 3], C: [9, 3], D: [9, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: 14}
  - {joint: B, point: 26, direction: right}
