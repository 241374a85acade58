method: moment-distribution
beam:
  spans: [6]
  supports: [fixed, fixed]
loads:
  - {member: AB, linear: [10, 25]}
text: The beam shown is fixed at both ends. Split the load into a uniform and a triangular part, and find the end moments, the reactions and the peak moment in the span.
