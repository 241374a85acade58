"""Expressions, steps and rounding as printed. No mechanics and no LaTeX."""
