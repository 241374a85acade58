"""The box of answers: what the working arrived at, beside the exact values."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from solutiongen.exact.spans import Extreme
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.exact_values import (
    exact_at_section,
    exact_displacement,
    exact_tension,
    exact_value,
)
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.methods import specialities
from solutiongen.model.asked import Asked, Named
from solutiongen.model.problem import Section
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, sample
from solutiongen.solver import topics
from solutiongen.working.expression import Expr, Letter, Number, X, as_printed, split_sign
from solutiongen.working.notation import plain_text
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.steps import Answer, Answers, Table
from solutiongen.working.text import Text, Unit

MARKED_FIGURES = 4
_ASKED_BY = {  # for each topic of answers that have no name, the groups of `find` that ask for it
    "classification": ("classification",),
    "peaks": ("peaks", "diagrams"),
    "contraflexure": ("diagrams",),
    "sections": ("sections",),
    "ordinates": ("influence lines",),
    "moving_loads": ("moving loads",),
}
_SENSES = {
    "x": ("right", "left"),
    "y": ("up", "down"),
    "moment": ("clockwise", "anticlockwise"),
    "axial": ("tension", "compression"),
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
    box, problem = _Box(analysis, worked), analysis.problem
    groups: dict[str, Iterable[Answer]] = {
        "end_moments": box.end_moments(),
        "reactions": box.reactions(),
        "bar_forces": box.bar_forces(),
        "axial_forces": box.axial_forces(),
        "peaks": box.peaks(),
        "contraflexure": box.contraflexure() if by_statics else (),
        "movements": box.movements(),
        "sections": box.sections(),
    }
    for speciality in specialities(problem.asked).values():
        own = speciality.answers(analysis.working, worked, MARKED_FIGURES)
        groups = {**own, **groups} if speciality.opens else {**groups, **own}
    kept: dict[str, list[Answer]] = {}
    for topic, group in groups.items():
        for answer in group:
            if not problem.find or _asks_for(problem.find, topic, answer):
                answer.part = next((p.label for p in problem.parts if _asks_for(p.asked, topic, answer)), "")
                kept.setdefault(topic, []).append(answer)
    return Answers(dict(sorted(kept.items(), key=lambda group: min(answer.part for answer in group[1]))))


def _asks_for(asked: Asked, topic: str, answer: Answer) -> bool:
    if answer.named:
        return answer.named in asked
    if isinstance(name := answer.name[0], Letter) and (name.name, name.sub) == ("delta", "max"):
        return "largest deflection" in asked
    return any(group in asked for group in _ASKED_BY.get(topic, ()))


class _Box:
    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        self.analysis, self.worked = analysis, worked
        self.working, self.exact = analysis.working, analysis.working.exact
        self.named = analysis.problem.asked.named()
        self.figures = self.working.digits + 2
        self.moment, self.force = self.working.unit(1, 1), self.working.unit(1, 0)

    def end_moments(self) -> Iterator[Answer]:
        for end in (end for end in self.analysis.structure.ends if end in self.worked.end_moments):
            found, value, named = (
                self.worked.end_moments[end],
                self.exact.end_moments[end],
                Named.at("M", end),
            )
            if value or found.value or named in self.named:
                yield self._named(named, found, value, self.moment, "moment", self.working.clockwise)

    def reactions(self) -> Iterator[Answer]:
        for (joint, part), value in self.exact.forces.reactions.items():
            named, found = Named.reaction(joint, part), self.worked.reactions.get((joint, part))
            shown = part != "x" or "x" in self.analysis.problem.force_axes or named in self.named
            if value is None or (found and shown):
                unit, sign = (self.moment, self.working.clockwise) if part == "moment" else (self.force, 1)
                yield self._named(named, found, value, unit, part, sign)

    def bar_forces(self) -> Iterator[Answer]:
        for bar in (bar for bar in self.analysis.structure.bars if bar in self.worked.bar_forces):
            named, value = Named.at("N", bar.ends[0]), self.exact.forces.tensions[bar]
            yield self._named(named, self.worked.bar_forces[bar], value, self.force, "axial")

    def axial_forces(self) -> Iterator[Answer]:
        for named in self.analysis.problem.asked.named("axial forces"):
            assert named.end
            found, value = self.worked.tensions.get(named.end), exact_tension(self.exact, named.end)
            if found or value is None:
                yield self._named(named, found, value, self.force, "axial")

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
                    yield self._placed(row, member, x, true.at)

    def contraflexure(self) -> Iterator[Answer]:
        for member, places in self.worked.contraflexure.items():
            for found, true in zip(places, self.exact.spans[member].contraflexure or (), strict=True):
                if found:
                    name = Letter("x", "0"), f" in {member.name}, from {member.start.name}"
                    yield self._answer(name, found, true, self.working.unit(0, 1))

    def movements(self) -> Iterator[Answer]:
        for joint, rotation in self.worked.rotations.items():
            if joint in self.exact.rotations:
                name, value = (Letter("theta", joint),), self.exact.rotations[joint]
                row = self._movement(name, rotation, value, "moment", self.working.clockwise)
                yield replace(row, named=Named("theta", joint))
        for number, (prop, size) in enumerate(self.worked.movements.items(), 1):
            value, sign = self.exact.movements.get(prop, ZERO), page_sign(prop)
            named = Named("u" if prop.axis == "x" else "v", prop.joint)
            if named in self.named or self.worked.by_components:
                found = size if sign > 0 else -size
                row = self._movement((Letter(named.letter, prop.joint),), found, value, prop.axis)
                yield replace(row, named=named)
            else:
                letter = Letter(
                    "Delta", str(number) * (len(self.worked.movements) > 1 or self.working.numbers_sways)
                )
                kind = "x" if prop.axis == "x" else "moves down"
                yield self._movement((letter, f" at {prop.joint}"), size, value * sign, kind)

    def sections(self) -> Iterator[Answer]:
        for section, found in zip(self.working.problem.sections, self.worked.sections, strict=False):
            member, values = section.member, exact_at_section(self.working, section.member, section.at)
            where = f" in {member.name}"
            rows = (
                self._answer((Letter("V"), where), found.shear, values["shear"], self.force),
                self._bending(Letter("M"), member, found.moment, values["moment"]),
                self._movement((Letter("theta"), where), found.slope, values["slope"], "moment"),
                self._deflection(Letter("delta"), member, found.deflection, values["deflection"]),
            )
            yield from (self._placed(row, member, found.at, section.at) for row in rows)
        if self.worked.largest_deflection and self.exact.largest_deflection:
            (member, x, size), true = self.worked.largest_deflection, self.exact.largest_deflection[1]
            row = self._deflection(Letter("delta", "max"), member, size, true.value)
            yield self._placed(row, member, x, true.at)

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
        exact, marked = (exact_value(self.working, value * sign, n) for n in (self.figures, MARKED_FIGURES))
        return Answer(name, _in_own_power(as_printed(found)), exact, unit, sense, marked=_padded(marked))

    def _named(
        self, named: Named, found: Expr | None, value: Value | None, unit: str, kind: str, sign: int = 1
    ) -> Answer:
        name = (Letter(named.letter, named.subscript),)
        if found is None or value is None:
            return Answer(name, None, None, named=named)
        answer = self._answer(name, found, value, unit, kind, sign)
        answer.named = named
        return answer

    def _bending(self, letter: Letter, member: Member, found: Expr, value: Value) -> Answer:
        name, kind = (letter, f" in {member.name}"), f"bends {_facing(member)}"
        return self._answer(name, found, value, self.moment, kind, self.working.sagging)

    def _movement(self, name: Text, found: Displacement, value: Value, kind: str, sign: int = 1) -> Answer:
        exact, marked = (
            exact_displacement(self.working, value * sign, figures, angle=kind == "moment")[0]
            for figures in (self.figures, MARKED_FIGURES)
        )
        return Answer(name, found.shown, exact, found.unit, self._sense(kind, value), marked=marked)

    def _deflection(self, letter: Letter, member: Member, found: Displacement, value: Value) -> Answer:
        return self._movement((letter, f" in {member.name}"), found, value, f"moves {_facing(member)}")

    def _placed(self, row: Answer, member: Member, x: Expr, true: Value) -> Answer:
        origin = Unit(self.working.unit(0, 1)), f" from {member.start.name}"
        marked = as_printed(x) if x.value == true else exact_value(self.working, true, MARKED_FIGURES)
        return replace(
            row, at=(as_printed(x), *origin), marked_at=(marked, *origin), place=Section(member, true)
        )


def _padded(marked: Expr) -> Expr:
    """71.2 to four figures is 71.20."""
    if not (isinstance(marked, Number) and marked.units):
        return marked
    zeros = max(0, MARKED_FIGURES - len(str(abs(marked.units))))
    return Number(marked.units * 10**zeros, marked.places + zeros, marked.exponent)


def _in_own_power(found: Expr) -> Expr:
    """0.04203 × 10⁶ suits a table's column, and 42.03 × 10³ an answer."""
    sign, number = split_sign(found)
    if not (isinstance(number, Number) and number.exponent and number.units):
        return found
    places, exponent = number.places, number.exponent
    while places > 3 and number.units < 10**places:
        places, exponent = places - 3, exponent - 3
    return Number(sign * number.units, places, exponent)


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
    for topic in dict.fromkeys(key[0] for key in rows):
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
