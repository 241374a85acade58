"""Steps into the body of a LaTeX document."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import takewhile
from typing import Any, TypeVar

from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw
from solutiongen.model.style import Style
from solutiongen.rendering.latex import tables
from solutiongen.rendering.latex.grids import TEXT_WIDTH
from solutiongen.rendering.latex.maths import DisplayNotation, unit, width
from solutiongen.rendering.latex.pictures import picture
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.working.expression import Sum
from solutiongen.working.illustrations import ProblemFigure
from solutiongen.working.steps import (
    Answers,
    Distribution,
    Equation,
    Figure,
    Heading,
    Note,
    Relation,
    Step,
    Table,
)

_LINE, _TALL_LINE = 15.0, 27.0  # points, without and with a built-up fraction
_TWO_LINES = 520.0  # by the generous estimate; TeX then measures whether they really fit
_LONGEST_SHORT_SOURCE = 260
_LONGEST_BESIDE = 1200  # characters of source
_LEAST_BESIDE = 185.0  # points; with less room, the lines go under the figure
_INDENT = 60.0


Kind = TypeVar("Kind")


def _run_of(kind: type[Kind], steps: Sequence[Step], place: int) -> list[Kind]:
    """The steps of one kind that follow each other from `place` on."""
    run: list[Kind] = []
    while place < len(steps) and isinstance(step := steps[place], kind):
        run.append(step)
        place += 1
    return run


class Typesetter:
    def __init__(self, templates: Templates, style: Style) -> None:
        self.templates, self.style = templates, style
        self.sections = 0

    def words(self, topic: str, facts: Mapping[str, Any]) -> str:
        return str(self.templates.words(topic, {"style": self.style, **facts}))

    def typeset(self, steps: Sequence[Step], margin: Mapping[int, str] | None = None) -> Latex:
        """`margin` puts LaTeX, such as marks, beside the section headings at those places in `steps`."""
        parts = []
        place = 0
        while place < len(steps):
            step, taken = steps[place], 1
            following = steps[place + 1] if place + 1 < len(steps) else None
            if (
                isinstance(step, Heading)
                and step.level > 1
                and isinstance(following, Figure)
                and following.beside
            ):
                taken = 2 + following.beside
                parts.append(
                    self._beside(following, steps[place + 2 : place + taken], self._heading(step, ""))
                )
            elif isinstance(step, Figure) and step.beside:
                taken = 1 + step.beside
                parts.append(self._beside(step, steps[place + 1 : place + taken]))
            elif isinstance(step, Figure):
                figures = list(takewhile(lambda figure: not figure.beside, _run_of(Figure, steps, place)))
                taken = len(figures)
                tabulated = any(
                    isinstance(after, Table) for after in steps[place + taken : place + taken + 1]
                )
                parts.append(self._figures(figures) + r"\nobreak" * tabulated + r"\sgafterfigures")
            elif isinstance(step, Heading):
                parts.append(self._heading(step, (margin or {}).get(place, "")))
            elif isinstance(step, Equation):
                lines = _run_of(Equation, steps, place)
                taken = len(lines)
                parts += self._equations(lines)
            elif text := self._step(step, TEXT_WIDTH):
                # Words stay with the figure, table or heading that they introduce.
                opens = place > 0 and isinstance(steps[place - 1], Heading)
                kept = isinstance(step, Note) and following and (opens or not isinstance(following, Heading))
                parts.append(text + (r"\nobreak" if kept else ""))
            place += taken
        return Latex("\n".join(parts))

    def _heading(self, heading: Heading, margin: str) -> str:
        title = self.words(f"{heading.topic}_heading", heading.facts)
        if heading.level > 1:
            return rf"\sgpart{{{title}}}"
        if heading.level == 0:
            return "\n" + rf"\sgchapter{{{title}}}"
        self.sections += 1
        return "\n" + rf"\sgsection{{{self.sections}}}{{{title}}}{{{margin}}}"

    def _step(self, step: Step, room: float) -> str:
        if isinstance(step, Equation):
            return rf"\sgline{{{self._equation(step, room)}}}"
        if isinstance(step, Note):
            text = self._note(step) if step.essential or self.style.detail == "full" else ""
            return text and text + r"\par"
        if isinstance(step, Relation):
            notation = DisplayNotation(step.formula, room - _INDENT)
            label = rf"\sgnumber{{{step.label}}}" if step.label else ""
            sides = rf"{notation(step.left)} \sgeq {notation(step.right)}"
            line = rf"\sgline{{{self._lead(step.lead)}$\displaystyle {sides}${label}}}"
            return line + r"\nobreak" * step.formula  # the same equation in numbers follows
        if isinstance(step, Distribution):
            return tables.distribution(step, self.words)
        if isinstance(step, Table):
            return tables.plain_grid(step, self.words).latex()
        assert isinstance(step, Answers)
        return tables.answers_grid(step, self.words).latex()

    def _note(self, note: Note) -> str:
        return self.words(note.topic, note.facts)

    def _lead(self, lead: Note | None) -> str:
        return rf"\sglead{{{self._note(lead)}}}" if lead else ""

    def _equations(self, lines: list[Equation]) -> list[str]:
        """Short lines go two to a row."""
        texts: list[tuple[str, str]] = []  # each with the topic of its lead
        for line in lines:
            text = self._equation(line, TEXT_WIDTH)
            if line.runs_on and texts and width(text) < _TWO_LINES / 2:
                texts[-1] = rf"{texts[-1][0]},\sgrunon\mbox{{{text}}}", texts[-1][1]
            else:
                texts.append((text, line.lead.topic if line.lead else ""))
        rows: list[str] = []
        waiting, waiting_topic, room = "", "", 0.0
        for text, topic in texts:
            size = width(text) if len(text) < _LONGEST_SHORT_SOURCE else _TWO_LINES
            # A lead would seem to cover a bare line beside it.
            if size < room and bool(topic) == bool(waiting_topic):
                rows[-1], room = rf"\sgpair{{{waiting}}}{{{text}}}", 0.0
            else:
                rows.append(rf"\sgline{{{text}}}")
                waiting, waiting_topic, room = text, topic, _TWO_LINES - max(size, _TWO_LINES / 2)
        return rows

    def _equation(self, line: Equation, room: float) -> str:
        numbers = DisplayNotation(False, room - _INDENT)
        forms = [DisplayNotation(True, room - _INDENT)(line.expression)] if line.formula else []
        forms += [numbers(form) for form in (line.expression, line.via, line.result) if form is not None]
        name = numbers(line.name)
        shown = [form for form in tables.distinct(forms) if form != name]
        if line.unit and isinstance(line.result, Sum):
            shown[-1] = numbers.bracket(shown[-1])  # the unit belongs to every term
        chain = name + r" \sgfirsteq " + r" \sgeq ".join(shown)
        after = rf"\,{unit(line.unit)}" if line.unit and line.result.value else ""
        after += rf"\sgremark{{{self._note(line.remark)}}}" if line.remark else ""
        return rf"{self._lead(line.lead)}$\displaystyle {chain}${after}"

    def _beside(self, figure: Figure, steps: Sequence[Step], heading: str = "") -> str:
        """Lines stand beside the figure only as far down as it goes; the rest can break across pages."""
        scene = draw(figure.illustration)
        if scene.width > TEXT_WIDTH - _LEAST_BESIDE:
            above = heading + self._figures([figure]) + r"\nobreak\sgafterfigures"
            return "\n".join([above, self.typeset(steps)])
        beside: list[str] = []
        height = _LINE * bool(heading)
        for step in steps:
            text = self._step(step, TEXT_WIDTH - scene.width - 8) if height <= scene.height else None
            if text is None or len(text) > _LONGEST_BESIDE:
                break
            beside.append(text)
            height += 0 if isinstance(step, Note) else _TALL_LINE if r"\frac" in beside[-1] else _LINE
        below = [
            self._step(step, TEXT_WIDTH) + r"\nobreak" * isinstance(step, Note)
            for step in steps[len(beside) :]
        ]
        drawn = picture(scene)
        if figure.caption:
            drawn = (
                rf"\sgstack{{{scene.width:.1f}bp}}{{{drawn}}}{{\sgcaption{{{self._note(figure.caption)}}}}}"
            )
        box = rf"\sgbeside{{{scene.width:.1f}}}{{{drawn}}}{{{heading}{' '.join(beside)}}}"
        return "\n".join([box, *below])

    def _figures(self, figures: list[Figure]) -> str:
        """Narrow figures go two to a row."""
        rows: list[list[tuple[Figure, Scene]]] = []
        for figure in figures:
            scene = draw(figure.illustration)
            if rows and len(rows[-1]) == 1 and max(rows[-1][0][1].width, scene.width) <= TEXT_WIDTH / 2 - 4:
                rows[-1].append((figure, scene))
            else:
                rows.append([(figure, scene)])
        parts = []
        stacked = 0.0
        for row in rows:
            tallest = max(scene.height for _, scene in row)
            boxes = []
            for figure, scene in row:
                caption = rf"\sgcaption{{{self._note(figure.caption)}}}" if figure.caption else ""
                room = TEXT_WIDTH / len(row) - 4
                levelled = rf"\vrule width0pt height{tallest:.1f}bp{picture(scene)}"
                boxes.append(rf"\sgstack{{{room:.0f}bp}}{{{levelled}}}{{{caption}}}")
            stacked = stacked + tallest if row[-1][0].joins_next else 0.0
            parts.append(
                r"\sgfigures{" + r"\hss".join(boxes) + "}" + (r"\nobreak" if 0 < stacked < 300 else "")
            )
        for figure in (figure for row in rows for figure, scene in row if scene.lost):
            # A question must still give all its data.
            problem = figure.illustration.problem if isinstance(figure.illustration, ProblemFigure) else None
            parts.append(self.words("crowded", {"problem": problem}) + r"\par")
        return "\n".join(parts)


# A document is given one of these, so that a page for a browser can set the steps in its own way.
Typesetters = Callable[[Templates, Style], Typesetter]
