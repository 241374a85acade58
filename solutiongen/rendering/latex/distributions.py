"""Distribution tables as grids, split between joints where they are too wide for the page."""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import groupby
from math import floor

from solutiongen.rendering.latex.grids import MOST_ROWS, SMALL, SMALLEST, TEXT_WIDTH, Grid, Line, Span
from solutiongen.rendering.latex.maths import INLINE, inline
from solutiongen.rendering.latex.page_breaks import Piece
from solutiongen.rendering.latex.tables import Words
from solutiongen.working.expression import Number
from solutiongen.working.steps import Distribution, Row

_SIZES = {1.0: 9.0, SMALL: 7.5, SMALLEST: 6.5}  # type size -> the padding in which its arrows stand clear
_LEAST_PADDING, _LEAST_WITH_ARROWS = 2.5, 4.5
_BRACKETS = 6.0  # their width
_FEW_PARTS = 4
_CAPTION = 16.0  # its height


def _has_arrows(table: Distribution) -> bool:
    return any(row.sources for row in table.rows)


def _least_padding(table: Distribution) -> float:
    return _LEAST_WITH_ARROWS if _has_arrows(table) else _LEAST_PADDING


def _sources(table: Distribution, own: Collection[int]) -> set[int]:
    """The other columns from which moments are carried over to these."""
    return {source for row in table.rows for place, source in row.sources.items() if place in own} - {*own}


def distribution_grid(
    table: Distribution,
    words: Words,
    own: Collection[int] = (),
    scale: float = 1.0,
    repeated: Collection[int] = (),
) -> Grid:
    """The whole table, or its `own` columns. The `repeated` ones show only what they carry over to those."""
    own = own or range(len(table.columns))
    places = sorted([*own, *repeated])
    joints = [list(run) for _, run in groupby(places, key=lambda place: (table.joints[place], place in own))]

    def name(text: str, place: int) -> str:
        return inline((text,)) if place in own else f"[{inline((text,))}]"

    heads = (Span(name(table.joints[joint[0]], joint[0]), len(joint)) for joint in joints)
    members = (Span(name(table.columns[place], place), 1, "r") for place in places)
    head = [Line([words("joint_row", {}), *heads]), Line([words("member_row", {}), *members])]
    sources = {place: source for row in table.rows for place, source in row.sources.items() if place in own}
    # An arrow seems to come from the next column, so a source that lies farther off is named instead.
    near = {p for p, s in sources.items() if s in places and abs(places.index(p) - places.index(s)) == 1}
    if len(near) < len(sources):
        names = (name(table.columns[sources[p]], sources[p]) if p in sources else "" for p in places)
        head.append(Line([words("source_row", {}), *(Span(text, 1, "r") for text in names)]))
    body = []
    for row, below in zip(table.rows, [*table.rows[1:], None], strict=True):
        label = words(row.label.topic, {**row.label.facts, "unit": "" if table.factor else table.unit})
        carried = below.sources.values() if below else ()
        cells = (
            _cell(row, place, place in near)
            if place in own
            else f"[{_cell(row, place)}]" * (place in carried)
            for place in places
        )
        body.append(Line([label, *cells], row.rule_above, keeps_next=bool(carried)))
    padding = _SIZES[scale] if _has_arrows(table) else _SIZES[scale] - 3
    dividers = {places.index(joint[0]) + 1 for joint in joints}
    return Grid("l" + "r" * len(places), head, body, scale, padding, dividers=dividers, most_rows=MOST_ROWS)


def distribution(table: Distribution, words: Words) -> list[Piece]:
    """A table too wide for the page is closed up, then set smaller, and only then split."""
    whole = next(filter(None, (within(table, words, TEXT_WIDTH, scale) for scale in _SIZES)), None)
    parts = [whole] if whole else _in_parts(table, words)
    corner = words("table_corner", {"factor": table.factor, "unit": table.unit})
    pieces = []
    for number, part in enumerate(parts):
        captions = [words("table_continued", {}) if number else corner]
        if not (whole or number) and _has_arrows(table):
            captions.append(words("table_in_parts", {}))
        for caption in filter(None, captions):
            pieces.append(Piece("words", rf"\sgtablehead{{{caption}}}", _CAPTION, kept=True))
        pieces.append(part.piece())
    return pieces


def within(table: Distribution, words: Words, room: float, scale: float = 1.0) -> Grid | None:
    """The whole table, if its columns can close up enough."""
    grid = distribution_grid(table, words, scale=scale)
    return grid if _close_up(grid, room, _least_padding(table)) else None


def _close_up(grid: Grid, room: float, least: float) -> bool:
    """Whether it then fits."""
    spare = grid.room() - (TEXT_WIDTH - room) - sum(grid.widths())
    needed = floor(10 * (grid.padding + spare / (2 * len(grid.aligns)))) / 10
    grid.padding = max(least, min(grid.padding, needed))
    return needed >= least


def _in_parts(table: Distribution, words: Words) -> list[Grid]:
    """Each part repeats the far ends that lie in the others, so a carry-over is followed within it.

    In a large frame they would crowd out its own columns, and are only named.
    """
    least = _least_padding(table)
    first, *widths = (size + 2 * least + 1 for size in distribution_grid(table, words, scale=SMALL).widths())

    def bare(own: list[int]) -> float:
        return sum(widths[place] for place in own)

    def with_sources(own: list[int]) -> float:
        return bare(own) + sum(widths[place] + _BRACKETS for place in _sources(table, own))

    joints = [list(run) for _, run in groupby(range(len(widths)), key=table.joints.__getitem__)]
    fewest, parts = (_split(joints, breadth, TEXT_WIDTH - first) for breadth in (bare, with_sources))
    if len(parts) <= max(_FEW_PARTS, 1.5 * len(fewest)):
        grids = [distribution_grid(table, words, own, SMALL, _sources(table, own)) for own in parts]
    else:
        grids = [distribution_grid(table, words, own, SMALL) for own in fewest]
    for grid in grids:
        _close_up(grid, TEXT_WIDTH, least)
    return grids


def _split(joints: list[list[int]], breadth: Callable[[list[int]], float], room: float) -> list[list[int]]:
    """The fewest parts that fit, as even as they can be."""
    groups: list[list[int]] = []
    for joint in joints:  # a joint too wide by itself is split between its columns
        groups += [joint] if breadth(joint) <= room else [[place] for place in joint]

    def fill(limit: float) -> list[list[int]]:
        parts: list[list[int]] = []
        for group in groups:
            if parts and breadth(parts[-1] + group) <= limit:
                parts[-1] = parts[-1] + group
            else:
                parts.append(group)
        return parts

    fewest = len(fill(room))
    return next(parts for share in range(10, 21) if len(parts := fill(room * share / 20)) <= fewest)


def _cell(row: Row, place: int, arrow: bool = False) -> str:
    cell = row.cells[place]
    if cell is None:
        return ""
    text = INLINE(cell)
    if isinstance(cell, Number) and row.role not in ("factor", "exact"):
        text = "0" if not cell.units else text if cell.units < 0 else "+" + text
    if row.role == "couple":
        text = f"({text})"
    text = rf"\sgbold{{${text}$}}" if row.role == "sum" else f"${text}$"
    if arrow and place in row.sources:
        return rf"\sgfromleft {text}" if row.sources[place] < place else rf"{text}\sgfromright"
    return text
