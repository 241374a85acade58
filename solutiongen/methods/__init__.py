"""The hand methods, and the parts of a worked solution that they share."""
