"""A solution's asked numbers as blanks: what each accepts, what it is worth, and the slips that it tells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from solutiongen.course.assignment import Question
from solutiongen.course.marking.numbers import AskedNumber, numbers_of
from solutiongen.course.marking.slipped import Slipped, telling_slips
from solutiongen.course.marking.worth import DIAGRAMS, worth_of
from solutiongen.course.quizzes.labels import Label, Labeller
from solutiongen.mechanics.slips.slip import Slip
from solutiongen.model.values import ONE, ZERO, Rational, Value, lettered, sample
from solutiongen.rendering.templates import Templates
from solutiongen.solver.answers import MARKED_FIGURES
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Number
from solutiongen.working.rounding import magnitude, significant

NO_DEGREE = -1  # what is typed for the degree of indeterminacy of a mechanism
_LOPSIDED = Rational(5, 4)


@dataclass(frozen=True)
class Band:
    """Both platforms take a number and an error that is the same on either side of it."""

    centre: Value
    margin: Value

    @classmethod
    def covering(cls, centre: Value, low: Value, high: Value) -> Band:
        margin = max(high - centre, centre - low)
        step = Rational(10) ** (magnitude(margin) - 2) if margin else ONE
        return cls(centre, -(-margin // step) * step)


@dataclass(frozen=True)
class Mistake:
    band: Band
    advice: str  # HTML


@dataclass(frozen=True)
class Blank:
    key: str  # the same in every variant that has it
    label: Label
    marks: Value
    accepted: tuple[Band, ...]  # the first is centred on the answer that is shown
    mistakes: tuple[Mistake, ...]  # the first that fits is the one to give
    choices: tuple[str, ...] = ()  # for a word, by its value: no, yes

    @property
    def answer(self) -> Value:
        return self.accepted[0].centre


@dataclass(frozen=True)
class Blanks:
    blanks: tuple[Blank, ...]
    in_letters: tuple[str, ...]  # the names of asked answers that no blank can take
    by_hand: tuple[str, ...]  # what else carries marks


def blanks_of(question: Question, solution: WorkedSolution, templates: Templates) -> Blanks:
    numbers = numbers_of(solution, question.tolerance)
    asked = [number for number in numbers if number.item and number.item != DIAGRAMS]
    factors = _factors(asked)
    typed = {number: _coefficient(number, factors[number]) for number in factors}
    worth = worth_of(question, solution, [typed.get(number, number) for number in asked])
    slips = telling_slips(solution, list(typed))
    labeller = Labeller(solution, numbers, templates)
    blanks = []
    for number, coefficient in typed.items():
        is_word = number.kind == "count" and not isinstance(number.marked, Number)
        blank = Blank(
            number.name,
            labeller.label(number, factors[number]),
            worth.each.get(coefficient, ZERO),
            _accepted(coefficient),
            tuple(_mistakes(number, factors[number], coefficient, slips, labeller)),
            (labeller.words("quiz_no"), labeller.words("quiz_yes")) if is_word else (),
        )
        blanks.append(blank)
        if is_word and not number.value:
            # Without a blank for its degree, a mechanism would give itself away.
            marks = blank.marks / 2 if question.marks else blank.marks
            degree = Blank("degree", labeller.degree(number), marks, (Band(Rational(NO_DEGREE), ZERO),), ())
            blanks[-1:] = replace(blank, marks=marks), degree
    blanks.sort(key=lambda blank: blank.label.part)
    left_out = tuple(number.name for number in asked if number not in factors)
    return Blanks(tuple(blanks), left_out, tuple(what for what, marks in worth.by_hand.items() if marks))


def _factors(numbers: Sequence[AskedNumber]) -> dict[AskedNumber, Value]:
    """The product of letters that each is a multiple of, such as wL². A sum has none, and is left out."""
    found = {}
    for number in numbers:
        letters = lettered(number.marked.value)
        powers = letters.factors()[1] if letters else ()
        if all(len(factor) == 1 for factor, _ in powers):
            found[number] = letters.product(powers) if letters else ONE
    for number in (number for number in found if not number.value):
        # A zero is written as its neighbours are, or it would stand out.
        alike = (other for other in found if other.value and other.kind == number.kind)
        found[number] = next((found[other] for other in alike), ONE)
    return found


def _coefficient(number: AskedNumber, factor: Value) -> AskedNumber:
    """What is typed: the number that multiplies `factor`."""
    scale = sample(factor)
    marked = significant(sample(number.marked.value) / scale, MARKED_FIGURES)
    answer = (
        replace(number.answer, marked_at=(marked, *number.answer.marked_at[1:]))
        if number.is_place
        else replace(number.answer, marked=marked)
    )
    return replace(
        number, answer=answer, value=number.value / scale, low=number.low / scale, high=number.high / scale
    )


def _accepted(number: AskedNumber) -> tuple[Band, ...]:
    """A key worked to fixed cycles stretches the range on one side only, and that needs a second band."""
    answer, low, high = number.marked.value, number.low, number.high
    nearer, further = sorted((answer - low, high - answer))
    if further <= nearer * _LOPSIDED:
        return (Band.covering(answer, low, high),)
    nearer = max(nearer, ZERO)
    middle = significant((low + high) / 2, MARKED_FIGURES + 2).value
    return Band.covering(answer, answer - nearer, answer + nearer), Band.covering(middle, low, high)


def _mistakes(
    number: AskedNumber,
    factor: Value,
    typed: AskedNumber,
    slips: Sequence[tuple[Slip, Slipped]],
    labeller: Labeller,
) -> Iterator[Mistake]:
    """Slips that give the same number share its feedback, since it cannot tell which was made."""
    found: dict[Value, list[Slip]] = {}
    for slip, wrong in slips:
        if wrong.changes(number) and (value := wrong.gives(number)) is not None:
            value /= factor
            if not lettered(value):
                low, high = Slipped.range_of(typed, value)
                found.setdefault(next((v for v in found if low <= v <= high), value), []).append(slip)
    turned = -typed.value
    if number.kind not in ("count", "distance") and not typed.accepts(turned):
        low, high = Slipped.range_of(typed, turned)
        turned = next((value for value in found if low <= value <= high), turned)
        found.setdefault(turned, [])
    for value, causes in found.items():
        band = Band.covering(significant(value, MARKED_FIGURES).value, *Slipped.range_of(typed, value))
        yield Mistake(band, labeller.advice(causes, opposite=value == turned))
