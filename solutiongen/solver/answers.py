"""The box of answers: what the working arrived at, beside the exact values."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from solutiongen.exact.spans import Extreme
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.exact_values import exact_at_section, exact_displacement, exact_value
from solutiongen.mechanics.forces.reactions import force_axes, reaction_letter
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, sample
from solutiongen.solver import topics
from solutiongen.working.expression import Expr, Letter, X, as_printed
from solutiongen.working.notation import plain_text
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.steps import Answer, Answers, Table
from solutiongen.working.text import Text, Unit

_TOPICS = ("end_moments", "reactions", "peaks", "contraflexure", "movements", "sections")
_SENSES = {
    "x": ("right", "left"),
    "y": ("up", "down"),
    "moment": ("clockwise", "anticlockwise"),
    # By the way that a member's right-hand side faces: the side that a positive moment stretches.
    "bends down": ("sagging", "hogging"),
    "bends up": ("hogging", "sagging"),
    "bends right": ("stretches right", "stretches left"),
    "bends left": ("stretches left", "stretches right"),
    "moves down": ("down", "up"),
    "moves up": ("up", "down"),
    "moves right": ("right", "left"),
    "moves left": ("left", "right"),
}


def _facing(member: Member) -> str:
    if abs(float(member.dx)) >= abs(float(member.dy)) / 2:
        return "down" if float(member.dx) > 0 else "up"
    return "right" if float(member.dy) > 0 else "left"


def answers(analysis: Analysis, worked: Worked, by_statics: bool) -> Answers:
    """A question in statics asks for the points of contraflexure; elsewhere the diagram is enough."""
    box = _Box(analysis, worked)
    groups = (
        box.end_moments(),
        box.reactions(),
        box.peaks(),
        box.contraflexure() if by_statics else (),
        box.movements(),
        box.sections(),
    )
    return Answers(
        {topic: rows for topic, group in zip(_TOPICS, groups, strict=True) if (rows := list(group))}
    )


class _Box:
    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        self.analysis, self.worked = analysis, worked
        self.working, self.exact = analysis.working, analysis.working.exact
        self.figures = self.working.digits + 2
        self.moment, self.force = self.working.unit(1, 1), self.working.unit(1, 0)

    def end_moments(self) -> Iterator[Answer]:
        for end in self.analysis.structure.ends:
            found, value = self.worked.end_moments[end], self.exact.end_moments[end]
            if value or found.value:
                yield self._answer(
                    (end_moment(end),), found, value, self.moment, "moment", self.working.clockwise
                )

    def reactions(self) -> Iterator[Answer]:
        for (joint, part), value in self.exact.forces.reactions.items():
            name = (reaction_letter(joint, part),)
            if value is None:
                yield Answer(name, None, None)
            elif part != "x" or "x" in force_axes(self.analysis):
                unit, sign = (self.moment, self.working.clockwise) if part == "moment" else (self.force, 1)
                yield self._answer(name, self.worked.reactions[joint, part], value, unit, part, sign)

    def peaks(self) -> Iterator[Answer]:
        for member, peaks in self.worked.peaks.items():
            if not (peaks and (candidates := self.exact.spans[member].moment.candidates())):
                continue
            for peak, x in peaks:
                true = _nearest(candidates, peak.value * self.working.sagging, x.value, member)
                row = self._bending(Letter("M", "peak"), member, peak, true.value)
                if is_unwieldy(x):
                    yield row
                    yield self._answer(
                        ("at ", X, f" from {member.start.name}"), x, true.at, self.working.unit(0, 1)
                    )
                else:
                    yield self._placed(row, member, x)

    def contraflexure(self) -> Iterator[Answer]:
        for member, places in self.worked.contraflexure.items():
            for found, true in zip(places, self.exact.spans[member].contraflexure or (), strict=True):
                if found:
                    name = Letter("x", "0"), f" in {member.name}, from {member.start.name}"
                    yield self._answer(name, found, true, self.working.unit(0, 1))

    def movements(self) -> Iterator[Answer]:
        for joint, rotation in self.worked.rotations.items():
            if joint in self.exact.rotations:
                value = self.exact.rotations[joint]
                yield self._movement(
                    (Letter("theta", joint),), rotation, value, "moment", self.working.clockwise
                )
        for number, (prop, size) in enumerate(self.worked.movements.items(), 1):
            name = Letter("Delta", str(number) * (len(self.worked.movements) > 1)), f" at {prop.joint}"
            value = self.exact.movements.get(prop, ZERO) * page_sign(prop)
            yield self._movement(name, size, value, "x" if prop.axis == "x" else "moves down")

    def sections(self) -> Iterator[Answer]:
        for section, found in zip(self.working.problem.sections, self.worked.sections, strict=True):
            member, values = section.member, exact_at_section(self.working, section.member, section.at)
            where = f" in {member.name}"
            rows = (
                self._answer((Letter("V"), where), found.shear, values["shear"], self.force),
                self._bending(Letter("M"), member, found.moment, values["moment"]),
                self._movement((Letter("theta"), where), found.slope, values["slope"], "moment"),
                self._deflection(Letter("delta"), member, found.deflection, values["deflection"]),
            )
            yield from (self._placed(row, member, found.at) for row in rows)
        if self.worked.largest_deflection and self.exact.largest_deflection:
            member, x, size = self.worked.largest_deflection
            row = self._deflection(
                Letter("delta", "max"), member, size, self.exact.largest_deflection[1].value
            )
            yield self._placed(row, member, x)

    def _sense(self, kind: str, value: Value) -> str:
        """Left out where the letters leave the sign open."""
        alphabet = self.working.problem.alphabet
        guesses = alphabet.guesses if alphabet else 0
        word = _SENSES[kind][value < ZERO] if value and kind else ""
        return word if not alphabet or alphabet.guesses == guesses else ""

    def _answer(
        self, name: Text, found: Expr, value: Value, unit: str, kind: str = "", sign: int = 1
    ) -> Answer:
        """`value` is in the fixed signs of the exact solution, and `sign` turns it into the course's."""
        sense = self._sense(kind, value) if found.value else ""
        return Answer(
            name, as_printed(found), exact_value(self.working, value * sign, self.figures), unit, sense
        )

    def _bending(self, letter: Letter, member: Member, found: Expr, value: Value) -> Answer:
        name, kind = (letter, f" in {member.name}"), f"bends {_facing(member)}"
        return self._answer(name, found, value, self.moment, kind, self.working.sagging)

    def _movement(self, name: Text, found: Displacement, value: Value, kind: str, sign: int = 1) -> Answer:
        size, _ = exact_displacement(self.working, value * sign, self.figures, angle=kind == "moment")
        return Answer(name, found.shown, size, found.unit, self._sense(kind, value))

    def _deflection(self, letter: Letter, member: Member, found: Displacement, value: Value) -> Answer:
        return self._movement((letter, f" in {member.name}"), found, value, f"moves {_facing(member)}")

    def _placed(self, row: Answer, member: Member, x: Expr) -> Answer:
        row.at = as_printed(x), Unit(self.working.unit(0, 1)), f" from {member.start.name}"
        return row


def comparison(boxes: dict[str, Answers]) -> Table:
    """The answers of several methods side by side."""
    rows: dict[tuple[str, str, int], dict[str, Answer]] = {}
    for method, box in boxes.items():
        for topic, group in box.groups.items():
            seen: Counter[str] = Counter()
            for answer in group:
                name = "".join(
                    plain_text(part) if isinstance(part, Expr) else str(part) for part in answer.name
                )
                seen[name] += 1
                rows.setdefault((topic, name, seen[name]), {})[method] = answer
    table = topics.comparison_columns(methods=list(boxes))
    for topic in _TOPICS:
        table.rules.add(len(table.rows))
        for row in (row for key, row in rows.items() if key[0] == topic):
            first = next(iter(row.values()))
            values = [*(row[method].worked if method in row else None for method in boxes), first.exact]
            label = topics.compared(name=first.name, at=first.at, unit=first.unit)
            table.rows.append([label, *(("–",) if value is None else (value,) for value in values)])
    return table


def _nearest(candidates: list[Extreme], moment: Value, x: Value, member: Member) -> Extreme:
    """The exact moment that a worked one stands for: at the same place, and on the same side of a jump."""
    scale = max(abs(sample(c.value)) for c in candidates) or ONE
    return min(
        candidates,
        key=lambda c: abs(sample(c.at - x)) / sample(member.length) + abs(sample(c.value - moment)) / scale,
    )
