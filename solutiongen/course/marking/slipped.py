"""What a wrong working gives for each number, and the slips that can be told from the right answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from solutiongen.course.marking.numbers import AskedNumber, symbol_of, unit_scale
from solutiongen.exact.spans import Extreme, Piecewise
from solutiongen.mechanics.slips.slip import Outcome, Slip
from solutiongen.model.problem import Section
from solutiongen.model.values import Value, sample, settle
from solutiongen.solver.solution import WorkedSolution


@dataclass(frozen=True, eq=False)
class Slipped:
    """An outcome, read as the solution's numbers are. Each is worked when it is first wanted."""

    solution: WorkedSolution
    outcome: Outcome
    _found: dict[AskedNumber, Value | None] = field(default_factory=dict)

    def gives(self, number: AskedNumber) -> Value | None:
        """None where it does not say."""
        if number not in self._found:
            value = self._read(number)
            scale = unit_scale(self.solution, number.kind)
            self._found[number] = None if value is None else settle(value * scale)
        return self._found[number]

    def changes(self, number: AskedNumber) -> bool:
        """Whether it gives a value that would be marked wrong."""
        value = self.gives(number)
        return value is not None and not number.accepts(sample(value))

    def accepts(self, number: AskedNumber, typed: Value) -> bool:
        """Whether `typed` is as near to its value as the right answer has to be, for its size."""
        value = self.gives(number)
        if value is None:
            return False
        low, high = self.range_of(number, sample(value))
        return low <= typed <= high

    @staticmethod
    def range_of(number: AskedNumber, value: Value) -> tuple[Value, Value]:
        error = max((number.high - number.low) / 2, number.tolerance * abs(value))
        return value - error, value + error

    def _read(self, number: AskedNumber) -> Value | None:
        answer, style = number.answer, self.solution.problem.style
        if answer.named:
            value = self.outcome.named.get(answer.named.name)
            turns = answer.named.letter in ("M", "theta")
            return value * style.clockwise if turns and value else value
        symbol, place = symbol_of(answer), answer.place
        if number.kind == "influence":
            return self.outcome.named.get(f"{symbol.name}_{symbol.sub}") if symbol else None
        if not (symbol and place):
            return None
        sign = style.sagging if symbol.name == "M" else 1
        if symbol.sub:
            extreme = self._peak(place) if symbol.name == "M" else self._largest_deflection(place)
            return None if extreme is None else extreme.at if number.is_place else sign * extreme.value
        if number.is_place:
            return None
        if symbol.name in ("V", "M"):
            span = self.outcome.spans.get(place.member.name)
            return (
                sign * (span.shear if symbol.name == "V" else span.moment).after(place.at) if span else None
            )
        if curve := self.outcome.deflections.get(place.member.name):
            return (curve.map(lambda p: p.derivative()) if symbol.name == "theta" else curve).after(place.at)
        return None

    def _peak(self, place: Section) -> Extreme | None:
        """Only where the member has one peak, so that there is no doubt which is meant."""
        span = self.outcome.spans.get(place.member.name)
        if span is None or self.solution.problem.alphabet:
            return None
        true = self.solution.working.exact.spans[place.member].moment
        inside = [c for c in span.moment.candidates() or () if 0 < c.at < place.member.length]
        if len(self.solution.worked.peaks[place.member]) > 1:
            return None
        sense = 1 if true.after(place.at) > _chord(true, place) else -1
        return max(inside, key=lambda candidate: sense * candidate.value, default=None)

    def _largest_deflection(self, place: Section) -> Extreme | None:
        curve = self.outcome.deflections.get(place.member.name)
        if curve is None or self.solution.problem.alphabet:
            return None
        return max(curve.candidates() or (), key=lambda candidate: abs(candidate.value), default=None)


def _chord(moment: Piecewise, place: Section) -> Value:
    """The straight line between the moments at the member's ends."""
    return moment.first + (moment.last - moment.first) * place.at / place.member.length


def telling_slips(solution: WorkedSolution, numbers: Sequence[AskedNumber]) -> list[tuple[Slip, Slipped]]:
    """Those that make an asked number wrong, and in some other way than an earlier one does."""
    asked = [number for number in numbers if number.item]
    asked = [number for number in asked if number.group != "peaks"] or asked  # peaks are slow to find
    kept: list[tuple[Slip, Slipped]] = []
    for slip in solution.slips():
        wrong = Slipped(solution, slip.outcome)
        changed = {
            n: sample(value) for n in asked if wrong.changes(n) and (value := wrong.gives(n)) is not None
        }
        if changed and not any(all(other.accepts(*pair) for pair in changed.items()) for _, other in kept):
            kept.append((slip, wrong))
    return kept
