# A Pratt truss on rollers, held sideways by one more bar.
joints:
  L0: [0, 0]
  L1: [4, 0]
  L2: [8, 0]
  L3: [12, 0]
  L4: [16, 0]
  L5: [20, 0]
  L6: [24, 0]
  L7: [28, 0]
  L8: [32, 0]
  L9: [36, 0]
  L10: [40, 0]
  L11: [44, 0]
  L12: [48, 0]
  L13: [52, 0]
  L14: [56, 0]
  L15: [60, 0]
  L16: [64, 0]
  L17: [68, 0]
  L18: [72, 0]
  L19: [76, 0]
  L20: [80, 0]
  L21: [84, 0]
  L22: [88, 0]
  L23: [92, 0]
  L24: [96, 0]
  L25: [100, 0]
  U1: [4, 3]
  U2: [8, 3]
  U3: [12, 3]
  U4: [16, 3]
  U5: [20, 3]
  U6: [24, 3]
  U7: [28, 3]
  U8: [32, 3]
  U9: [36, 3]
  U10: [40, 3]
  U11: [44, 3]
  U12: [48, 3]
  U13: [52, 3]
  U14: [56, 3]
  U15: [60, 3]
  U16: [64, 3]
  U17: [68, 3]
  U18: [72, 3]
  U19: [76, 3]
  U20: [80, 3]
  U21: [84, 3]
  U22: [88, 3]
  U23: [92, 3]
  U24: [96, 3]
  X: [104, 3]
  Y: [108, 0]
bars: [L0L1, L1L2, L2L3, L3L4, L4L5, L5L6, L6L7, L7L8, L8L9, L9L10, L10L11, L11L12, L12L13, L13L14, L14L15, L15L16,
  L16L17, L17L18, L18L19, L19L20, L20L21, L21L22, L22L23, L23L24, L24L25, U1U2, U2U3, U3U4, U4U5, U5U6, U6U7, U7U8,
  U8U9, U9U10, U10U11, U11U12, U12U13, U13U14, U14U15, U15U16, U16U17, U17U18, U18U19, U19U20, U20U21, U21U22, U22U23,
  U23U24, L1U1, L2U2, L3U3, L4U4, L5U5, L6U6, L7U7, L8U8, L9U9, L10U10, L11U11, L12U12, L13U13, L14U14, L15U15,
  L16U16, L17U17, L18U18, L19U19, L20U20, L21U21, L22U22, L23U23, L24U24, L0U1, U24L25, U1L2, U2L3, U3L4, U4L5,
  U5L6, U6L7, U7L8, U8L9, U9L10, U10L11, U11L12, U12L13, L13U14, L14U15, L15U16, L16U17, L17U18, L18U19, L19U20,
  L20U21, L21U22, L22U23, L23U24, U24X, L25X, XY]
supports: {L0: roller, L25: roller, Y: pin}
loads:
- {joint: L1, point: 10}
- {joint: L2, point: 11}
- {joint: L3, point: 12}
- {joint: L4, point: 13}
- {joint: L5, point: 10}
- {joint: L6, point: 11}
- {joint: L7, point: 12}
- {joint: L8, point: 13}
- {joint: L9, point: 10}
- {joint: L10, point: 11}
- {joint: L11, point: 12}
- {joint: L12, point: 13}
- {joint: L13, point: 10}
- {joint: L14, point: 11}
- {joint: L15, point: 12}
- {joint: L16, point: 13}
- {joint: L17, point: 10}
- {joint: L18, point: 11}
- {joint: L19, point: 12}
- {joint: L20, point: 13}
- {joint: L21, point: 10}
- {joint: L22, point: 11}
- {joint: L23, point: 12}
- {joint: L24, point: 13}
- {joint: X, point: 9}
