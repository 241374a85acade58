"""Solving linear equations on the page, from their coefficients as printed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from solutiongen.model.values import Rational, Value, lettered, sample
from solutiongen.working.equations import topics
from solutiongen.working.expression import Expr, Letter, Number, Quantity, sign_of, signed, split_sign, total
from solutiongen.working.form import Form
from solutiongen.working.recorder import Recorder
from solutiongen.working.rounding import Places, fraction, is_kept_as_fraction, is_simple, significant
from solutiongen.working.steps import Note, Relation

_GUARD_FIGURES = 1  # elimination loses accuracy, so it carries more figures than the results
_LARGEST_CLEARING = 120
_MOST_IN_FULL = 6  # unknowns
_PLAIN_FIGURES = 2  # a multiple this short can be seen without its quotient


class TooFewDigitsError(ArithmeticError):
    """Rounding has made the equations singular."""


class Unknown(NamedTuple):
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


def write_collected(
    recorder: Recorder, form: Form, lead: Note, substituted: bool = False, sign: int = 1
) -> Numbered:
    """The same, multiplied through where that clears it of thirds and the like.

    `substituted` if the line also puts other equations into this one.
    A `sign` of -1 changes every sign, and says so.
    """
    coefficients = [value for (name, _), value in form.terms.items() if name]
    multiple = sign
    if not any(map(lettered, coefficients)) and any(map(is_kept_as_fraction, coefficients)):
        common = math.lcm(*(int(value.denominator) for value in coefficients))
        multiple *= common if common <= _LARGEST_CLEARING else 1
    if multiple != 1:
        form, lead = form * Rational(multiple), topics.cleared(multiple=multiple, substituted=substituted)
    return write_numbered(recorder, form, lead)


@dataclass(eq=False)
class _Row:
    """An equation, less the multiples of others that have been taken from it since it was last printed."""

    number: str
    label: str
    form: Form
    printed: Form
    taken: list[tuple[Expr, str]] = field(default_factory=list)  # each multiple, and of which equation
    printings: int = 0


def solve_simultaneous(
    recorder: Recorder, unknowns: Sequence[Unknown], equations: Sequence[Numbered], extra: int = 1
) -> list[Quantity]:
    """Elimination, then substitution back.

    Each multiple is a quotient of the two coefficients that are to cancel. With few unknowns both stand on
    the page; with more, each equation gets at most one line, and the upper one may be as yet unprinted.
    The shortest equations are used first, so the middle one of three in a chain is the only one rewritten.
    """
    rows = [_Row(equation.label, equation.label, equation.form, equation.form) for equation in equations]
    own = dict(zip(rows, unknowns, strict=False))
    left = list(unknowns)
    pivots: list[tuple[Unknown, _Row]] = []
    explained = False
    while left:
        unknown, pivot = _next_pivot(left, rows, own)
        if pivot.taken:
            _print_row(recorder, pivot)
        if not pivot.form.coefficient(unknown.key):
            raise TooFewDigitsError
        pivots.append((unknown, pivot))
        left.remove(unknown)
        rows.remove(pivot)
        for row in (row for row in rows if row.form.coefficient(unknown.key)):
            changed = row.form.coefficient(unknown.key) != row.printed.coefficient(unknown.key)
            if changed and len(unknowns) <= _MOST_IN_FULL:
                _print_row(recorder, row)
            elif changed and not explained:
                recorder.add(topics.running_coefficient())
                explained = True
            _eliminate(recorder, unknown, row, pivot, crosswise=len(unknowns) == 2)

    found: dict[str, Quantity] = {}
    for unknown, pivot in reversed(pivots):
        terms = [recorder.in_full(-pivot.form.constant)] if pivot.form.constant else []
        for key in (other.key for other in unknowns if other.key in found):
            if (coefficient := pivot.form.coefficient(key)) and found[key].value:
                terms.append(signed(-sign_of(coefficient), recorder.in_full(abs(coefficient)) * found[key]))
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


def _next_pivot(left: list[Unknown], rows: list[_Row], own: dict[_Row, Unknown]) -> tuple[Unknown, _Row]:
    """The unknown and the equation that bring the fewest new terms into the others, and lose no figures."""
    held = {row: [u for u in left if row.form.coefficient(u.key)] for row in rows}
    choices = []
    for unknown in left:
        sizes = {row: abs(sample(c)) for row in rows if (c := row.form.coefficient(unknown.key))}
        for row, size in sizes.items():
            alone = len(held[row]) == 1 and not row.taken
            if alone or 20 * size >= max(sizes.values()):
                terms = (len(held[row]) - 1) * (len(sizes) - 1)
                choices.append(((not alone, own.get(row) != unknown, terms, bool(row.taken)), unknown, row))
    if not choices:
        raise TooFewDigitsError
    return min(choices, key=lambda choice: choice[0])[1:]


def _eliminate(recorder: Recorder, unknown: Unknown, row: _Row, pivot: _Row, crosswise: bool) -> None:
    above, below = row.form.coefficient(unknown.key), pivot.form.coefficient(unknown.key)
    ratio = above / below
    if lettered(ratio):
        # A multiple in letters is too long to print, so the line names the unknown that it removes.
        if row.taken:
            _print_row(recorder, row)
        row.form += pivot.form * (-row.form.coefficient(unknown.key) / below)
        multiple = recorder.in_full(abs(above)) / recorder.in_full(abs(below))
        lead = topics.eliminate(
            row=row.label,
            pivot=pivot.label,
            unknown=unknown.letter,
            adds=sign_of(ratio) < 0,
            multiple=multiple,
        )
        _print_row(recorder, row, lead)
        return
    if crosswise and is_simple(ratio, 100) and 1000 % ratio.denominator and not recorder.as_fractions:
        # Whole multiples of both equations, so that no fraction comes in.
        own, other = int(ratio.denominator), int(ratio.numerator)
        row.form = row.form * Rational(own) + pivot.form * Rational(-other)
        sizes = recorder.in_full(abs(below)), recorder.in_full(abs(above))
        lead = topics.cross_multiplied(
            row=row.label,
            own=own,
            pivot=pivot.label,
            other=-other,
            sizes=sizes if abs(below) != own else None,
        )
        _print_row(recorder, row, lead)
        return
    size = _multiple(recorder, abs(above), abs(below), above == row.printed.coefficient(unknown.key))
    multiple = signed(-sign_of(ratio), size)
    row.taken.append((multiple, pivot.label))
    row.form = Form(
        {
            term: value
            for term, value in (row.form + pivot.form * multiple.value).terms.items()
            if term[0] != unknown.key
            and (size.value == abs(ratio) or not _cancels(value, row.form.terms.get(term), recorder.digits))
        }
    )


def _multiple(recorder: Recorder, above: Value, below: Value, printed: bool) -> Expr:
    """The quotient of two coefficients, left unworked unless what it comes to is plain to see."""
    ratio = above / below
    if (short := significant(ratio, _PLAIN_FIGURES)).value == ratio and short.places <= _PLAIN_FIGURES:
        return short
    top = recorder.in_full(above) if printed else recorder.rounded(above, extra=_GUARD_FIGURES + 1)
    bottom = recorder.in_full(below)
    if isinstance(top, Number) and isinstance(bottom, Number):
        return top / bottom
    return fraction(ratio) if is_simple(ratio, 1000 if lettered(below) else 100) else top / bottom


def _cancels(after: Value, before: Value | None, digits: int) -> bool:
    """Whether all that is left of a term is the rounding of the multiple."""
    return before is not None and abs(sample(after)) * 10 ** (digits + 1) < abs(sample(before))


def _print_row(recorder: Recorder, row: _Row, lead: Note | None = None) -> None:
    taken = [(*split_sign(multiple), label) for multiple, label in row.taken]
    if len(taken) == 1:
        sign, size, label = taken[0]
        lead = topics.eliminate(row=row.label, pivot=label, unknown=None, adds=sign > 0, multiple=size)
    elif taken:
        lead = topics.eliminate_several(row=row.label, multiples=taken)
    row.printings += 1
    row.label, row.taken = row.number + _suffix(row.printings), []
    row.form = row.printed = write_numbered(recorder, row.form, lead, row.label).form


def _suffix(stage: int) -> str:
    laps, letter = divmod(stage - 1, 26)
    return chr(ord("a") + letter) * (laps + 1)
