title: Portal frame with sway
text: "The portal frame ABCD is 3.5 m high and spans 5.5 m. It is fixed at A and pinned at D, and carries 26 kN/m on its beam and a wind load of 36 kN at B. Using moment distribution, find the end moments and the reactions, and draw the shear force, bending moment and axial force diagrams."
joints: {A: [0, 0], B: [0, 3.5], C: [5.5, 3.5], D: [5.5, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: 26}
  - {joint: B, point: 36, direction: right}
