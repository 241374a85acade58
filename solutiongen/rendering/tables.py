"""Distribution tables, other tables and the box of answers, as grids."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from typing import Any

from solutiongen.rendering.grids import Grid, Line, Span
from solutiongen.rendering.maths import INLINE, inline, unit
from solutiongen.working.expression import Expr, Number
from solutiongen.working.steps import Answers, Distribution, Equation, Note, Row, Table, Text

Words = Callable[[str, dict[str, Any]], str]
_SMALL = 0.92


def distribution(table: Distribution, words: Words) -> str:
    """A table too wide for the page is set smaller, and then split between joints."""
    joints = [[place for place, _ in run] for _, run in groupby(enumerate(table.joints), key=lambda p: p[1])]
    labels = [words(row.label.topic, row.label.facts) for row in table.rows]
    corner = words("table_corner", {"factor": table.factor, "unit": table.unit})
    heads = [words("joint_row", {}), words("member_row", {})]

    def grid(part: list[list[int]], scale: float) -> Grid:
        places = [place for joint in part for place in joint]
        head = [
            Line([heads[0], *(Span(inline((table.joints[joint[0]],)), len(joint)) for joint in part)]),
            Line([heads[1], *(Span(inline((table.columns[place],)), 1, "r") for place in places)]),
        ]
        body = [
            Line([label, *(_cell(row, place) for place in places)], row.rule_above)
            for label, row in zip(labels, table.rows, strict=True)
        ]
        dividers = {places.index(joint[0]) + 1 for joint in part}
        return Grid("l" + "r" * len(places), head, body, scale, 6.0 if scale == 1 else 5.0, dividers=dividers)

    whole = grid(joints, 1.0)
    parts = [whole]
    if sum(whole.widths()) > whole.room():
        small = grid(joints, _SMALL)
        first, *widths = (size + 2 * small.padding + 1 for size in small.widths())
        parts = [
            grid(part, _SMALL)
            for part in _split(
                joints, widths, small.room() + 2 * small.padding * len(small.aligns) + len(joints) - first
            )
        ]
    caption = rf"\sgtablehead{{{corner}}}" if corner else ""
    return caption + "\n".join(part.latex() for part in parts)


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
    text = rf"\sgbold{{${text}$}}" if row.role == "sum" else f"${text}$"
    if place in row.sources:
        return rf"\sgfromleft {text}" if row.sources[place] < place else rf"{text}\sgfromright"
    return text


def plain_table(table: Table, words: Words) -> str:
    head = words(f"{table.topic}_columns", table.facts).split("&")
    grid = Grid("l" * len(head), [Line([cell.strip() for cell in head])])
    for number, row in enumerate(table.rows):
        grid.body.append(Line([_entry(cell, words) for cell in row], number in table.rules))
    if sum(grid.widths()) > grid.room():
        grid.scale, grid.padding = _SMALL, 4.0
    return grid.latex()


def _entry(cell: Text | Equation | Note, words: Words) -> str:
    if isinstance(cell, Note):
        return words(cell.topic, cell.facts)
    if isinstance(cell, Equation):
        return "$" + " = ".join(distinct([INLINE(cell.expression), INLINE(cell.result)])) + "$"
    return inline(cell)


def distinct(forms: list[str]) -> list[str]:
    """The forms of one line, less any that only repeats the next with other spacing or fewer zeros."""

    def bare(form: str) -> str:
        form = (
            form.replace(r"\times", "").replace(" ", "")
            if any(map(str.isalpha, form.replace(r"\times", "")))
            else form
        )
        return (
            form.rstrip("0").rstrip(".")
            if "." in form and form.lstrip("-").replace(".", "").isdigit()
            else form
        )

    return [
        form
        for form, following in zip(forms, [*forms[1:], None], strict=True)
        if not following or bare(form) != bare(following)
    ]


def answers(box: Answers, words: Words) -> str:
    head = [cell.strip() for cell in words("answer_columns", {}).split("&")]
    grid = Grid(
        "lrllr",
        [Line([head[0], Span(head[1], 1, "r"), "", "", Span(head[2], 1, "r")])],
        padding=4.0,
        boxed=True,
    )
    for topic, rows in box.groups.items():
        grid.body.append(Line([Span(words(f"{topic}_group", {}), 5, "l")], rule_above=True, keeps_next=True))
        for row in rows:
            name = words("answer_name", {"name": row.name, "at": row.at})
            if row.worked is None or row.exact is None:
                grid.body.append(Line([name, Span(words("not_decided", {}), 4, "l")]))
                continue
            worked, exact = _maths(row.worked), _maths(row.exact)
            if len(worked) > 40 and worked == exact:
                exact = words("the_same", {})
            grid.body.append(
                Line(
                    [
                        name,
                        rf"\sgbold{{{worked}}}",
                        unit(row.unit),
                        words("sense", {"sense": row.sense}),
                        exact,
                    ]
                )
            )
    return grid.latex()


def _maths(expression: Expr) -> str:
    return f"${INLINE(expression)}$"
