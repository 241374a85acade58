# An exam in which each student has their own numbers:
#   solutiongen exam problems/exam.yaml --roster problems/roster.csv
title: Midterm examination
course: Structural Analysis II
instructions: |
  Answer all three questions and show your working. You have two hours, and may use a calculator.
  Take end moments as clockwise positive.
problems:                    # file names are relative to this file
  - {file: exam/two-spans.yaml, marks: 15}
  - {file: exam/overhang.yaml, marks: 15, method: slope-deflection}
  - {file: exam/portal.yaml, marks: 30}
