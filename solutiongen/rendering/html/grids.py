"""Rows of cells as a table whose headers a screen reader can follow."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape


@dataclass(frozen=True)
class Cell:
    html: str
    align: str = "l"
    columns: int = 1
    divided: bool = False  # has a rule on its left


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
    return f"<div {frame}><table>{''.join(parts)}</table></div>"


def _row(line: Line, scope: str) -> str:
    cells = []
    for place, cell in enumerate(line.cells):
        heads = (scope == "col" or place == 0) and _has_words(cell.html)
        tag = "th" if heads else "td"
        attributes = f' scope="{scope}"' if heads else ""
        attributes += f' colspan="{cell.columns}"' if cell.columns > 1 else ""
        kinds = " ".join([f"sg-{cell.align}"] * (cell.align != "l") + ["sg-divided"] * cell.divided)
        attributes += f' class="{kinds}"' if kinds else ""
        cells.append(f"<{tag}{attributes}>{cell.html}</{tag}>")
    kind = f' class="{line.kind.strip()}"' if line.kind else ""
    return f"<tr{kind}>{''.join(cells)}</tr>"


def _has_words(html: str) -> bool:
    return bool(re.sub(r"<[^>]*>", "", html).strip())
