"""Slopes and deflections from the M/EI diagram: by Mohr's theorems after any method, and what the
methods for determinate beams share.

Everything is worked times EI. Slopes are clockwise, and deflections toward a member's right-hand
side (down, on a beam).
"""
