"""Students' answers, as typed into a spreadsheet or exported from a form."""
