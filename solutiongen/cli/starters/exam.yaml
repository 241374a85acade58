# A set of problems. `solutiongen exam` gives each student their own numbers;
# `solutiongen sheet` writes one question sheet and its key.
title: Midterm
course: Structures II
instructions: Answer both questions, and show your working.
problems:                    # file names are relative to this file
  - {file: exam-beam.yaml, marks: 20}
  - {file: exam-frame.yaml, marks: 30, method: slope-deflection}
# style: {end_moments: anticlockwise}
