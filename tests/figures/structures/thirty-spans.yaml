title: Thirty spans
joints: {J0: [0, 0], J1: [4, 0], J2: [8, 0], J3: [12, 0], J4: [16, 0], J5: [20, 0], J6: [24, 0], J7: [28, 0], J8: [32, 0], J9: [36, 0], J10: [40, 0], J11: [44, 0], J12: [48, 0], J13: [52, 0], J14: [56, 0], J15: [60, 0], J16: [64, 0], J17: [68, 0], J18: [72, 0], J19: [76, 0], J20: [80, 0], J21: [86, 0], J22: [90, 0], J23: [94, 0], J24: [98, 0], J25: [102, 0], J26: [106, 0], J27: [110, 0], J28: [114, 0], J29: [118, 0], J30: [122, 0]}
members: [J0J1, J1J2, J2J3, J3J4, J4J5, J5J6, J6J7, J7J8, J8J9, J9J10, J10J11, J11J12, J12J13, J13J14, J14J15, J15J16, J16J17, J17J18, J18J19, J19J20, J20J21, J21J22, J22J23, J23J24, J24J25, J25J26, J26J27, J27J28, J28J29, J29J30]
supports: {J0: pin, J1: roller, J2: roller, J3: roller, J4: roller, J5: roller, J6: roller, J7: roller, J8: roller, J9: roller, J10: roller, J11: roller, J12: roller, J13: roller, J14: roller, J15: roller, J16: roller, J17: roller, J18: roller, J19: roller, J20: roller, J21: roller, J22: roller, J23: roller, J24: roller, J25: roller, J26: roller, J27: roller, J28: roller, J29: roller, J30: roller}
loads:
  - {member: J0J1, udl: 12}
  - {member: J1J2, udl: 12}
  - {member: J2J3, udl: 12}
  - {member: J3J4, udl: 12}
  - {member: J4J5, udl: 12}
  - {member: J5J6, udl: 12}
  - {member: J6J7, udl: 12}
  - {member: J7J8, udl: 12}
  - {member: J8J9, udl: 12}
  - {member: J9J10, udl: 12}
  - {member: J10J11, udl: 12}
  - {member: J11J12, udl: 12}
  - {member: J12J13, udl: 12}
  - {member: J13J14, udl: 12}
  - {member: J14J15, udl: 12}
  - {member: J15J16, udl: 12}
  - {member: J16J17, udl: 12}
  - {member: J17J18, udl: 12}
  - {member: J18J19, point: 38}
  - {member: J19J20, point: 39}
  - {member: J20J21, point: 40}
  - {member: J21J22, point: 41}
  - {member: J22J23, point: 42}
  - {member: J23J24, point: 43}
  - {member: J24J25, point: 44}
  - {member: J25J26, point: 45}
  - {member: J26J27, point: 46}
  - {member: J27J28, point: 47}
  - {member: J28J29, point: 48}
  - {member: J29J30, point: 49}
