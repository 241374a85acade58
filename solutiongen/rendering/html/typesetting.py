"""Steps into the body of a page. Sentences and lines of working are those of the PDF, read as HTML."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import takewhile

from solutiongen.figures.draw import draw
from solutiongen.model.style import Style
from solutiongen.rendering.html import grids
from solutiongen.rendering.html.figures import fitting_any_screen
from solutiongen.rendering.html.layout import Layout, beside, figure
from solutiongen.rendering.html.matrices import matrices_html
from solutiongen.rendering.latex import distributions, tables
from solutiongen.rendering.latex.grids import Grid, Line, Span
from solutiongen.rendering.latex.typesetting import Typesetter
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.working.illustrations import ProblemFigure
from solutiongen.working.steps import (
    Answers,
    Distribution,
    Equation,
    Figure,
    Heading,
    Matrices,
    Note,
    Relation,
    Step,
    Table,
)

_PHONE_ROOM = 280.0  # a fraction cannot break, so one wider than a phone is set on the line


class PageTypesetter(Typesetter):
    """Each step of the working has the class `sg-step`, by which they are revealed one at a time."""

    def __init__(self, layout: Layout, templates: Templates, style: Style, for_phones: bool) -> None:
        super().__init__(templates, style)
        self.layout, self.for_phones = layout, for_phones
        self.level = 0  # of a section's heading
        self.in_working = False  # past the statement of the problem

    def typeset(self, steps: Sequence[Step], margin: Mapping[int, str] | None = None) -> Latex:
        """What holds the place of the HTML in a document's template."""
        return self.layout.hold(lambda: self.html(steps, margin))

    def html(self, steps: Sequence[Step], margin: Mapping[int, str] | None = None) -> str:
        self.level, self.sections, self.in_working = self.layout.level + 1, 0, False
        return f'<div class="sg-solution">{self._run(steps, margin or {})}</div>'

    def _run(self, steps: Sequence[Step], margin: Mapping[int, str]) -> str:
        parts, place = [], 0
        while place < len(steps):
            step, rest = steps[place], steps[place + 1 :]
            if isinstance(step, Heading):
                joined: Sequence[Step] = ()
                parts.append(self._html_heading(step, margin.get(place, "")))
            elif isinstance(step, Figure) and step.beside:
                joined = rest[: step.beside]
                parts.append(beside(self._figure(step), self._run(joined, {})))
            elif isinstance(step, Figure):
                joined = list(takewhile(lambda after: isinstance(after, Figure) and not after.beside, rest))
                row = "".join(self._figure(one) for one in (step, *joined) if isinstance(one, Figure))
                parts.append(f'<div class="sg-figures">{row}</div>')
            elif isinstance(step, Equation):
                joined = list(takewhile(lambda after: isinstance(after, Equation) and after.runs_on, rest))
                lines = [one for one in (step, *joined) if isinstance(one, Equation)]
                chain = r",\sgrunon ".join(self._equation(line, _PHONE_ROOM) for line in lines)
                parts.append(self._as_step(self.layout.blocks(rf"\sgline{{{chain}}}")))
            else:
                joined = ()
                parts.append(self._as_step(self._other(step)))
            place += 1 + len(joined)
        return "\n".join(filter(None, parts))

    def _as_step(self, html: str) -> str:
        return f'<div class="sg-step">{html}</div>' if html and self.in_working else html

    def _html_heading(self, heading: Heading, margin: str) -> str:
        title = self.words(f"{heading.topic}_heading", heading.facts)
        self.in_working = self.in_working or heading.topic != "problem"
        kind = " sg-step" * self.in_working
        if heading.level > 1:
            level = self.level + bool(self.sections)
            return self.layout.heading(level, title, margin, "sg-part" + kind)
        if heading.level == 0:
            self.level = self.layout.level + 2
            return self.layout.heading(self.level - 1, title, margin, "sg-title" + kind)
        self.sections += 1
        return self.layout.heading(
            self.level, rf"{self.sections}\enspace {title}", margin, "sg-section" + kind
        )

    def _figure(self, step: Figure) -> str:
        illustration, scene = step.illustration, draw(step.illustration)
        caption = self._note(step.caption) if step.caption else ""
        if scene.lost:
            problem = illustration.problem if isinstance(illustration, ProblemFigure) else None
            caption += r"\par " + self.words("crowded", {"problem": problem})
        picture = fitting_any_screen(illustration, scene, self.templates, self.for_phones)
        return figure(picture, self.layout.inline(caption), "sg-step" * self.in_working)

    def _other(self, step: Step) -> str:
        if isinstance(step, Distribution):
            corner = self.words("table_corner", {"factor": step.factor, "unit": step.unit})
            return self._table(distributions.distribution_grid(step, self.words), "sg-distribution", corner)
        if isinstance(step, Matrices):
            return matrices_html(step, self.layout.inline)
        if isinstance(step, Table):
            return self._table(tables.plain_grid(step, self.words), "sg-plain")
        if isinstance(step, Answers):
            return self._table(tables.answers_grid(step, self.words), "sg-answers")
        assert isinstance(step, Note | Relation)
        line = self._line(step, _PHONE_ROOM)
        return self.layout.blocks(line.latex) if line else ""

    def _table(self, grid: Grid, kind: str, caption: str = "") -> str:
        def row(line: Line, kinds: str = "") -> grids.Line:
            cells: list[grids.Cell] = []
            for cell in line.cells:
                place = sum(before.columns for before in cells)
                span = cell if isinstance(cell, Span) else Span(cell, 1, grid.aligns[place])
                divided, heads = place in grid.dividers, not place or line in grid.head
                cells.append(grids.cell_of(span.text, self.layout, span.align, span.columns, divided, heads))
            return grids.Line(cells, "sg-ruled" * line.rule_above + kinds, len(cells) == 1 < len(grid.aligns))

        # A distribution is worked a row at a time.
        body = [
            row(line, " sg-step" * (kind == "sg-distribution" and line is not grid.body[0]))
            for line in grid.body
        ]
        return grids.table(
            list(map(row, grid.head)), body, self.layout.topic, self.layout.inline(caption), kind
        )
