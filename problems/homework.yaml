# A question sheet and its key:
#   solutiongen sheet problems/homework.yaml
title: "Homework 4: continuous beams and frames"
course: Structural Analysis II
instructions: Show your working, and take end moments as clockwise positive.
problems:                    # file names are relative to this file
  - {file: homework/fixed-ends.yaml, marks: 10}
  - {file: homework/settlement.yaml, marks: 12, method: three-moment}
  - {file: homework/braced-frame.yaml, marks: 18}
# style: {detail: brief}     # a shorter key, without the prose
