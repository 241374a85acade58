"""A moment diagram cut into simple pieces, with their areas and centroids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solutiongen.methods.illustrations import AreaDiagram, AreaPiece, Curve, Plot
from solutiongen.methods.page import Page
from solutiongen.methods.plots import curve, heights, ordinates, spaced
from solutiongen.methods.walk import Walk
from solutiongen.model.loads import Gradient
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
from solutiongen.working.rounding import fraction, is_simple
from solutiongen.working.steps import Equation, Note, Table, Text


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
    walk: Walk,
    start: Value,
    stop: Value,
    *,
    fixing: tuple[Expr, Expr] = (NOTHING, NOTHING),
    more: Sequence[tuple[Value, Expr]] = (),
    note: Note | None = None,
) -> Areas:
    """The diagram between two distances, drawn and tabulated.

    With a walk of free moments, `fixing` are the bending moments at the member's ends, whose
    straight-line diagram is added. `more` are further ordinates to label.
    """
    page, member = walk.page, walk.member
    pieces: list[Piece] = []
    labelled = list(more)
    for k in walk.stretches:
        a, b = max(start, walk.breaks[k]), min(stop, walk.breaks[k + 1])
        if a < b and (walk.loads or not walk.mark):
            labelled += [(a, walk.moment(k, a)), (b, walk.moment(k, b))]
            pieces += _under_chord(page, a, b, walk.moment(k, a), walk.moment(k, b))
            pieces += _segments(walk, k, a, b)
    length = walk.breaks[-1]
    if fixing[0].value or fixing[1].value:
        near, far = (_fixing_moment(walk, fixing, x) for x in (start, stop))
        labelled += [(start, near), (stop, far)]
        pieces += _under_chord(page, start, stop, near, far)
    page.steps += [note] if note else []
    drawn = tuple(AreaPiece(p.outline, float(p.centroid.value), (f"({n})",)) for n, p in enumerate(pieces, 1))
    for load in (load for load in page.problem.loads_of(Gradient) if load.member is member):
        page.note("warmed", True, member=member.name)
        height = page.rigidity(member) * page.named("alpha", load.alpha) * page.named("T", load.difference)
        block = signed(page.sagging, height * page.datum(stop - start) / page.named("d", load.depth))
        pieces.append(Piece("gradient", block, page.datum((start + stop) / 2), []))
    if not pieces:
        page.note("no_area", True)
        return Areas(NOTHING, NOTHING)

    if drawn:
        span = page.exact.spans[member]
        line = [(x, float(moment.value)) for x, moment in zip((0.0, float(length)), fixing, strict=True)]
        moments_drawn = curve(span.simple.moment if walk.mark else span.moment, page.sagging)
        plot = Plot(moments_drawn, ordinates(labelled), fixing=line if any(y for _, y in line) else [])
        cut = next((float(x) for x in (start, stop) if x not in (ZERO, length)), None)
        page.figure(AreaDiagram(page.problem, member, plot, drawn, page.moment_side, cut))
    units = [page.unit(1, 2), page.unit(0, 1), page.unit(1, 3)]
    table = Table("areas", [], {"start": member.start.name, "units": units})
    areas, moments = [], []
    for number, piece in enumerate(pieces, 1):
        area = page.equation(Letter("A", str(number)), piece.area, formula=False)
        centroid = page.equation(Letter("xbar", str(number)), piece.centroid, formula=False)
        exact = piece.centroid.value
        if not lettered(exact) and centroid.result.value != exact and is_simple(exact, 30):
            centroid.result = fraction(exact)  # so that 300 x 40/3 comes to 4000
        areas.append(area.result)
        moments.append(page.rounded(area.result.value * centroid.result.value))
        row: list[Text | Equation | Note] = [Note("piece", {"number": number, "shape": piece.shape})]
        table.rows.append([*row, area, centroid, (moments[-1],)])
    sums = [
        page.in_full(total(column).value) if len(column) > 1 else column[0] for column in (areas, moments)
    ]
    if len(pieces) > 1:
        table.rules.add(len(table.rows))
        table.rows.append([Note("total"), (sums[0],), (), (sums[1],)])
    page.steps.append(table)
    return Areas(Quantity(Letter("Sum*A"), sums[0]), Quantity(Letter("Sum*A*xbar"), sums[1]))


def _fixing_moment(walk: Walk, ends: tuple[Expr, Expr], x: Value) -> Expr:
    page, length = walk.page, walk.breaks[-1]
    if x in (ZERO, length):
        return ends[bool(x)]
    weighted = [folded(ends[0]) * page.datum(length - x), folded(ends[1]) * page.datum(x)]
    name = Applied(Letter("M", "fix"), page.datum(x))
    expression = total_of_nonzero(weighted) / page.datum(length)
    return page.moment(name, expression, lead=Note("fixing_moment"), formula=False)


def _centroid(page: Page, a: Value, b: Value, share: Value) -> Expr:
    width = Quantity(Letter("c"), page.datum(b - a))
    return total([page.datum(a) if a else NOTHING, int(share.numerator) * width / int(share.denominator)])


def _under_chord(page: Page, a: Value, b: Value, first: Expr, last: Expr) -> Iterator[Piece]:
    """A rectangle, or a triangle on each ordinate."""
    width = Quantity(Letter("c"), page.datum(b - a))
    near, far = (Quantity(Letter("M"), folded(moment)) for moment in (first, last))
    x0, x1, y0, y1 = float(a), float(b), float(near.value), float(far.value)
    if near.value == far.value:
        if near.value:
            outline = [(x0, 0.0), (x0, y0), (x1, y1), (x1, 0.0)]
            yield Piece("rectangle", width * near, _centroid(page, a, b, ONE / 2), outline)
        return
    if near.value:
        outline = [(x0, 0.0), (x0, y0), (x1, 0.0)]
        yield Piece("triangle", width * near / 2, _centroid(page, a, b, ONE / 3), outline)
    if far.value:
        outline = [(x0, y0 if y0 * y1 > 0 else 0.0), (x1, y1), (x1, 0.0)]
        yield Piece("triangle", width * far / 2, _centroid(page, a, b, ONE * 2 / 3), outline)


def _segments(walk: Walk, k: int, a: Value, b: Value) -> Iterator[Piece]:
    """Under a spread load, what lies between the chord and the curve."""
    page = walk.page
    width = Quantity(Letter("c"), page.datum(b - a))
    x0, x1, y0, y1 = float(a), float(b), float(walk.moment(k, a).value), float(walk.moment(k, b).value)
    base = [(x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)) for x in spaced(x0, x1)]
    for power, rate in enumerate(walk.intensity(k).shifted(a).coefficients):
        if not rate:
            continue
        # The load rate * s^power reaches this intensity at the far side of the piece.
        w = signed(page.sagging, page.named("w", rate * (b - a) ** power))
        if power:
            area = w * width**3 / (2 * (power + 2) * (power + 3))
        else:
            area = fraction(ONE * 2 / 3) * width * (w * width**2 / 8)
        bulge = Polynomial([ZERO, (b - a) ** (power + 1), *[ZERO] * power, -ONE])
        bulge *= rate * page.sagging / ((power + 1) * (power + 2))
        rises = heights(bulge, [x - x0 for x, _ in base])
        top = [(x, y + rise) for (x, y), (_, rise) in zip(base, rises, strict=True)]
        share = ONE * 2 * (power + 3) / (3 * (power + 4))
        yield Piece("segment" if power else "parabola", area, _centroid(page, a, b, share), top + base[::-1])
        base = top
