"""A moment diagram cut into simple pieces, with their areas and centroids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.internal_forces import InternalForces
from solutiongen.mechanics.bending.plots import curve, heights, ordinates, spaced
from solutiongen.mechanics.working import Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    folded,
    signed,
    total,
)
from solutiongen.working.illustrations import AreaDiagram, AreaPiece, Curve, Plot
from solutiongen.working.printed_values import or_fraction
from solutiongen.working.rounding import fraction
from solutiongen.working.steps import Equation, Note
from solutiongen.working.text import Text


class AreaShape(NamedTuple):
    name: str
    area: Expr
    share: Value  # of its width, from its start to its centroid
    outline: Curve
    on_chord: bool = False


@dataclass(frozen=True)
class Areas:
    """Totals, in the sign of the course's bending moments."""

    area: Expr
    moment: Expr  # about the member's start


def work_areas(internal: InternalForces, more: Sequence[tuple[Value, Expr]] = ()) -> Areas:
    """A span's free moment diagram, drawn and tabulated. `more` are further ordinates to label."""
    working, member, length = internal.working, internal.member, internal.breaks[-1]
    pieces: list[tuple[AreaShape, Expr]] = []  # each with its centroid
    labelled = list(more)
    for k in internal.stretches if internal.loads else ():
        a, b = internal.breaks[k : k + 2]
        ends = internal.moment(k, a), internal.moment(k, b)
        labelled += zip((a, b), ends, strict=True)
        curved = segments(working, internal.intensity(k).shifted(a), a, b, *ends)
        pieces += [
            (s, _centroid(working, a, b, s.share)) for s in (*under_chord(working, a, b, *ends), *curved)
        ]
    drawn = tuple(
        AreaPiece(s.outline, float(at.value), (f"({n})",), s.on_chord) for n, (s, at) in enumerate(pieces, 1)
    )
    for load in working.problem.gradients_on(member):
        working.add(topics.warmed(member=member.name))
        block = signed(working.sagging, working.warming_moment(load, working.datum(length)))
        pieces.append((AreaShape("gradient", block, ONE / 2, []), working.datum(length / 2)))
    if not pieces:
        working.add(topics.no_area())
        return Areas(NOTHING, NOTHING)

    if drawn:
        plot = Plot(curve(working.exact.spans[member].simple.moment, working.sagging), ordinates(labelled))
        working.figure(AreaDiagram(working.problem, member, plot, drawn, working.moment_side))
    units = [working.unit(1, 2), working.unit(0, 1), working.unit(1, 3)]
    table = topics.areas_columns(start=member.start.name, units=units)
    areas, moments = [], []
    for number, (shape, at) in enumerate(pieces, 1):
        area = working.equation(Letter("A", str(number)), shape.area, formula=False)
        centroid = short_distance(working, Letter("xbar", str(number)), at)
        areas.append(area.result)
        moments.append(working.rounded(area.result.value * centroid.result.value))
        row: list[Text | Equation | Note] = [topics.piece(number=number, shape=shape.name)]
        table.rows.append([*row, area, centroid, (moments[-1],)])
    sums = [
        working.in_full(total(column).value) if len(column) > 1 else column[0] for column in (areas, moments)
    ]
    if len(pieces) > 1:
        table.rules.add(len(table.rows))
        table.rows.append([topics.total(), (sums[0],), (), (sums[1],)])
    working.steps += [*explain_shapes(working, {shape.name for shape, _ in pieces}), table]
    return Areas(Quantity(Letter("Sum*A"), sums[0]), Quantity(Letter("Sum*A*xbar"), sums[1]))


def explain_shapes(working: Working, kinds: set[str]) -> list[Note]:
    """A word on each kind of piece that is not plain, the first time that it is met."""
    fresh = sorted(kinds - {"rectangle", "triangle", "gradient"} - working.explained)
    working.explained.update(fresh)
    return [topics.curved_pieces(kinds=fresh)] if fresh else []


def short_distance(working: Working, name: Letter, distance: Expr) -> Equation:
    """It stays a fraction if that is simple, so that 300 x 40/3 comes to 4000."""
    line = working.equation(name, distance, formula=False)
    line.result = or_fraction(line.result, distance.value, 30)
    return line


def _centroid(working: Working, a: Value, b: Value, share: Value) -> Expr:
    width = Quantity(Letter("ell"), working.datum(b - a))
    return total([working.datum(a) if a else NOTHING, int(share.numerator) * width / int(share.denominator)])


def under_chord(working: Working, a: Value, b: Value, first: Expr, last: Expr) -> Iterator[AreaShape]:
    """A rectangle, or a triangle on each ordinate."""
    width = Quantity(Letter("ell"), working.datum(b - a))
    near, far = (Quantity(Letter("M"), folded(moment)) for moment in (first, last))
    x0, x1, y0, y1 = float(a), float(b), float(near.value), float(far.value)
    if near.value == far.value:
        if near.value:
            outline = [(x0, 0.0), (x0, y0), (x1, y1), (x1, 0.0)]
            yield AreaShape("rectangle", width * near, ONE / 2, outline)
        return
    if near.value:
        outline = [(x0, 0.0), (x0, y0), (x1, 0.0)]
        yield AreaShape("triangle", width * near / 2, ONE / 3, outline)
    if far.value:
        outline = [(x0, y0 if y0 * y1 > 0 else 0.0), (x1, y1), (x1, 0.0)]
        yield AreaShape("triangle", width * far / 2, ONE * 2 / 3, outline)


def segments(
    working: Working, intensity: Polynomial, a: Value, b: Value, first: Expr, last: Expr
) -> Iterator[AreaShape]:
    """What lies between the chord and the curve, under a load given in powers of the distance from `a`."""
    width = Quantity(Letter("ell"), working.datum(b - a))
    x0, x1, y0, y1 = float(a), float(b), float(first.value), float(last.value)
    base = [(x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)) for x in spaced(x0, x1)]
    for power, rate in enumerate(intensity.coefficients):
        if not rate:
            continue
        # The load rate * s^power reaches this intensity at the far side of the piece.
        w = signed(working.sagging, working.named("w", rate * (b - a) ** power))
        if power:
            area = w * width**3 / (2 * (power + 2) * (power + 3))
        else:
            area = fraction(ONE * 2 / 3) * width * (w * width**2 / 8)
        bulge = Polynomial([ZERO, (b - a) ** (power + 1), *[ZERO] * power, -ONE])
        bulge *= rate * working.sagging / ((power + 1) * (power + 2))
        rises = heights(bulge, [x - x0 for x, _ in base])
        top = [(x, y + rise) for (x, y), (_, rise) in zip(base, rises, strict=True)]
        share = ONE * 2 * (power + 3) / (3 * (power + 4))
        yield AreaShape(
            ("parabola", "segment", "higher segment")[min(power, 2)], area, share, top + base[::-1], True
        )
        base = top
