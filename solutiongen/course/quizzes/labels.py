"""The words beside a blank: what it asks for, in which unit, and which way is positive."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solutiongen.course.marking.numbers import AskedNumber, symbol_of
from solutiongen.course.quizzes.markup import without_mathml
from solutiongen.mechanics.slips.slip import Slip
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, Value, lettered
from solutiongen.rendering.html.prose import Prose
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Letter
from solutiongen.working.printed_values import given

_MOVEMENTS = ("rotation", "sway", "slope", "movement")
_POSITIVE = {"H": "right", "u": "right", "R": "up", "v": "up", "N": "tension", "M": "turn", "theta": "turn"}
_AT_A_SECTION = {"V": "shear", "M": "bending", "theta": "slope", "delta": "deflection"}


@dataclass(frozen=True)
class Label:
    """Each piece is HTML."""

    part: str  # a, b, c..., if the problem has parts
    group: str
    name: str
    unit: str  # with any letters that the number multiplies
    hint: str


class Labeller:
    def __init__(
        self, solution: WorkedSolution, numbers: Sequence[AskedNumber], templates: Templates
    ) -> None:
        self.problem, self.numbers, self.templates = solution.problem, numbers, templates
        self.prose = Prose()

    def words(self, topic: str, **facts: Any) -> str:
        return without_mathml(self.prose.inline(self._latex(topic, facts)))

    def _latex(self, topic: str, facts: Mapping[str, Any]) -> Latex:
        return self.templates.words(topic, {"style": self.problem.style, **facts})

    def label(self, number: AskedNumber, factor: Value) -> Label:
        answer = number.answer
        if number.kind == "count":
            if isinstance(number.marked, Letter):
                return Label(answer.part, self._group(number), self.words("quiz_stable"), "", "")
            return self.degree(number)
        # A section's place is given, and a peak's is another answer.
        is_given = number.group == "sections" and any(
            n.answer is answer and n.is_place and not n.item for n in self.numbers
        )
        name = self.words(
            "quiz_place" if number.is_place else "quiz_name",
            name=answer.name,
            at=answer.marked_at if is_given else (),
            among=self._among(number),
            of_load=number.group == "ordinates",
        )
        rigidity = self.problem.structure.factored_rigidity if number.kind in _MOVEMENTS else None
        unit = self.words(
            "quiz_unit",
            unit="" if number.is_place else answer.unit,
            origin=answer.marked_at[1:] if number.is_place else (),
            factor=given(factor) if lettered(factor) else None,
            rigidity=rigidity,
        )
        way, member = self._positive(number)
        hint = self.words(
            "quiz_positive",
            way=way,
            member=member,
            level=bool(member and not member.dy and member.dx > 0),
            beyond=is_given and way in ("shear", "bending"),
            at_end=bool(answer.place and answer.place.at == answer.place.member.length),
            units=self.problem.units if rigidity and factor == ONE and not self.problem.alphabet else None,
        )
        return Label(answer.part, self._group(number), name, unit, hint)

    def degree(self, number: AskedNumber) -> Label:
        name, hint = self.words("quiz_degree"), self.words("quiz_degree_hint")
        return Label(number.answer.part, self._group(number), name, "", hint)

    def advice(self, slips: Sequence[Slip], opposite: bool) -> str:
        worded = [[self._latex(note.topic, note.facts) for note in (s.label, s.advice)] for s in slips]
        return self.words("quiz_advice", slips=worded, opposite=opposite)

    def _group(self, number: AskedNumber) -> str:
        return self.words(f"{number.group}_group")

    def _among(self, number: AskedNumber) -> tuple[int, int, str] | None:
        """Which of how many peaks in its member, counting from which joint."""
        place = number.answer.place
        if number.group != "peaks" or not place:
            return None
        peaks = [n for n in self.numbers if n.group == "peaks" and n.is_place]
        own = [n for n in peaks if n.answer.place and n.answer.place.member == place.member]
        ranks = [n.answer is number.answer for n in sorted(own, key=lambda n: n.value)]
        return (ranks.index(True) + 1, len(own), place.member.start.name) if len(own) > 1 else None

    def _positive(self, number: AskedNumber) -> tuple[str, Member | None]:
        """It is told from what is asked, never from the answer, which it would give away."""
        answer, symbol = number.answer, symbol_of(number.answer)
        if number.kind == "distance" or symbol is None:
            return "", None
        if answer.named:
            return _POSITIVE[answer.named.letter], None
        if answer.place:
            return _AT_A_SECTION[symbol.name], answer.place.member
        last = answer.name[-1]
        assert isinstance(last, Letter)
        assert self.problem.influence
        name = f"{last.name}_{last.sub.removesuffix(',max').removesuffix(',min')}"
        effect = next(effect for effect in self.problem.influence.effects if effect.name == name)
        if effect.named:
            return _POSITIVE[effect.letter], None
        return "shear" if effect.kind == "shear" else "bending", effect.member
