beam: {spans: [6, 2, 5], supports: [pin, roller, free, roller]}
hinges: [C]
influence: {of: [R_A, M_B], axles: [40], udl: 8}
