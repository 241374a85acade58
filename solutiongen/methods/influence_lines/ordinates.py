"""The table of ordinates, and the lines drawn."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from solutiongen.mechanics.worked import PeakOrdinate, WorkedLine
from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.line import Line, in_letters, symbol
from solutiongen.methods.influence_lines.turning import work_turning_point
from solutiongen.model.influence import Influence, distinct
from solutiongen.model.values import Value, difference, sample
from solutiongen.working.expression import Expr, Letter, X
from solutiongen.working.illustrations import InfluenceDiagram, Ordinate, Plot
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Equation, Note
from solutiongen.working.text import Text

Column = tuple[Value, int]  # a place, and the side of it where some line jumps
_CHARACTERS_ACROSS = 88


def work_ordinates(working: Working, influence: Influence, lines: Sequence[Line]) -> list[WorkedLine]:
    columns: list[Column] = []
    for place in distinct([*influence.places, *influence.stations.values()]):
        jumps = any(line.exact.jumps_at(place) for line in lines)
        columns += [(place, side) for side in ((-1, 1) if jumps else (0,))]
    rows = [[line.ordinate(*column) for column in columns] for line in lines]
    working.add(topics.ordinates_heading())
    working.add(topics.reading_ordinates(influence=influence, jumps=any(side for _, side in columns)))
    _tabulate(working, influence, lines, columns, rows)
    found = [WorkedLine([line.ordinate(place) for place in influence.places], _peaks(line)) for line in lines]
    for line, row, worked in zip(lines, rows, found, strict=True):
        _check_between(line)
        peaks = [
            Ordinate(float(p.found_at.value), float(p.ordinate.value), (p.ordinate,))
            for p in worked.peaks.values()
            if not p.side
        ]
        corners = [end for piece in line.pieces for end in ((piece.start, 1), (piece.stop, -1))]
        marks = (*peaks, *labelled(line, [*corners, *_crests(line, columns, row, peaks)]))
        caption = topics.influence_caption(effect=line.effect, unit=line.unit)
        working.figure(InfluenceDiagram(working.problem, Plot(line.curve(), marks, zeros(line))), caption)
    return found


def labelled(line: Line, columns: Sequence[Column]) -> tuple[Ordinate, ...]:
    """Each ordinate that is not zero, once."""
    sided = [(place, side * line.exact.jumps_at(place)) for place, side in columns]
    found = {(float(place), float((y := line.ordinate(place, side)).value)): (y,) for place, side in sided}
    return tuple(Ordinate(at, height, label) for (at, height), label in found.items() if height)


def zeros(line: Line) -> tuple[tuple[float, Text], ...]:
    """Where a straight line crosses the axis between its corners."""
    straight = [piece for piece in line.pieces if piece.polynomial.degree == 1 and line.influence.by_statics]
    crossing = [p for p in straight if sample(line.true(p.start, 1)) * sample(line.true(p.stop, -1)) < 0]
    places = [p.origin - p.coefficients[0].value / p.coefficients[1].value for p in crossing]
    return tuple(
        (float(place), (X, " = ", line.working.rounded(place, extra=0)))
        for place in places
        if all(
            abs(float(place - at)) > float(line.influence.length) / 1000
            for at in line.influence.stations.values()
        )
    )


def _check_between(line: Line) -> None:
    """So that every equation is held to the exact line, whatever is tabulated."""
    for piece in line.pieces:
        for thirds in (1, 2):
            line.ordinate(piece.start + difference(piece.stop, piece.start) * thirds / 3)


def _peaks(line: Line) -> dict[int, PeakOrdinate]:
    """One at a corner is in the table already; one on a curve is worked out."""
    working, peaks = line.working, {}
    for sign in (1, -1):
        if not (places := line.exact.peak(sign * line.sign)):
            continue
        (place, side), alone = places[0], len(distinct([place for place, _ in places])) == 1
        found_at, ordinate = place, line.ordinate(place, side * line.exact.jumps_at(place))
        if not side and (piece := line.piece_at(place)):
            origin = line.influence.station_at(piece.origin)
            lead = topics.peak_of_line(name=symbol(line.effect), highest=sign > 0, origin=origin)
            found_at = work_turning_point(working, piece, place, lead)
            height = piece.at(line.distance(difference(found_at, piece.origin)))
            ordinate = line.checked(line.rounded(height.value), place, 0)
            name = Letter("y", "max" if sign > 0 else "min")
            working.add(Equation(name, height, ordinate, line.unit, formula=False))
        at = (
            in_letters(found_at, working.digits + 1)
            if working.letters and not side
            else working.datum(found_at)
        )
        peaks[sign] = PeakOrdinate(ordinate, at, place, side, alone)
    return peaks


def _crests(
    line: Line, columns: Sequence[Column], row: Sequence[Expr], peaks: Sequence[Ordinate]
) -> list[Column]:
    """The largest tabulated ordinate of each curve that has no label yet."""
    crests = []
    for piece in (piece for piece in line.pieces if piece.polynomial.degree > 1):
        sizes = {
            column: abs(sample(ordinate.value))
            for column, ordinate in zip(columns, row, strict=True)
            if piece.start < column[0] < piece.stop
        }
        at_ends = max(abs(sample(piece.height(end))) for end in (piece.start, piece.stop))
        has_peak = any(float(piece.start) < peak.at < float(piece.stop) for peak in peaks)
        if not has_peak and max(sizes.values(), default=0) > at_ends:
            crests.append(max(sizes, key=sizes.__getitem__))
    return crests


def _tabulate(
    working: Working,
    influence: Influence,
    lines: Sequence[Line],
    columns: Sequence[Column],
    rows: Sequence[Sequence[Expr]],
) -> None:
    """A row for each line, folded as often as the page needs."""
    places = [working.datum(place) for place, _ in columns]
    heads = [
        topics.ordinate_place(place=number, side=side, station=influence.station_at(place))
        for number, (place, side) in zip(places, columns, strict=True)
    ]
    widest = max(5, *(len(plain_text(cell).replace("*", "")) for row in (places, *rows) for cell in row))
    folds = ceil(len(columns) / max(2, _CHARACTERS_ACROSS // (widest + 3)))
    across = ceil(len(columns) / folds)
    origin = "" if influence.by_statics else influence.legs[0].first.name
    corner = topics.load_place(origin=origin, unit=working.unit(0, 1))
    table = topics.ordinates_columns(corner=corner, heads=heads[:across])
    for first in range(0, len(columns), across):
        blanks: list[Text] = [()] * max(0, first + across - len(columns))
        if first:
            table.rules |= {len(table.rows), len(table.rows) + 1}
            table.rows.append([corner, *heads[first : first + across], *blanks])
        for line, row in zip(lines, rows, strict=True):
            cells: list[Text | Equation | Note] = [topics.line_name(name=symbol(line.effect), unit=line.unit)]
            table.rows.append([*cells, *((cell,) for cell in row[first : first + across]), *blanks])
    working.add(table)
