method: moment-distribution
beam:
  spans: [8]
  supports: [fixed, roller]
loads:
  - {member: AB, udl: 12, to: 4}
text: The beam shown is fixed at A and on a roller at B. Find the moment at A in two ways, from the table's column for a pinned end and by releasing B. Then find the reactions and the peak moment in the span.
