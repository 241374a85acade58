"""Sentences and lines of working as LaTeX, for a column of a given width."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import ceil
from typing import Any, TypeGuard

from solutiongen.model.style import Style
from solutiongen.rendering.latex.grids import TEXT_WIDTH
from solutiongen.rendering.latex.line_breaks import with_breaks
from solutiongen.rendering.latex.maths import DisplayNotation, unit, width
from solutiongen.rendering.latex.page_breaks import Piece
from solutiongen.rendering.latex.tables import distinct
from solutiongen.rendering.templates import Templates
from solutiongen.working.expression import Sum
from solutiongen.working.steps import Equation, Note, Relation, Step

LINE, _TALL_LINE = 14.0, 26.0  # points, without and with a built-up fraction
TWO_LINES = 550.0  # by the generous estimate; TeX then measures whether they really fit
_LONGEST_SHORT_SOURCE = 260
_INDENT = 60.0
_CHARACTER, _CHARACTER_OF_MATHS = 4.2, 2.5  # the points that one of the source takes, on average


def words_piece(latex: str, room: float = TEXT_WIDTH) -> Piece:
    return Piece("words", latex + r"\par", 3 + 12 * ceil(len(latex) * _CHARACTER / room))


def line_piece(latex: str, room: float) -> Piece:
    rows = ceil(len(latex) * _CHARACTER_OF_MATHS / room)
    tall = min(rows, latex.count(r"\frac"))
    return Piece("line", with_breaks(latex, room), tall * _TALL_LINE + (rows - tall) * LINE)


def _is_root(step: Step | None) -> TypeGuard[Equation]:
    return isinstance(step, Equation) and step.lead is not None and step.lead.topic == "hence"


class LineSetter:
    def __init__(self, templates: Templates, style: Style) -> None:
        self.templates, self.style = templates, style
        self._words = templates.in_style(style)
        self._tried: dict[tuple[int, float], tuple[Equation, str]] = {}  # a line is tried in several rows

    def words(self, topic: str, facts: Mapping[str, Any]) -> str:
        return self._words(topic, facts)

    def _note(self, note: Note) -> str:
        return self.words(note.topic, note.facts)

    def _lead(self, lead: Note | None) -> str:
        return rf"\sglead{{{self._note(lead)}}}" if lead else ""

    def _line(self, step: Note | Equation | Relation, room: float) -> Piece | None:
        if isinstance(step, Note):
            text = self._note(step) if step.essential or self.style.detail == "full" else ""
            return words_piece(text, room) if text else None
        if isinstance(step, Equation):
            return line_piece(rf"\sgline{{{self._equation(step, room)}}}", room)
        piece = line_piece(rf"\sgline{{{self._relation(step, room)}}}", room)
        piece.kept = step.formula  # the same equation in numbers follows
        return piece

    def _with_its_sequel(self, steps: Sequence[Step], room: float) -> Piece | None:
        """An equation shares its row with the same in numbers, or with its root, if both are short."""
        line, after, then = [*steps, None, None][:3]
        if not isinstance(line, Relation) or line.label:
            return None
        if line.formula and isinstance(after, Relation) and not after.formula:
            second = self._relation(after, room)
        elif _is_root(after) and not (line.formula or (isinstance(then, Equation) and then.runs_on)):
            second = rf"\mbox{{{self._equation(after, room)}}}"
        else:
            return None
        first = self._relation(line, room)
        # The estimate is generous to a root's lead and remark, and TeX can still break between the two.
        if width(first + second) >= room * (1.1 if _is_root(after) else 1):
            return None
        both = rf"\sgline{{{first},\sgrunon {second}}}"
        return Piece("line", both, _TALL_LINE if r"\frac" in both else LINE)

    def _equations(self, lines: list[Equation], room: float) -> list[Piece]:
        """Short lines go two to a row."""
        both = TWO_LINES * room / TEXT_WIDTH
        texts: list[tuple[str, bool]] = []  # each with whether it has a lead
        for line in lines:
            text = self._equation(line, room)
            if line.runs_on and texts and width(text) < room - 1.5 * _INDENT:
                texts[-1] = rf"{texts[-1][0]},\sgrunon\mbox{{{text}}}", texts[-1][1]
            else:
                texts.append((text, bool(line.lead)))
        # A user's copy of the first preamble has an \sgpair that takes the whole width of the page.
        macro = r"\sgpair" if room == TEXT_WIDTH else r"\sgpairbeside"
        rows: list[Piece] = []
        waiting, waiting_led, left = "", False, 0.0
        for text, led in texts:
            size = width(text) if len(texts) > 1 and len(text) < _LONGEST_SHORT_SOURCE else both
            row = line_piece(rf"\sgline{{{text}}}", room)
            # A lead would seem to cover a bare line beside it.
            if size < left and led >= waiting_led:
                pair = rf"{macro}{{{with_breaks(waiting, room)}}}{{{with_breaks(text, room)}}}"
                height = max(rows[-1].height, row.height)
                rows[-1], left = Piece("line", pair, height), 0.0
            else:
                rows.append(row)
                waiting, waiting_led, left = text, led, both - size
        return rows

    def _equation(self, line: Equation, room: float) -> str:
        if (key := (id(line), room)) not in self._tried:
            self._tried[key] = line, self._chain(line, room)
        return self._tried[key][1]

    def _chain(self, line: Equation, room: float) -> str:
        numbers = DisplayNotation(False, room - _INDENT)
        forms = [DisplayNotation(True, room - _INDENT)(line.expression)] if line.formula else []
        forms += [numbers(form) for form in (line.expression, line.via, line.result) if form is not None]
        name = numbers(line.name)
        shown = [form for form in distinct(forms) if form != name]
        if line.unit and isinstance(line.result, Sum):
            shown[-1] = numbers.bracket(shown[-1])  # the unit belongs to every term
        chain = name + r" \sgfirsteq " + r" \sgeq ".join(shown)
        after = rf"\,{unit(line.unit)}" if line.unit and line.result.value else ""
        after += rf"\sgremark{{{self._note(line.remark)}}}" if line.remark else ""
        return rf"{self._lead(line.lead)}$\displaystyle {chain}${after}"

    def _relation(self, line: Relation, room: float) -> str:
        notation = DisplayNotation(line.formula, room - _INDENT)
        label = rf"\sgnumber{{{line.label}}}" if line.label else ""
        sides = rf"{notation(line.left)} \sgeq {notation(line.right)}"
        return rf"{self._lead(line.lead)}$\displaystyle {sides}${label}"
