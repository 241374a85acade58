"""Rows of cells as a table whose headers a screen reader can follow."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from solutiongen.rendering.html.prose import Prose, plain


@dataclass(frozen=True)
class Cell:
    html: str
    align: str = "l"
    columns: int = 1
    divided: bool = False  # has a rule on its left
    spoken: str = ""  # as plain text, since not every reader can name a header by its mathematics


@dataclass(frozen=True)
class Line:
    cells: Sequence[Cell]
    kind: str = ""  # classes of the style sheet
    heads_a_group: bool = False


def table(
    head: Sequence[Line], body: Sequence[Line], name: str, caption: str = "", kind: str = "sg-plain"
) -> str:
    """The first cell of a row heads it. A table wider than the screen scrolls by itself, under `name`."""
    groups: list[list[Line]] = []
    for line in body:
        if line.heads_a_group or not groups:
            groups.append([])
        groups[-1].append(line)
    parts = [f"<caption>{caption}</caption>"] if caption else []
    if head:
        parts.append(f"<thead>{''.join(_row(line, 'col') for line in head)}</thead>")
    for group in groups:
        rows = (_row(line, "rowgroup" if line.heads_a_group else "row") for line in group)
        parts.append(f"<tbody>{''.join(rows)}</tbody>")
    frame = f'class="sg-table {kind}" role="group" aria-label="{escape(name.strip())}" tabindex="0"'
    columns = max((sum(cell.columns for cell in line.cells) for line in (*head, *body)), default=1)
    return f'<div {frame} style="--sg-columns:{columns}"><table>{"".join(parts)}</table></div>'


def _row(line: Line, scope: str) -> str:
    cells = []
    for place, cell in enumerate(line.cells):
        heads = (scope == "col" or place == 0) and _has_words(cell.html)
        tag = "th" if heads else "td"
        attributes = f' scope="{scope}"' if heads else ""
        attributes += f' aria-label="{escape(cell.spoken)}"' if heads and cell.spoken else ""
        attributes += f' colspan="{cell.columns}"' if cell.columns > 1 else ""
        kinds = " ".join([f"sg-{cell.align}"] * (cell.align != "l") + ["sg-divided"] * cell.divided)
        attributes += f' class="{kinds}"' if kinds else ""
        cells.append(f"<{tag}{attributes}>{cell.html}</{tag}>")
    kind = f' class="{line.kind.strip()}"' if line.kind else ""
    return f"<tr{kind}>{''.join(cells)}</tr>"


def _has_words(html: str) -> bool:
    return bool(re.sub(r"<[^>]*>", "", html).strip())


def cell_of(
    latex: str, prose: Prose, align: str, columns: int = 1, divided: bool = False, heads: bool = True
) -> Cell:
    html = prose.inline(latex)
    spoken = " ".join(plain(latex).split()) if heads and "<math" in html else ""
    return Cell(html, align, columns, divided, spoken)
