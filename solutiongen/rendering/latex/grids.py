"""Rows of LaTeX cells as a table that stays inside the margins and breaks across pages when long."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from math import ceil

from solutiongen.rendering.latex.maths import width
from solutiongen.rendering.latex.page_breaks import Piece

TEXT_WIDTH = 458.0
MOST_ROWS = 44  # a table that fits a page, with the words before it, is kept whole
SMALL, SMALLEST = 0.92, 0.85
_TYPE_SIZES = {1.0: "", SMALL: r"\small", SMALLEST: r"\footnotesize"}
_ROWS = {1.0: 13.0, SMALL: 12.0, SMALLEST: 10.5}  # their heights
_ALIGN = {"l": r"\raggedright", "c": r"\centering", "r": r"\raggedleft"}


@dataclass(frozen=True)
class Span:
    """A cell across several columns."""

    text: str
    columns: int
    align: str = "c"


@dataclass
class Line:
    cells: list[str | Span]
    rule_above: bool = False
    keeps_next: bool = False


@dataclass
class Grid:
    aligns: str  # l, c or r for each column
    head: list[Line]
    body: list[Line] = field(default_factory=list)
    scale: float = 1.0  # a key of _TYPE_SIZES
    padding: float = 6.0
    row_height: int = 1  # in lines of text
    most_rows: int = 18  # a longer table may break across pages
    boxed: bool = False
    dividers: set[int] = field(default_factory=set)  # columns with a rule on their left

    @cached_property
    def _full_size_widths(self) -> list[float]:
        """Measured once, so the rows must be complete before it is asked whether they fit."""
        columns = [[""] for _ in self.aligns]
        for line in (*self.head, *self.body):
            place = 0
            for cell in line.cells:
                if isinstance(cell, Span):
                    if cell.columns == 1:
                        columns[place].append(cell.text)
                    place += cell.columns
                else:
                    columns[place].append(cell)
                    place += 1
        return [max(map(width, column)) for column in columns]

    def widths(self) -> list[float]:
        return [size * self.scale + 1 for size in self._full_size_widths]

    def room(self) -> float:
        return TEXT_WIDTH - 2 * self.padding * len(self.aligns) - len(self.dividers) - 2 * self.boxed

    def fits(self) -> bool:
        return sum(self.widths()) <= self.room()

    def breaks(self) -> bool:
        """Whether it is set as a table that may run on to the next page."""
        return self._lines() > self.most_rows

    def _lines(self) -> int:
        """Of text, counting those on to which its widest cells wrap."""
        if self.fits():
            return len(self.head) + self.row_height * len(self.body)
        most = _widest_allowed(self.widths(), self.room())
        widest = (max([1.0, *(width(c) for c in line.cells if isinstance(c, str))]) for line in self.body)
        return len(self.head) + self.row_height * sum(ceil(size * self.scale / most) for size in widest)

    def height(self) -> float:
        return self._lines() * _ROWS[self.scale] + 2 * sum(line.rule_above for line in self.body) + 16

    def piece(self) -> Piece:
        whole = not self.breaks()
        return Piece("table" if whole else "long table", self.latex(), self.height(), spaced=whole)

    def latex(self) -> str:
        widths = self.widths()
        wraps = sum(widths) > self.room()
        columns = list(self.aligns)
        if wraps:
            most = _widest_allowed(widths, self.room())
            columns = [
                rf">{{{_ALIGN[align]}\arraybackslash\leavevmode}}p{{{min(size, most):.1f}pt}}"
                for align, size in zip(self.aligns, widths, strict=True)
            ]
        edge = "|" * self.boxed
        specification = edge + "".join("|" * (n in self.dividers) + c for n, c in enumerate(columns)) + edge
        breaks = self.breaks()
        kind = "longtable" if breaks else "tabular"
        table = [rf"\begin{{{kind}}}{{{specification}}}"]
        outer, inner = (r"\hline", r"\hline") if self.boxed or self.dividers else (r"\sgrule", r"\sgthinrule")
        if breaks:
            # An unprinted row of the full widths makes head and body line up in a single pass.
            struts = ("" if wraps else rf"\hbox to{size:.1f}pt{{}}" for size in widths)
            table.append("&".join(struts) + r"\kill")
        table.append(outer)
        self._add(table, self.head, inner)
        table.append(inner)
        if breaks:
            table.append(rf"\endhead {inner}\endfoot {outer}\endlastfoot")
        self._add(table, self.body, inner)
        if not breaks:
            table.append(outer)
        after = r"{\nobreak}" if self.boxed else "{}"  # the remark under the answers stays with them
        setup = _TYPE_SIZES[self.scale] + rf"\tabcolsep={self.padding:g}pt\extrarowheight=1pt "
        body = "%\n".join([*table, rf"\end{{{kind}}}"])
        if wraps:  # a narrow column needs more places to break
            body = body.replace("/", r"/\allowbreak ").replace(r"{\times}", r"\allowbreak{\times}")
        return f"{{{setup}{body}}}" if breaks else rf"\sgtable{{{setup}{body}}}{after}"

    def _add(self, table: list[str], lines: list[Line], rule: str) -> None:
        for number, line in enumerate(lines):
            if line.rule_above and number:
                # A long table may break at a rule, though not before its first few rows.
                table.append(
                    r"\noalign{\nobreak\hrule\nobreak}" if number < 4 and rule == r"\hline" else rule
                )
            cells, place = [], 0
            for cell in line.cells:
                if isinstance(cell, Span):
                    left = "|" * (self.boxed and place == 0)
                    place += cell.columns
                    right = "|" * (place in self.dividers or (self.boxed and place == len(self.aligns)))
                    cells.append(
                        rf"\multicolumn{{{cell.columns}}}{{{left}{cell.align}{right}}}{{{cell.text}}}"
                    )
                else:
                    place += 1
                    cells.append(cell)
            # Neither the first rows nor the last are left alone on a page.
            kept = line.keeps_next or number < 4 or len(lines) - 3 <= number < len(lines) - 1
            table.append("&".join(cells) + (r"\\*" if kept else r"\\"))


def _widest_allowed(widths: list[float], room: float) -> float:
    """The width to which the widest columns are cut so that all fit."""
    for place, size in enumerate(sorted(widths)):
        share = room / (len(widths) - place)
        if size > share:
            return share
        room -= size
    return max(widths)
