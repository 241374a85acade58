"""Solving linear equations on the page, from their coefficients as printed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from solutiongen.model.values import lettered, sample
from solutiongen.working.equations import topics
from solutiongen.working.expression import Letter, Quantity, sign_of, signed, total
from solutiongen.working.form import Form
from solutiongen.working.recorder import Recorder
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Note, Relation

_GUARD_FIGURES = 1  # elimination loses accuracy, so it carries more figures than the results


class TooFewDigitsError(ArithmeticError):
    """Rounding has made the equations singular."""


@dataclass(frozen=True)
class Unknown:
    letter: Letter  # from Recorder.unknown
    unit: str = ""
    places: Places | None = None

    @property
    def key(self) -> str:
        return f"{self.letter.name}_{self.letter.sub}"


@dataclass(frozen=True)
class Numbered:
    """An equation `form = 0` as it stands on the page."""

    label: str
    form: Form


def write_numbered(recorder: Recorder, form: Form, lead: Note | None = None, label: str = "") -> Numbered:
    """Print `form = 0` with the unknowns on the left."""
    label = label or recorder.next_label()
    left = recorder.rounded(form + -form.constant, extra=_GUARD_FIGURES)
    right = recorder.rounded(-form.constant, extra=_GUARD_FIGURES)
    recorder.steps.append(Relation(left, right, label, lead))
    return Numbered(label, Form.of(left.value) + -right.value)


def solve_simultaneous(
    recorder: Recorder, unknowns: Sequence[Unknown], equations: Sequence[Numbered], extra: int = 1
) -> list[Quantity]:
    """Gaussian elimination, a line for each row operation, then substitution back."""
    waiting = list(equations)
    stages = dict.fromkeys((equation.label for equation in equations), 0)
    pivots = []
    for unknown in unknowns:
        holding = [equation for equation in waiting if equation.form.coefficient(unknown.key)]
        if not holding:
            raise TooFewDigitsError
        sizes = [abs(sample(equation.form.coefficient(unknown.key))) for equation in holding]
        pivot = next(e for e, size in zip(holding, sizes, strict=True) if 20 * size >= max(sizes))
        pivots.append(pivot)
        waiting.remove(pivot)
        for equation in holding:
            if equation is pivot:
                continue
            above, below = equation.form.coefficient(unknown.key), pivot.form.coefficient(unknown.key)
            number = equation.label.rstrip("abcdefghijklmnopqrstuvwxyz")
            stages[number] += 1
            lead = topics.eliminate(
                row=equation.label,
                pivot=pivot.label,
                unknown=unknown.letter if lettered(above / below) else None,
                adds=sign_of(above / below) < 0,
                multiple=recorder.in_full(abs(above)) / recorder.in_full(abs(below)),
            )
            reduced = equation.form + pivot.form * (-above / below)
            label = number + _suffix(stages[number])
            waiting[waiting.index(equation)] = write_numbered(recorder, reduced, lead, label)

    found: dict[str, Quantity] = {}
    for unknown, pivot in zip(reversed(unknowns), reversed(pivots), strict=True):
        terms = [recorder.in_full(-pivot.form.constant)] if pivot.form.constant else []
        for key, value in reversed(found.items()):
            if coefficient := pivot.form.coefficient(key):
                terms.append(signed(-sign_of(coefficient), recorder.in_full(abs(coefficient)) * value))
        found[unknown.key] = recorder.line(
            unknown.letter,
            total(terms) / recorder.in_full(pivot.form.coefficient(unknown.key)),
            unknown.places,
            unknown.unit,
            lead=topics.from_equation(label=pivot.label),
            formula=False,
            extra=extra,
        )
    return [found[unknown.key] for unknown in unknowns]


def _suffix(stage: int) -> str:
    laps, letter = divmod(stage - 1, 26)
    return chr(ord("a") + letter) * (laps + 1)
