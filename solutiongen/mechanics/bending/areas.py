"""A moment diagram cut into simple pieces, with their areas and centroids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.internal_forces import InternalForces
from solutiongen.mechanics.bending.plots import curve, heights, ordinates, spaced
from solutiongen.mechanics.working import Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value, lettered
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    Quantity,
    folded,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.illustrations import AreaDiagram, AreaPiece, Curve, Plot
from solutiongen.working.rounding import fraction, is_simple
from solutiongen.working.steps import Equation, Note
from solutiongen.working.text import Text


@dataclass(frozen=True)
class Piece:
    shape: str
    area: Expr
    centroid: Expr  # from the member's start
    outline: Curve


@dataclass(frozen=True)
class Areas:
    """Totals, in the sign of the course's bending moments."""

    area: Expr
    moment: Expr  # about the member's start


def work_areas(
    internal: InternalForces,
    start: Value,
    stop: Value,
    *,
    fixing: tuple[Expr, Expr] = (NOTHING, NOTHING),
    more: Sequence[tuple[Value, Expr]] = (),
    note: Note | None = None,
) -> Areas:
    """The diagram between two distances, drawn and tabulated.

    Where `internal` holds free moments, `fixing` are the bending moments at the member's ends, whose
    straight-line diagram is added. `more` are further ordinates to label.
    """
    working, member = internal.working, internal.member
    pieces: list[Piece] = []
    labelled = list(more)
    for k in internal.stretches:
        a, b = max(start, internal.breaks[k]), min(stop, internal.breaks[k + 1])
        if a < b and (internal.loads or not internal.mark):
            labelled += [(a, internal.moment(k, a)), (b, internal.moment(k, b))]
            pieces += _under_chord(working, a, b, internal.moment(k, a), internal.moment(k, b))
            pieces += _segments(internal, k, a, b)
    length = internal.breaks[-1]
    if fixing[0].value or fixing[1].value:
        near, far = (_fixing_moment(internal, fixing, x) for x in (start, stop))
        labelled += [(start, near), (stop, far)]
        pieces += _under_chord(working, start, stop, near, far)
    working.steps += [note] if note else []
    drawn = tuple(AreaPiece(p.outline, float(p.centroid.value), (f"({n})",)) for n, p in enumerate(pieces, 1))
    for load in working.problem.gradients_on(member):
        working.add(topics.warmed(member=member.name))
        block = signed(working.sagging, working.warming_moment(load, working.datum(stop - start)))
        pieces.append(Piece("gradient", block, working.datum((start + stop) / 2), []))
    if not pieces:
        working.add(topics.no_area())
        return Areas(NOTHING, NOTHING)

    if drawn:
        span = working.exact.spans[member]
        line = [(x, float(moment.value)) for x, moment in zip((0.0, float(length)), fixing, strict=True)]
        moments_drawn = curve(span.simple.moment if internal.mark else span.moment, working.sagging)
        plot = Plot(moments_drawn, ordinates(labelled), fixing=line if any(y for _, y in line) else [])
        cut = next((float(x) for x in (start, stop) if x not in (ZERO, length)), None)
        working.figure(AreaDiagram(working.problem, member, plot, drawn, working.moment_side, cut))
    units = [working.unit(1, 2), working.unit(0, 1), working.unit(1, 3)]
    table = topics.areas_columns(start=member.start.name, units=units)
    areas, moments = [], []
    for number, piece in enumerate(pieces, 1):
        area = working.equation(Letter("A", str(number)), piece.area, formula=False)
        centroid = working.equation(Letter("xbar", str(number)), piece.centroid, formula=False)
        exact = piece.centroid.value
        if not lettered(exact) and centroid.result.value != exact and is_simple(exact, 30):
            centroid.result = fraction(exact)  # so that 300 x 40/3 comes to 4000
        areas.append(area.result)
        moments.append(working.rounded(area.result.value * centroid.result.value))
        row: list[Text | Equation | Note] = [topics.piece(number=number, shape=piece.shape)]
        table.rows.append([*row, area, centroid, (moments[-1],)])
    sums = [
        working.in_full(total(column).value) if len(column) > 1 else column[0] for column in (areas, moments)
    ]
    if len(pieces) > 1:
        table.rules.add(len(table.rows))
        table.rows.append([topics.total(), (sums[0],), (), (sums[1],)])
    working.steps.append(table)
    return Areas(Quantity(Letter("Sum*A"), sums[0]), Quantity(Letter("Sum*A*xbar"), sums[1]))


def _fixing_moment(internal: InternalForces, ends: tuple[Expr, Expr], x: Value) -> Expr:
    working, length = internal.working, internal.breaks[-1]
    if x in (ZERO, length):
        return ends[bool(x)]
    weighted = [folded(ends[0]) * working.datum(length - x), folded(ends[1]) * working.datum(x)]
    name = Applied(Letter("M", "fix"), working.datum(x))
    expression = total_of_nonzero(weighted) / working.datum(length)
    return working.moment(name, expression, lead=topics.fixing_moment(), formula=False)


def _centroid(working: Working, a: Value, b: Value, share: Value) -> Expr:
    width = Quantity(Letter("c"), working.datum(b - a))
    return total([working.datum(a) if a else NOTHING, int(share.numerator) * width / int(share.denominator)])


def _under_chord(working: Working, a: Value, b: Value, first: Expr, last: Expr) -> Iterator[Piece]:
    """A rectangle, or a triangle on each ordinate."""
    width = Quantity(Letter("c"), working.datum(b - a))
    near, far = (Quantity(Letter("M"), folded(moment)) for moment in (first, last))
    x0, x1, y0, y1 = float(a), float(b), float(near.value), float(far.value)
    if near.value == far.value:
        if near.value:
            outline = [(x0, 0.0), (x0, y0), (x1, y1), (x1, 0.0)]
            yield Piece("rectangle", width * near, _centroid(working, a, b, ONE / 2), outline)
        return
    if near.value:
        outline = [(x0, 0.0), (x0, y0), (x1, 0.0)]
        yield Piece("triangle", width * near / 2, _centroid(working, a, b, ONE / 3), outline)
    if far.value:
        outline = [(x0, y0 if y0 * y1 > 0 else 0.0), (x1, y1), (x1, 0.0)]
        yield Piece("triangle", width * far / 2, _centroid(working, a, b, ONE * 2 / 3), outline)


def _segments(internal: InternalForces, k: int, a: Value, b: Value) -> Iterator[Piece]:
    """Under a spread load, what lies between the chord and the curve."""
    working = internal.working
    width = Quantity(Letter("c"), working.datum(b - a))
    x0, x1, y0, y1 = (
        float(a),
        float(b),
        float(internal.moment(k, a).value),
        float(internal.moment(k, b).value),
    )
    base = [(x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)) for x in spaced(x0, x1)]
    for power, rate in enumerate(internal.intensity(k).shifted(a).coefficients):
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
        yield Piece(
            "segment" if power else "parabola", area, _centroid(working, a, b, share), top + base[::-1]
        )
        base = top
