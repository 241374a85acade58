"""Steps into the body of a LaTeX document."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import TypeVar

from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw
from solutiongen.model.style import Style
from solutiongen.rendering.latex import distributions, tables
from solutiongen.rendering.latex.figure_rows import figure_rows
from solutiongen.rendering.latex.grids import TEXT_WIDTH
from solutiongen.rendering.latex.line_breaks import holds_its_terms
from solutiongen.rendering.latex.lines import LINE, TWO_LINES, LineSetter, words_piece
from solutiongen.rendering.latex.maths import width
from solutiongen.rendering.latex.matrices import matrices
from solutiongen.rendering.latex.page_breaks import Piece, joined
from solutiongen.rendering.latex.pictures import picture
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.working.illustrations import FreeBody, ProblemFigure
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

_HALF = TEXT_WIDTH / 2 - 6
_LONGEST_BESIDE = 1500  # characters of source
_LEAST_FOR_LINES, _LEAST_FOR_WORDS = 177.0, 140.0  # points; with less room, they go under the figure
_WIDEST_ABREAST = 92.0  # of a figure that shares half the width with its lines
_HEADINGS = {0: 40.0, 1: 26.0, 2: 18.0}  # level -> height
_TRIAL = 14.0  # a line beside a figure is checked after it is set, so it may try for a wider fraction
_SPACE = 8.0  # above and below a figure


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

    def room_in(self, column: float) -> float:
        """What the figure leaves for its lines."""
        return column - self.scene.width - 8


def _block_at(steps: Sequence[Step], place: int) -> _Block | None:
    first = steps[place] if place < len(steps) else None
    heading = first if isinstance(first, Heading) and first.level > 1 else None
    place += bool(heading)
    figure = steps[place] if place < len(steps) else None
    if not isinstance(figure, Figure):
        return None
    if figure.beside or not isinstance(figure.illustration, FreeBody):
        own = steps[place + 1 : place + 1 + figure.beside]
    else:  # a free body takes the equations after it, though the working gave it none
        own = list(takewhile(lambda step: isinstance(step, Note | Equation | Relation), steps[place + 1 :]))
        while own and isinstance(own[-1], Note):
            own.pop()
    return _Block(heading, figure, own) if own else None


def _introduces(steps: Sequence[Step], place: int) -> bool:
    """Whether a note stays with the line, figure, table or heading after it."""
    following = steps[place + 1] if place + 1 < len(steps) else None
    if isinstance(following, Heading):
        return following.level > 1 and place > 0 and isinstance(steps[place - 1], Heading)
    return following is not None and not isinstance(following, Note)


class Typesetter(LineSetter):
    def __init__(self, templates: Templates, style: Style) -> None:
        super().__init__(templates, style)
        self.sections = 0

    def typeset(self, steps: Sequence[Step], margin: Mapping[int, str] | None = None) -> Latex:
        """`margin` puts LaTeX, such as marks, beside the section headings at those places in `steps`."""
        return Latex(joined(self._pieces(steps, margin or {})))

    def _pieces(self, steps: Sequence[Step], margin: Mapping[int, str]) -> list[Piece]:
        pieces = []
        place, other = 0, None
        while place < len(steps):
            step, taken = steps[place], 1
            if block := other or _block_at(steps, place):
                taken = block.size
                other = _block_at(steps, place + taken)
                if other and (row := self._abreast(block, other)):
                    taken, other = taken + other.size, None
                    pieces.append(row)
                else:
                    pieces += self._beside(block)
            elif isinstance(step, Note) and (stated := self._statement(steps, place)):
                taken, own = stated
                pieces += own
            elif isinstance(step, Figure):
                figures = list(takewhile(lambda figure: not figure.beside, _run_of(Figure, steps, place)))
                taken = len(figures)
                pieces += figure_rows([(figure, draw(figure.illustration)) for figure in figures], self.words)
            elif isinstance(step, Heading) and (row := self._tables_abreast(steps[place : place + 4])):
                taken = 4
                pieces.append(row)
            elif row := self._with_its_sequel(steps[place : place + 3], TEXT_WIDTH):
                taken = 2
                pieces.append(row)
            elif isinstance(step, Heading):
                pieces.append(self._heading(step, margin.get(place, "")))
            elif isinstance(step, Equation):
                lines = _run_of(Equation, steps, place)
                taken = len(lines)
                pieces += self._equations(lines, TEXT_WIDTH)
            elif isinstance(step, Note | Relation):
                if piece := self._line(step, TEXT_WIDTH):
                    piece.kept |= isinstance(step, Note) and _introduces(steps, place)
                    pieces.append(piece)
            else:
                pieces += self._tabulated(step)
            place += taken
        return pieces

    def _heading(self, heading: Heading, margin: str = "") -> Piece:
        title = self.words(f"{heading.topic}_heading", heading.facts)
        if heading.level > 1:
            latex = rf"\sgpart{{{title}}}"
        elif heading.level == 0:
            latex = "\n" + rf"\sgchapter{{{title}}}"
        else:
            self.sections += 1
            latex = "\n" + rf"\sgsection{{{self.sections}}}{{{title}}}{{{margin}}}"
        return Piece("part" if heading.level > 1 else "section", latex, _HEADINGS[heading.level], kept=True)

    def _tabulated(self, step: Distribution | Matrices | Table | Answers) -> list[Piece]:
        if isinstance(step, Distribution):
            return distributions.distribution(step, self.words)
        if isinstance(step, Matrices):
            return matrices(step, TEXT_WIDTH)
        if isinstance(step, Table):
            return [tables.plain_grid(step, self.words).piece()]
        return [tables.answers_on_paper(step, self.words).piece()]

    def _beside(self, block: _Block) -> list[Piece]:
        """Lines stand beside the figure only as far down as it goes; the rest go under it."""
        only_words = all(isinstance(step, Note) for step in block.steps)
        least = _LEAST_FOR_WORDS if only_words else _LEAST_FOR_LINES
        if block.room_in(TEXT_WIDTH) >= least and not block.scene.lost:
            box, below = self._box(block, TEXT_WIDTH)
            if len(below) < len(block.steps):
                return [box, *self._pieces(below, {})]
        above = [self._heading(block.heading)] if block.heading else []
        above += figure_rows([(block.figure, block.scene)], self.words)
        below_it = self._pieces(block.steps, {})
        above[-1].kept = bool(below_it)
        return above + below_it

    def _statement(self, steps: Sequence[Step], place: int) -> tuple[int, list[Piece]] | None:
        """A solution's statement and signs stand beside a narrow figure. It gives how many steps it took."""
        figure = steps[place + 1] if 0 < place < len(steps) - 1 else None
        if not (isinstance(figure, Figure) and isinstance(figure.illustration, ProblemFigure)):
            return None
        problem = figure.illustration.problem
        if problem.text or problem.parts or figure.joins_next:  # a user's text may not suit a narrow column
            return None
        after = list(takewhile(lambda step: isinstance(step, Note | Equation), steps[place + 2 :]))
        block = _Block(None, figure, [steps[place], *after])
        if block.room_in(TEXT_WIDTH) >= _LEAST_FOR_LINES and not block.scene.lost:
            return block.size, self._beside(block)
        statement = self._pieces(block.steps[:1], {})
        for piece in statement:
            piece.kept = True
        return 2, statement + figure_rows([(figure, block.scene)], self.words)

    def _abreast(self, one: _Block, other: _Block) -> Piece | None:
        """Two tall, narrow figures share a row, each with its few lines."""
        if not all(
            b.heading and len(b.steps) <= 3 and b.scene.width <= _WIDEST_ABREAST for b in (one, other)
        ):
            return None
        for block in (one, other):
            room = block.room_in(_HALF) + _TRIAL
            for step in block.steps:
                if not isinstance(step, Equation) or width(self._equation(step, room)) >= TWO_LINES / 2:
                    return None
        (left, below), (right, more) = (self._box(block, _HALF) for block in (one, other))
        if below or more:
            return None
        latex = rf"\sgabreast{{{left.latex}}}{{{right.latex}}}"
        return Piece("figure", latex, max(left.height, right.height), spaced=True)

    def _tables_abreast(self, steps: Sequence[Step]) -> Piece | None:
        """So do two narrow tables, each under its heading."""
        halves, height = [], 0.0
        for heading, table in zip(steps[::2], steps[1::2], strict=False):
            if not (isinstance(heading, Heading) and heading.level > 1 and isinstance(table, Distribution)):
                return None
            if table.factor or not (grid := distributions.within(table, self.words, _HALF)) or grid.breaks():
                return None
            title = self.words(f"{heading.topic}_heading", heading.facts)
            halves.append(rf"{{\centerline{{\bfseries {title}}}\vskip4pt{grid.latex()}}}")
            height = max(height, grid.height() + LINE)
        return Piece("table", r"\sgabreast" + "".join(halves), height, spaced=True) if halves[1:] else None

    def _box(self, block: _Block, room: float) -> tuple[Piece, Sequence[Step]]:
        """A figure with lines beside it, and the steps left over."""
        scene, caption, steps = block.scene, block.figure.caption, block.steps
        room = block.room_in(room)
        drawn, depth = picture(scene), scene.height
        if caption:
            words = self._note(caption)
            drawn = rf"\sgstack{{{scene.width:.1f}bp}}{{{drawn}}}{{\sgcaption{{{words}}}}}"
            depth += words_piece(words, scene.width).height
        rows = [self._heading(block.heading)] if block.heading else []
        height, place = LINE * len(rows), 0
        row: Piece | None
        while place < len(steps) and height <= depth:
            step, run = steps[place], _run_of(Equation, steps, place)[:2]
            if not isinstance(step, Note | Equation | Relation):
                break
            if run:
                row, *more = self._equations(run, room + _TRIAL)
                taken = len(run) - len(more)
            elif row := self._with_its_sequel(steps[place : place + 3], room):
                taken = 2
            else:
                row, taken = self._line(step, room + _TRIAL), 1
            if row and (len(row.latex) > _LONGEST_BESIDE or not holds_its_terms(row.latex, room)):
                break
            place += taken
            if row:
                rows.append(row)
                height += row.height
        latex = rf"\sgbeside{{{scene.width:.1f}}}{{{drawn}}}{{{' '.join(row.latex for row in rows)}}}"
        return Piece("figure", latex, max(height, depth) + _SPACE, spaced=True), steps[place:]


# A document is given one of these, so that a page for a browser can set the steps in its own way.
Typesetters = Callable[[Templates, Style], Typesetter]
