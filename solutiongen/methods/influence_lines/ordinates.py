"""The table of ordinates, and the lines drawn."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from solutiongen.mechanics.worked import PeakOrdinate, WorkedLine
from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.line import Line, symbol
from solutiongen.model.influence import Influence, distinct
from solutiongen.model.values import Value, difference, sample
from solutiongen.working.expression import Expr, X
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
    found = []
    for line, row in zip(lines, rows, strict=True):
        _check_between(line)
        peaks = _peaks(line, columns, row)
        corners = [
            (place, side) for piece in line.pieces for place, side in ((piece.start, 1), (piece.stop, -1))
        ]
        shown = [
            *corners,
            *((peak.place, peak.side) for peak in peaks.values()),
            *_crests(line, columns, row),
        ]
        plot = Plot(line.curve(), labelled(line, shown), zeros(line))
        caption = topics.influence_caption(effect=line.effect, unit=line.unit)
        working.figure(InfluenceDiagram(working.problem, plot), caption)
        found.append(WorkedLine([line.ordinate(place) for place in influence.places], peaks))
    return found


def labelled(line: Line, columns: Sequence[Column]) -> tuple[Ordinate, ...]:
    """Each ordinate that is not zero, once."""
    found = {(float(place), float((y := line.ordinate(place, side)).value)): (y,) for place, side in columns}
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


def _peaks(line: Line, columns: Sequence[Column], row: Sequence[Expr]) -> dict[int, PeakOrdinate]:
    peaks = {}
    heights = [line.true(*column) for column in columns]
    for sign in (1, -1):
        best = max(range(len(columns)), key=lambda n: sign * sample(heights[n]))
        if sign * sample(heights[best]) > 0:
            level = [
                columns[n][0] for n, height in enumerate(heights) if not difference(height, heights[best])
            ]
            peaks[sign] = PeakOrdinate(row[best], *columns[best], alone=len(distinct(level)) == 1)
    return peaks


def _crests(line: Line, columns: Sequence[Column], row: Sequence[Expr]) -> list[Column]:
    """The largest tabulated ordinate of each curve."""
    crests = []
    for piece in (piece for piece in line.pieces if piece.polynomial.degree > 1):
        inside = [
            n for n, (place, side) in enumerate(columns) if piece.start <= place <= piece.stop and not side
        ]
        crests += [columns[max(inside, key=lambda n: abs(sample(row[n].value)))]] if inside else []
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
