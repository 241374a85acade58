"""Classification on the page: the count, and the look at geometry that a count cannot replace."""
