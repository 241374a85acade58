"""The answers of one solution as numbers to be marked: their headings, values and accepted ranges."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from solutiongen.model.asked import Asked, Named
from solutiongen.model.values import ONE, ZERO, Rational, Value, lettered, sample
from solutiongen.reading.marking_keys import USUAL_TOLERANCE
from solutiongen.rendering.result import text_of
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Expr, Letter
from solutiongen.working.steps import Answer

# An answer smaller than this share of the largest of its kind is allowed the error of one that size.
_FLOOR = Rational(1, 10)
_KINDS = {
    "H": "force",
    "R": "force",
    "V": "shear",
    "N": "axial",
    "M": "bending",
    "theta": "slope",
    "delta": "movement",
}
_ASKED_AS = {
    "peaks": ("peaks", "diagrams"),
    "contraflexure": ("diagrams",),
    "ordinates": ("influence lines",),
    "moving_loads": ("moving loads",),
}


@dataclass(frozen=True, eq=False)
class AskedNumber:
    """In the course's signs and in `unit`. Over EI or EA it is the coefficient, and `unit` is `1/EI`."""

    name: str  # as text: `M_AB`, `M_peak in AB`, `M_peak in AB at`
    unit: str
    text: str  # the exact value to four figures, as a cell of `answers.csv`
    group: str  # of the box of answers
    answer: Answer
    is_place: bool  # it is the distance at which `answer` is found
    item: str | Named | None  # of what is asked; None for one that the box gives on the way
    kind: str  # as `Working.largest_of` has them, or `count` or `influence`
    value: Value  # with letters, at their sample values
    low: Value
    high: Value
    tolerance: Value

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def marked(self) -> Expr:
        shown = self.answer.marked_at[0] if self.is_place else self.answer.marked
        assert isinstance(shown, Expr)
        return shown

    @property
    def in_letters(self) -> bool:
        """Then only a person can mark it."""
        return bool(lettered(self.marked.value))

    def accepts(self, value: Value) -> bool:
        return self.low <= value <= self.high


def numbers_of(solution: WorkedSolution, tolerance: Value = USUAL_TOLERANCE) -> list[AskedNumber]:
    """Every answer in the box, in its order. `tolerance` is a share of each answer's own size."""
    return list(_numbers(solution, tolerance))


def unit_scale(solution: WorkedSolution, kind: str) -> Value:
    """From the problem's units to an answer's: a movement is given in millimetres or inches."""
    problem = solution.problem
    small = kind in ("movement", "sway") and not (
        problem.structure.factored_rigidity or solution.working.letters
    )
    return problem.units.small_per_length if small else ONE


def _numbers(solution: WorkedSolution, tolerance: Value) -> Iterator[AskedNumber]:
    problem, style = solution.problem, solution.problem.style
    rigidity = None if problem.alphabet else problem.structure.factored_rigidity
    # Where the course fixes the cycles or the digits, the key's own working must pass.
    rough = bool(style.digits or (style.cycles and solution.method.iterates))
    seen: Counter[str] = Counter()
    for group, answers in solution.answers.groups.items():
        for answer in answers:
            name = text_of(answer.name)
            seen[name] += 1
            name += f" #{seen[name]}" if seen[name] > 1 else ""
            if answer.marked is None or answer.exact is None or answer.worked is None:
                continue
            kind, item = _kind(group, answer), _item(problem.asked, group, answer)
            text, unit = text_of((answer.marked,)), answer.unit
            if rigidity and not unit and kind not in ("count", "influence"):  # the column stays numeric
                text, unit = text.removesuffix(f"/{rigidity}"), f"1/{rigidity}"
            value = sample(answer.exact.value)
            size = abs(value)
            if not (value and (isinstance(item, Named) or group == "sections")):
                size = max(size, _FLOOR * _largest(solution, kind, answer, answers))
            error = ZERO if kind == "count" else tolerance * size
            passing = [value - error, value + error, sample(answer.marked.value)]
            passing += [sample(answer.worked.value)] * rough
            number = AskedNumber(
                name,
                unit,
                text,
                group,
                answer,
                False,
                item,
                kind,
                value,
                min(passing),
                max(passing),
                tolerance,
            )
            yield number
            if answer.marked_at:
                place = _place_of(number, rough)
                yield replace(place, item=None) if group == "peaks" and _is_flat(solution, answer) else place


def _is_flat(solution: WorkedSolution, peak: Answer) -> bool:
    """Between two equal loads the moment is the same all along, so no one place is the right one."""
    assert peak.place
    at, moment = peak.place.at, solution.working.exact.spans[peak.place.member].moment
    return any(piece.degree < 1 and at in (start, stop) and piece(at) for start, stop, piece in moment)


def _largest(solution: WorkedSolution, kind: str, answer: Answer, group: list[Answer]) -> Value:
    if kind in ("count", "influence"):
        return max(abs(sample(a.exact.value)) for a in group if a.exact and a.unit == answer.unit)
    return solution.working.largest_of(kind) * unit_scale(solution, kind)


def _place_of(number: AskedNumber, rough: bool) -> AskedNumber:
    """Where a peak is; or where a section is, which the question gives."""
    answer = number.answer
    marked, worked = answer.marked_at[0], answer.at[0]
    assert isinstance(marked, Expr)
    assert isinstance(worked, Expr)
    at = sample(answer.place.at if answer.place else marked.value)
    error = number.tolerance * max(at, _FLOOR * sample(answer.place.member.length) if answer.place else ZERO)
    passing = [at - error, at + error, sample(marked.value), *[sample(worked.value)] * rough]
    return replace(
        number,
        name=f"{number.name} at",
        unit=text_of(answer.marked_at[1:]).strip(),
        text=text_of((marked,)),
        is_place=True,
        item=None if number.group == "sections" and not _is_largest(answer) else number.item,
        kind="distance",
        value=at,
        low=min(passing),
        high=max(passing),
    )


def symbol_of(answer: Answer) -> Letter | None:
    return next((part for part in answer.name if isinstance(part, Letter)), None)


def _is_largest(answer: Answer) -> bool:
    symbol = symbol_of(answer)
    return bool(symbol and (symbol.name, symbol.sub) == ("delta", "max"))


def _kind(group: str, answer: Answer) -> str:
    symbol = symbol_of(answer)
    if group == "classification" or symbol is None:
        return "count"
    if group in ("ordinates", "moving_loads"):
        return "influence"
    if group == "movements":
        return "rotation" if symbol.name == "theta" else "sway"
    if symbol.name == "M" and answer.named:
        return "moment"
    return _KINDS.get(symbol.name, "distance")


def _item(asked: Asked, group: str, answer: Answer) -> str | Named | None:
    if answer.named:
        candidates: tuple[str | Named, ...] = (answer.named, answer.named.kind)
    elif _is_largest(answer):
        candidates = ("largest deflection", "sections")
    else:
        candidates = _ASKED_AS.get(group, (group,))
    return next((item for item in candidates if item in asked.items), None)
