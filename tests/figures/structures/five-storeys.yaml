title: Five storeys by three bays
joints:
  A0: [0, 0]
  B0: [6, 0]
  C0: [10, 0]
  D0: [17, 0]
  A1: [0, 4]
  B1: [6, 4]
  C1: [10, 4]
  D1: [17, 4]
  A2: [0, 7.5]
  B2: [6, 7.5]
  C2: [10, 7.5]
  D2: [17, 7.5]
  A3: [0, 11]
  B3: [6, 11]
  C3: [10, 11]
  D3: [17, 11]
  A4: [0, 14.5]
  B4: [6, 14.5]
  C4: [10, 14.5]
  D4: [17, 14.5]
  A5: [0, 18]
  B5: [6, 18]
  C5: [10, 18]
  D5: [17, 18]
members:
  A0A1: 2EI
  B0B1: 2EI
  C0C1: 2EI
  D0D1: 2EI
  A1A2: 2EI
  B1B2: 2EI
  C1C2: 2EI
  D1D2: 2EI
  A2A3: 2EI
  B2B3: 2EI
  C2C3: 2EI
  D2D3: 2EI
  A3A4: 2EI
  B3B4: 2EI
  C3C4: 2EI
  D3D4: 2EI
  A4A5: 2EI
  B4B5: 2EI
  C4C5: 2EI
  D4D5: 2EI
  A1B1: 3EI
  B1C1: 3EI
  C1D1: 3EI
  A2B2: 3EI
  B2C2: 3EI
  C2D2: 3EI
  A3B3: 3EI
  B3C3: 3EI
  C3D3: 3EI
  A4B4: 3EI
  B4C4: 3EI
  C4D4: 3EI
  A5B5: 3EI
  B5C5: 3EI
  C5D5: 3EI
supports: {A0: fixed, B0: fixed, C0: pin, D0: fixed}
loads:
  - {joint: A1, point: 12, direction: right}
  - {member: A1B1, udl: 20}
  - {member: B1C1, udl: 20}
  - {member: C1D1, point: 45, at: 3}
  - {joint: A2, point: 14, direction: right}
  - {member: A2B2, udl: 20}
  - {member: B2C2, udl: 20}
  - {member: C2D2, point: 45, at: 3}
  - {joint: A3, point: 16, direction: right}
  - {member: A3B3, udl: 20}
  - {member: B3C3, udl: 20}
  - {member: C3D3, point: 45, at: 3}
  - {joint: A4, point: 18, direction: right}
  - {member: A4B4, udl: 20}
  - {member: B4C4, udl: 20}
  - {member: C4D4, point: 45, at: 3}
  - {joint: A5, point: 20, direction: right}
  - {member: A5B5, udl: 20}
  - {member: B5C5, udl: 20}
  - {member: C5D5, point: 45, at: 3}
