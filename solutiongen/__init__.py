"""Worked solutions for beams and frames."""
