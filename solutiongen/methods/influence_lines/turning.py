"""Where a curve is level: its slope, and the root of that."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines.line import LinePiece, finished, printed
from solutiongen.model.values import Value, difference, lettered, sample
from solutiongen.working.expression import NOTHING, Expr, Quantity, Root, X, signed, total_of_nonzero
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Note, Relation


def work_turning_point(working: Working, curve: LinePiece, near: Value, lead: Note) -> Value:
    """Its distance along the path, as printed. Of two, it is the one that is `near`."""
    values = curve.polynomial.derivative().coefficients
    if any(map(lettered, values)):
        values = tuple(
            value / values[-1] for value in values
        )  # which takes out the load and most of the span
    exact = (printed(working, value) for value in values)
    slope = replace(
        curve,
        coefficients=tuple(
            c if c.value == v else working.rounded(v, extra=3) for c, v in zip(exact, values, strict=True)
        ),
    )
    working.add(Relation(slope.at(), NOTHING, lead=lead))
    near = difference(near, curve.origin)
    root = min(
        _roots(slope.coefficients), key=lambda x: abs(sample(x.value - near)), default=working.datum(near)
    )
    places = Places.giving(working.digits, sample(difference(curve.stop, curve.origin)))
    line = finished(working, X, root, places, working.unit(0, 1), formula=False)
    working.add(line)
    found: Value = curve.origin + line.result.value
    return found


def _roots(coefficients: Sequence[Expr]) -> list[Expr]:
    if len(coefficients) < 3:
        return [-coefficients[0] / coefficients[1]] if coefficients[1:] else []
    c, b, a = (signed(1 if coefficients[2].value > 0 else -1, coefficient) for coefficient in coefficients)
    if not c.value:
        return [-b / a]
    if not b.value:
        return [Root(-c / a)] if sample(c.value) < 0 else []
    discriminant = total_of_nonzero([b**2, -(4 * a * Quantity(X, c))])
    if sample(discriminant.value) < 0:
        return []
    return [(-b + signed(way, Root(discriminant))) / (2 * a) for way in (1, -1)]
