"""Arithmetic on the sampled curves that diagrams are drawn from."""

from __future__ import annotations

from bisect import bisect_left
from itertools import pairwise
from operator import itemgetter

from solutiongen.working.illustrations import Curve


def height_at(curve: Curve, at: float) -> float:
    index = min(max(bisect_left(curve, at, key=itemgetter(0)), 1), len(curve) - 1)
    (x0, y0), (x1, y1) = curve[index - 1], curve[index]
    return y0 + (y1 - y0) * (at - x0) / (x1 - x0) if x1 > x0 else y1


def is_flat(curve: Curve, start: float, stop: float, tolerance: float) -> bool:
    """Whether the curve keeps one height strictly between two places."""
    between = [y for x, y in curve if start < x < stop]
    between += [height_at(curve, start + (stop - start) * share) for share in (0.01, 0.99)]
    return max(between) - min(between) <= tolerance


def lobes(curve: Curve) -> list[tuple[float, float]]:
    """For each stretch of one sign, the distance to its centroid and its area."""
    found: list[tuple[float, float]] = []
    area = moment = 0.0
    for (x0, y0), (x1, y1) in pairwise(curve):
        pieces = [(x0, y0, x1, y1)]
        if y0 * y1 < 0:
            zero = x0 + (x1 - x0) * y0 / (y0 - y1)
            pieces = [(x0, y0, zero, 0.0), (zero, 0.0, x1, y1)]
        for a, ya, b, yb in pieces:
            if area * (ya + yb) < 0:
                found.append((moment / area, area))
                area = moment = 0.0
            area += (b - a) * (ya + yb) / 2
            moment += (b - a) * (ya * (2 * a + b) + yb * (a + 2 * b)) / 6
    return [*found, (moment / area, area)] if area else found
