# An indeterminate beam goes by Müller-Breslau's principle, and its lines are curved.
title: Influence lines for two spans
beam:
  spans: [6, 9]
  supports: [pin, roller, roller]
influence:
  of: [R_A, M_B]        # over an inner support, M_B is the bending moment
  step: 1.5
  udl: 12
