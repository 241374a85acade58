"""Distribution tables, other tables and the box of answers, as grids."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby, zip_longest

from solutiongen.model.values import lettered
from solutiongen.rendering.latex.grids import TEXT_WIDTH, Grid, Line, Span
from solutiongen.rendering.latex.maths import INLINE, DisplayNotation, inline, unit, width
from solutiongen.working.expression import Expr, Letter, Number
from solutiongen.working.steps import Answers, Distribution, Equation, Facts, Note, Row, Table
from solutiongen.working.text import Text

Words = Callable[[str, Facts], str]
_SMALL = 0.92
_MOST_ROWS = 44  # a table that fits a page, with the words before it, is kept whole
_LEAST_PADDING = 2.5
_LEAST_DOUBLED, _LONGEST_NAME = 10, 48.0  # rows in a box of answers; points
_LONGEST_EXACT = 54.0  # points, in half of a box of answers
_ANSWER = DisplayNotation(widest=110.0)  # a fraction that even a narrow column can hold
_SIZES = {1.0: 9.0, _SMALL: 7.5, 0.85: 6.5}  # type size -> the padding that its arrows need
# Zeros that end a decimal, a cross before a letter, and spaces.
_IDLE_MARKS = re.compile(
    r"\.0+(?!\d)|(?<=\.\d)0+(?!\d)|(?<=\.\d\d)0+(?!\d)|(?<=\.\d{3})0+(?!\d)|\\times (?![\d(])| "
)


def _columns_by_joint(table: Distribution) -> list[list[int]]:
    return [[place for place, _ in run] for _, run in groupby(enumerate(table.joints), key=lambda p: p[1])]


def distribution_grid(
    table: Distribution, words: Words, part: list[list[int]] | None = None, scale: float = 1.0
) -> Grid:
    """The whole table, or the `part` of its columns."""
    part = part or _columns_by_joint(table)
    places = [place for joint in part for place in joint]
    joints = (Span(inline((table.joints[joint[0]],)), len(joint)) for joint in part)
    members = (Span(inline((table.columns[place],)), 1, "r") for place in places)
    head = [Line([words("joint_row", {}), *joints]), Line([words("member_row", {}), *members])]
    body = []
    for row in table.rows:
        label = words(row.label.topic, {**row.label.facts, "unit": "" if table.factor else table.unit})
        body.append(Line([label, *(_cell(row, place) for place in places)], row.rule_above))
    padding = _SIZES[scale] if any(row.sources for row in table.rows) else _SIZES[scale] - 3
    dividers = {places.index(joint[0]) + 1 for joint in part}
    return Grid("l" + "r" * len(places), head, body, scale, padding, dividers=dividers, most_rows=_MOST_ROWS)


def distribution(table: Distribution, words: Words) -> str:
    """A table too wide for the page is set smaller, and then split between joints."""
    joints, grid = _columns_by_joint(table), partial(distribution_grid, table, words)
    corner = words("table_corner", {"factor": table.factor, "unit": table.unit})

    def split(scale: float) -> list[Grid]:
        whole = grid(joints, scale)
        # Without arrows to make room for, the columns close up before the table splits.
        closes = table.kind == "superposition" and scale >= _SMALL
        while closes and not whole.fits() and whole.padding > _LEAST_PADDING:
            whole.padding -= 0.5
        whole = whole if whole.fits() else grid(joints, scale)
        first, *widths = (size + 2 * whole.padding + 1 for size in whole.widths())
        return (
            [whole]
            if whole.fits()
            else [grid(part, scale) for part in _split(joints, widths, TEXT_WIDTH - first)]
        )

    parts = split(1.0)
    if len(parts) > 1:
        parts = min(map(split, list(_SIZES)[1:]), key=len)
    caption = rf"\sgtablehead{{{corner}}}" if corner else ""
    continued = rf"\sgtablehead{{{words('table_continued', {})}}}"
    return caption + f"\n{continued}".join(part.latex() for part in parts)


def _split(joints: list[list[int]], widths: list[float], room: float) -> list[list[list[int]]]:
    """The fewest parts that fit, as even as they can be."""
    groups: list[list[int]] = []
    for joint in joints:  # a joint too wide by itself is split between its columns
        groups += [joint] if sum(widths[place] for place in joint) <= room else [[place] for place in joint]

    def fill(limit: float) -> list[list[list[int]]]:
        parts: list[list[list[int]]] = []
        used = limit
        for group in groups:
            size = sum(widths[place] for place in group)
            if used + size > limit:
                parts.append([])
                used = 0.0
            parts[-1].append(group)
            used += size
        return parts

    fewest = len(fill(room))
    return next(parts for share in range(10, 21) if len(parts := fill(room * share / 20)) == fewest)


def _cell(row: Row, place: int) -> str:
    cell = row.cells[place]
    if cell is None:
        return ""
    text = INLINE(cell)
    if isinstance(cell, Number) and row.role not in ("factor", "exact"):
        text = "0" if not cell.units else text if cell.units < 0 else "+" + text
    if row.role == "couple":
        text = f"({text})"
    text = rf"\sgbold{{${text}$}}" if row.role == "sum" else f"${text}$"
    if place in row.sources:
        return rf"\sgfromleft {text}" if row.sources[place] < place else rf"{text}\sgfromright"
    return text


def plain_grid(table: Table, words: Words) -> Grid:
    head = words(f"{table.topic}_columns", table.facts).split("&")
    aligns = "".join("r" if place in table.numeric else "l" for place in range(len(head)))
    grid = Grid(aligns, [Line([cell.strip() for cell in head])], most_rows=_MOST_ROWS)
    for number, row in enumerate(table.rows):
        grid.body.append(Line([_entry(cell, words) for cell in row], number in table.rules))
    for scale in list(_SIZES)[1:]:
        if not grid.fits():
            grid.scale, grid.padding = scale, 3.5
    return grid


def _entry(cell: Text | Equation | Note, words: Words) -> str:
    if isinstance(cell, Note):
        return words(cell.topic, cell.facts)
    if isinstance(cell, Equation):
        return "$" + r" \sgeq ".join(distinct([INLINE(cell.expression), INLINE(cell.result)])) + "$"
    return inline(cell)


def distinct(forms: list[str]) -> list[str]:
    """A line's forms, less those that only repeat another: with other spacing, fewer zeros or two minuses."""
    *working, result = forms
    kept = {_IDLE_MARKS.sub("", form): form for form in reversed(working)}
    for same in (result, f"-(-{result})"):
        kept.pop(_IDLE_MARKS.sub("", same), None)
    return [*(form for form in dict.fromkeys(working) if form in kept.values()), result]


def answers_grid(box: Answers, words: Words) -> Grid:
    """Numbers are bold and line up on the right; expressions in letters are built up, on the left."""
    rows = [row for group in box.groups.values() for row in group]
    in_letters = any(row.worked and lettered(row.worked.value) for row in rows)
    align = "l" if in_letters else "r"

    def shown(expression: Expr) -> str:
        return rf"\sgtall{{{_ANSWER(expression)}}}" if in_letters else f"${INLINE(expression)}$"

    def of_part(label: str, text: str) -> str:
        return words("part_label", {"label": label}) + text if label else text

    head = [cell.strip() for cell in words("answer_columns", {}).split("&")]
    heads = Line([head[0], Span(head[1], 1, align), "", head[2], Span(head[3], 1, align)])
    grid = Grid(
        f"l{align}ll{align}",
        [heads],
        padding=4.0,
        boxed=True,
        most_rows=_MOST_ROWS,
        scale=1.0 if in_letters else _SMALL,
        row_height=2 if in_letters else 1,
    )
    groups = [
        ("largest_deflection" if largest else topic, list(rows))
        for topic, group in box.groups.items()
        for largest, rows in groupby(group, key=lambda row: _is_largest_deflection(row.name))
    ]
    for topic, group in groups:
        mixed = len({row.part for row in group}) > 1
        title = of_part("" if mixed else group[0].part, words(f"{topic}_group", {}))
        grid.body.append(Line([Span(title, 5, "l")], rule_above=True, keeps_next=True))
        for row in sorted(group, key=lambda row: row.part):
            name = of_part(row.part * mixed, words("answer_name", {"name": row.name, "at": row.at}))
            if row.worked is None or row.exact is None:
                grid.body.append(Line([name, Span(words("not_decided", {}), 4, "l")]))
                continue
            worked, exact = shown(row.worked), shown(row.exact)
            if in_letters and worked == exact and width(worked) > 50:
                exact = words("the_same", {})
            worked = worked if in_letters else rf"\sgbold{{{worked}}}"
            grid.body.append(
                Line([name, worked, unit(row.unit), words("sense", {"sense": row.sense}), exact])
            )
    return grid


def answers_on_paper(box: Answers, words: Words) -> Grid:
    """A long box runs in two columns, where they fit. A row too wide for one has its name in the other."""
    single = answers_grid(box, words)
    if len(single.body) < _LEAST_DOUBLED or single.row_height > 1:
        return single
    body, widest = [], 0.0
    for title, group in groupby(single.body, key=lambda line: line.keeps_next):
        rows = [line.cells for line in group]
        if title:
            spans = (cell for (cell,) in rows if isinstance(cell, Span))
            body += [Line([replace(span, columns=10)], True, True) for span in spans]
        elif all(width(str(row[0])) < _LONGEST_NAME and width(str(row[-1])) < _LONGEST_EXACT for row in rows):
            half = (len(rows) + 1) // 2
            pairs = zip_longest(rows[:half], rows[half:], fillvalue=[""] * 5)
            body += [Line([*left, *right]) for left, right in pairs]
        else:
            body += [Line([Span(str(name), 5, "l"), *_in_right_half(rest)]) for name, *rest in rows]
            widest = max([widest, *(width(f"{row[3]}{row[4]}") for row in rows if len(row) == 5)])
    if len(body) == len(single.body):
        return single
    head = [Line(line.cells * 2) for line in single.head]
    for padding in (4.0, 3.0, _LEAST_PADDING):
        double = replace(
            single, aligns=single.aligns * 2, head=head, body=body, padding=padding, dividers={5}
        )
        widths = double.widths()
        excess = max(0.0, widest * double.scale - sum(widths[-2:]))
        if double.fits() and sum(widths) + excess < double.room() * 1.03:  # the widths err on the wide side
            return double
    return single


def _in_right_half(cells: list[str | Span]) -> list[str | Span]:
    """The value spreads over the column for names, and its sense and exact value share their two."""
    if isinstance(cells[0], Span):
        return [replace(cells[0], columns=5)]
    worked, in_units, sense, exact = cells
    return [Span(str(worked), 2, "r"), in_units, Span(rf"{sense}\hfill\enspace {exact}", 2, "l")]


def _is_largest_deflection(name: Text) -> bool:
    """It is kept with the sections, but headed apart."""
    return any(isinstance(part, Letter) and (part.name, part.sub) == ("delta", "max") for part in name)
