beam: {spans: [6, 6], supports: [pin, roller, roller]}
influence: {of: [R_A, M_B], udl: 10}
