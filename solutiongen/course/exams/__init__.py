"""Exams with different numbers for each student."""
