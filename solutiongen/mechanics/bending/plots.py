"""Diagrams: the exact curve, labelled with the values that the working printed."""

from __future__ import annotations

from collections.abc import Iterable

from solutiongen.exact.spans import Piecewise
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import Value
from solutiongen.working.expression import Expr, Negative, Quantity, as_printed
from solutiongen.working.illustrations import Curve, Ordinate
from solutiongen.working.recorder import is_unwieldy

_POINTS_ON_A_CURVE = 16


def heights(polynomial: Polynomial, distances: list[float]) -> Curve:
    return list(zip(distances, polynomial.floats(distances), strict=True))


def spaced(start: float, stop: float, steps: int = _POINTS_ON_A_CURVE) -> list[float]:
    return [start + (stop - start) * n / steps for n in range(steps)] + [stop]


def curve(function: Piecewise, sign: float = 1, offset: float = 0) -> Curve:
    length = float(function.breaks[-1])
    points: Curve = []
    for start, stop, piece in function:
        a, b = float(start), float(stop)
        steps = 1 if piece.degree < 2 else max(3, round(_POINTS_ON_A_CURVE * (b - a) / length))
        points += [(x, sign * height + offset) for x, height in heights(piece, spaced(a, b, steps))]
    return points


def label(value: Expr) -> Expr:
    """The value as printed or, where that is a long expression in letters, its name."""
    printed = as_printed(value)
    if not is_unwieldy(printed):
        return printed
    if isinstance(value, Negative):
        return -label(value.operand)
    return value.symbol if isinstance(value, Quantity) else printed


def ordinates(values: Iterable[tuple[Value, Expr]]) -> tuple[Ordinate, ...]:
    """One label for each distinct place and value that is not zero."""
    distinct = {(float(x), float(value.value)): value for x, value in values if value.value}
    return tuple(Ordinate(x, height, (label(value),)) for (x, height), value in distinct.items())
