"""The stiffness solution that every hand working is checked against."""
