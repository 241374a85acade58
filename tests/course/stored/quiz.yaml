title: Quiz
course: Structures
instructions: Show your working.
problems:
  - {file: beam.yaml, marks: 10}
