"""Tables of values and the box of answers, as grids."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import groupby, zip_longest

from solutiongen.model.values import lettered
from solutiongen.rendering.latex.grids import MOST_ROWS, SMALL, SMALLEST, Grid, Line, Span
from solutiongen.rendering.latex.maths import INLINE, DisplayNotation, inline, unit, width
from solutiongen.working.expression import Expr, Letter
from solutiongen.working.steps import Answers, Equation, Facts, Note, Table
from solutiongen.working.text import Text

Words = Callable[[str, Facts], str]
_LEAST_PADDING = 2.5
_LEAST_DOUBLED, _LONGEST_NAME = 10, 48.0  # rows in a box of answers; points
_LONGEST_EXACT = 54.0  # points, in half of a box of answers
_ANSWER = DisplayNotation(widest=110.0)  # a fraction that even a narrow column can hold
# Zeros that end a decimal, a cross before a letter, and spaces.
_IDLE_MARKS = re.compile(
    r"\.0+(?!\d)|(?<=\.\d)0+(?!\d)|(?<=\.\d\d)0+(?!\d)|(?<=\.\d{3})0+(?!\d)|\\times (?![\d(])| "
)


def plain_grid(table: Table, words: Words) -> Grid:
    head = words(f"{table.topic}_columns", table.facts).split("&")
    aligns = "".join("r" if place in table.numeric else "l" for place in range(len(head)))
    grid = Grid(aligns, [Line([cell.strip() for cell in head])], most_rows=MOST_ROWS)
    for number, row in enumerate(table.rows):
        grid.body.append(Line([_entry(cell, words) for cell in row], number in table.rules))
    for scale in (SMALL, SMALLEST):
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
    # Few lines have a repeat, and most show as much when far more is taken out of them.
    bare = [form.encode().replace(rb"\times", b"").translate(None, b"0. -()") for form in forms]
    if len(set(bare)) == len(forms):
        return forms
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
        most_rows=MOST_ROWS,
        scale=1.0 if in_letters else SMALL,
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
