"""Steps into the body of a LaTeX document."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any, TypeVar

from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw
from solutiongen.model.style import Style
from solutiongen.rendering.latex import tables
from solutiongen.rendering.latex.grids import TEXT_WIDTH
from solutiongen.rendering.latex.maths import DisplayNotation, unit, width
from solutiongen.rendering.latex.matrices import matrices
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
    Matrices,
    Note,
    Relation,
    Step,
    Table,
)

_LINE, _TALL_LINE = 15.0, 27.0  # points, without and with a built-up fraction
_TWO_LINES = 550.0  # by the generous estimate; TeX then measures whether they really fit
_LONGEST_SHORT_SOURCE = 260
_LONGEST_BESIDE = 1200  # characters of source
_LEAST_BESIDE = 185.0  # points; with less room, the lines go under the figure
_INDENT = 60.0
_ROW = 12.5  # of a table
_WIDEST_ABREAST = 92.0  # of a figure that shares half the width with its lines
_MOST_KEPT_TOGETHER = 540.0


Kind = TypeVar("Kind")


def _run_of(kind: type[Kind], steps: Sequence[Step], place: int) -> list[Kind]:
    """The steps of one kind that follow each other from `place` on."""
    run: list[Kind] = []
    while place < len(steps) and isinstance(step := steps[place], kind):
        run.append(step)
        place += 1
    return run


@dataclass(frozen=True)
class _Block:
    """A figure, the steps that stand beside it, and the heading of their part."""

    heading: Heading | None
    figure: Figure
    steps: Sequence[Step]

    @property
    def size(self) -> int:
        return bool(self.heading) + 1 + len(self.steps)

    @cached_property
    def scene(self) -> Scene:
        return draw(self.figure.illustration)


def _block_at(steps: Sequence[Step], place: int) -> _Block | None:
    first = steps[place] if place < len(steps) else None
    heading = first if isinstance(first, Heading) and first.level > 1 else None
    place += bool(heading)
    figure = steps[place] if place < len(steps) else None
    if isinstance(figure, Figure) and figure.beside:
        return _Block(heading, figure, steps[place + 1 : place + 1 + figure.beside])
    return None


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
            if block := _block_at(steps, place):
                taken = block.size
                other = _block_at(steps, place + taken)
                if other and (row := self._abreast(block, other)):
                    taken += other.size
                    parts.append(row)
                else:
                    parts.append(self._beside(block))
            elif isinstance(step, Figure):
                figures = list(takewhile(lambda figure: not figure.beside, _run_of(Figure, steps, place)))
                taken = len(figures)
                parts.append(self._figures(figures, steps[place + taken : place + taken + 2]))
            elif row := self._tables_abreast(steps[place : place + 4]):
                taken = 4
                parts.append(row)
            elif isinstance(step, Relation) and (both := self._with_its_numbers(step, following)):
                taken = 2
                parts.append(both)
            elif isinstance(step, Heading):
                if isinstance(following, Answers):
                    parts += self._room_for(following)
                parts.append(self._heading(step, (margin or {}).get(place, "")))
            elif isinstance(step, Equation):
                lines = _run_of(Equation, steps, place)
                taken = len(lines)
                parts += self._equations(lines, TEXT_WIDTH)
            elif text := self._step(step, TEXT_WIDTH):
                # Words stay with the figure, table or heading that they introduce.
                opens = place > 0 and isinstance(steps[place - 1], Heading)
                ends = isinstance(following, Heading) and (following.level < 2 or not opens)
                kept = isinstance(step, Note) and following and not (ends or isinstance(following, Note))
                parts.append(text + (r"\nobreak" if kept else ""))
            place += taken
        return Latex("\n".join(parts))

    def _room_for(self, box: Answers) -> list[str]:
        """A long box may break just before itself, so its heading asks for room for the first rows."""
        grid = tables.answers_on_paper(box, self.words)
        return [rf"\par\sgroom{{{70 + 70 * grid.row_height}pt}}"] if grid.breaks() else []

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
            line = rf"\sgline{{{self._relation(step, room)}}}"
            return line + r"\nobreak" * step.formula  # the same equation in numbers follows
        if isinstance(step, Distribution):
            return tables.distribution(step, self.words)
        if isinstance(step, Matrices):
            return matrices(step, room)
        if isinstance(step, Table):
            return tables.plain_grid(step, self.words).latex()
        assert isinstance(step, Answers)
        return tables.answers_on_paper(step, self.words).latex()

    def _with_its_numbers(self, line: Relation, after: Step | None) -> str:
        """An equation in symbols and the same in numbers share a row, if both are short."""
        if not (line.formula and isinstance(after, Relation)) or line.label or after.formula:
            return ""
        first, second = (self._relation(one, TEXT_WIDTH) for one in (line, after))
        return rf"\sgline{{{first},\sgrunon {second}}}" if width(first + second) < TEXT_WIDTH else ""

    def _relation(self, line: Relation, room: float) -> str:
        notation = DisplayNotation(line.formula, room - _INDENT)
        label = rf"\sgnumber{{{line.label}}}" if line.label else ""
        sides = rf"{notation(line.left)} \sgeq {notation(line.right)}"
        return rf"{self._lead(line.lead)}$\displaystyle {sides}${label}"

    def _note(self, note: Note) -> str:
        return self.words(note.topic, note.facts)

    def _lead(self, lead: Note | None) -> str:
        return rf"\sglead{{{self._note(lead)}}}" if lead else ""

    def _equations(self, lines: list[Equation], room: float) -> list[str]:
        """Short lines go two to a row."""
        both = _TWO_LINES * room / TEXT_WIDTH
        texts: list[tuple[str, bool]] = []  # each with whether it has a lead
        for line in lines:
            text = self._equation(line, room)
            if line.runs_on and texts and width(text) < room - 1.5 * _INDENT:
                texts[-1] = rf"{texts[-1][0]},\sgrunon\mbox{{{text}}}", texts[-1][1]
            else:
                texts.append((text, bool(line.lead)))
        rows: list[str] = []
        waiting, waiting_led, left = "", False, 0.0
        for text, led in texts:
            size = width(text) if len(text) < _LONGEST_SHORT_SOURCE else both
            # A lead would seem to cover a bare line beside it.
            if size < left and led >= waiting_led:
                rows[-1], left = rf"\sgpair{{{waiting}}}{{{text}}}", 0.0
            else:
                rows.append(rf"\sgline{{{text}}}")
                waiting, waiting_led, left = text, led, both - size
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

    def _beside(self, block: _Block) -> str:
        """Lines stand beside the figure only as far down as it goes; the rest can break across pages."""
        if block.scene.width > TEXT_WIDTH - _LEAST_BESIDE:
            heading = self._heading(block.heading, "") if block.heading else ""
            above = heading + self._figures([block.figure], (), kept=True)
            return "\n".join([above, self.typeset(block.steps)])
        box, below = self._box(block, TEXT_WIDTH)
        return "\n".join([rf"\sgbeside{box}", self.typeset(below)])

    def _abreast(self, one: _Block, other: _Block) -> str:
        """Two tall, narrow figures share a row, each with its few lines."""
        for block in (one, other):
            few = len(block.steps) <= 3 and all(
                isinstance(step, Equation) and width(self._equation(step, TEXT_WIDTH)) < _TWO_LINES / 2
                for step in block.steps
            )
            if not (block.heading and few and block.scene.width <= _WIDEST_ABREAST):
                return ""
        (left, below), (right, more) = (self._box(block, TEXT_WIDTH / 2 - 6) for block in (one, other))
        return "" if below or more else rf"\sgabreast{{\sgbeside{left}}}{{\sgbeside{right}}}"

    def _tables_abreast(self, steps: Sequence[Step]) -> str:
        """So do two narrow tables, each under its heading."""
        halves = []
        for heading, table in zip(steps[::2], steps[1::2], strict=False):
            if isinstance(heading, Heading) and heading.level > 1 and isinstance(table, Distribution):
                grid = tables.distribution_grid(table, self.words)
                if not table.factor and grid.room() - sum(grid.widths()) > TEXT_WIDTH / 2 + 6:
                    title = self.words(f"{heading.topic}_heading", heading.facts)
                    grid.most_rows = len(grid.head) + len(grid.body)
                    halves.append(rf"{{\centerline{{\bfseries {title}}}\vskip4pt{grid.latex()}}}")
        return r"\sgabreast" + "".join(halves) if len(halves) == 2 else ""

    def _box(self, block: _Block, room: float) -> tuple[str, Sequence[Step]]:
        """The arguments of the macro that sets lines beside a figure, and the steps left over."""
        scene, caption, steps = block.scene, block.figure.caption, block.steps
        room -= scene.width + 8
        rows = [self._heading(block.heading, "")] if block.heading else []
        height, place = _LINE * len(rows), 0
        while place < len(steps) and height <= scene.height:
            step, run = steps[place], _run_of(Equation, steps, place)[:2]
            texts = self._equations(run, room) if len(run) == 2 else []
            taken = 2 if len(texts) == 1 else 1
            if isinstance(step, Heading | Figure | Table | Distribution | Matrices):
                break
            text = texts[0] if taken == 2 else self._step(step, room)
            if len(text) > _LONGEST_BESIDE:
                break
            rows.append(text)
            place += taken
            height += 0 if isinstance(step, Note) else _TALL_LINE if r"\frac" in text else _LINE
        drawn = picture(scene)
        if caption:
            drawn = rf"\sgstack{{{scene.width:.1f}bp}}{{{drawn}}}{{\sgcaption{{{self._note(caption)}}}}}"
        return f"{{{scene.width:.1f}}}{{{drawn}}}{{{' '.join(rows)}}}", steps[place:]

    def _figures(self, figures: list[Figure], after: Sequence[Step], kept: bool = False) -> str:
        """Narrow figures go two to a row."""
        rows: list[list[tuple[Figure, Scene]]] = []
        for figure in figures:
            scene = draw(figure.illustration)
            if rows and len(rows[-1]) == 1 and max(rows[-1][0][1].width, scene.width) <= TEXT_WIDTH / 2 - 4:
                rows[-1].append((figure, scene))
            else:
                rows.append([(figure, scene)])
        parts = []
        stacked = together = 0.0
        for row in rows:
            tallest = max(scene.height for _, scene in row)
            boxes = []
            for figure, scene in row:
                caption = rf"\sgcaption{{{self._note(figure.caption)}}}" if figure.caption else ""
                room = TEXT_WIDTH / len(row) - 4
                levelled = rf"\vrule width0pt height{tallest:.1f}bp{picture(scene)}"
                boxes.append(rf"\sgstack{{{room:.0f}bp}}{{{levelled}}}{{{caption}}}")
            together = stacked + tallest
            stacked = stacked + tallest if row[-1][0].joins_next else 0.0
            parts.append(
                r"\sgfigures{" + r"\hss".join(boxes) + "}" + (r"\nobreak" if 0 < stacked < 300 else "")
            )
        for figure in [figure for row in rows for figure, scene in row if scene.lost][:1]:
            # A question must still give all its data.
            problem = figure.illustration.problem if isinstance(figure.illustration, ProblemFigure) else None
            parts.append(self.words("crowded", {"problem": problem}) + r"\par")
        if after and isinstance(box := after[-1], Answers) and isinstance(after[0], Heading):
            # The last figures go with the answers, which would otherwise stand alone on a page.
            grid = tables.answers_on_paper(box, self.words)
            if not grid.breaks() and together + _ROW * len(grid.body) < _MOST_KEPT_TOGETHER:
                return "\n".join(parts) + r"\nobreak"
        kept = kept or any(isinstance(step, Table) for step in after[:1])
        return "\n".join(parts) + r"\nobreak" * kept + r"\sgafterfigures"


# A document is given one of these, so that a page for a browser can set the steps in its own way.
Typesetters = Callable[[Templates, Style], Typesetter]
