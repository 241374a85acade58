"""Slopes and deflections by Mohr's moment-area theorems, after any method.

Everything is worked times EI. Slopes are clockwise, and deflections toward a member's right-hand
side (down, on a beam).
"""
