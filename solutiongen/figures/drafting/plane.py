"""Points and directions on the page are complex numbers: adding moves, and multiplying turns."""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Sequence

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
AXES = (DOWN, LEFT, RIGHT, UP)
DIAGONALS = tuple(corner * 0.5**0.5 for corner in (-1 + 1j, 1 + 1j, 1 - 1j, -1 - 1j))
_RING = tuple(cmath.rect(1, cmath.tau * step / 14) for step in range(14))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else UP


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def crowding(direction: complex, taken: Iterable[complex]) -> float:
    """The cosine of the angle to the nearest of the directions taken."""
    x, y, nearest = direction.real, direction.imag, -1.0
    for other in taken:
        if (cosine := x * other.real + y * other.imag) > nearest:
            nearest = cosine
    return nearest


def freest(choices: Iterable[complex], taken: Sequence[complex]) -> complex:
    """The first of the choices that lie farthest from every direction taken."""
    return min(choices, key=lambda choice: round(crowding(choice, taken), 2))


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    """Angles are in radians, anticlockwise."""
    pieces = max(3, round(abs(sweep) * 3.5))
    return [centre + cmath.rect(radius, start + sweep * step / pieces) for step in range(pieces + 1)]


def circle(centre: complex, radius: float) -> list[complex]:
    return [centre + radius * spoke for spoke in _RING]


def median(lengths: Iterable[float]) -> float:
    """`statistics` takes longer to import than a beam takes to draw."""
    ordered = sorted(lengths)
    return (ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2
