"""The terms of a function that holds along the whole beam, each starting where its cause does."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import factorial

from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, in_order
from solutiongen.mechanics.working import Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value, lettered, sample
from solutiongen.working.expression import (
    Bracket,
    Expr,
    Letter,
    Number,
    Quantity,
    Quotient,
    X,
    as_printed,
    sign_of,
    signed,
    split_sign,
)
from solutiongen.working.printed_values import times
from solutiongen.working.rounding import fraction, is_simple


@dataclass(frozen=True)
class Term:
    """size <x - at>^power / divisor. The size stays as it was first printed, as it does in a book."""

    size: Expr
    at: Value
    power: int
    divisor: Value = ONE

    def integrated(self) -> Term:
        return replace(self, power=self.power + 1, divisor=self.divisor * (self.power + 1))

    def counts_at(self, x: Value, side: int) -> bool:
        return self.at < x if self.at != x else not self.power and side == BEYOND

    def bracketed(self, working: Working) -> Expr:
        if self.at:
            return self._times(working, Bracket(working.datum(self.at), self.power))
        return self._times(working, X**self.power if self.power else Number(1))

    def opened(self, working: Working) -> Expr:
        """Beyond its start, where the bracket is an ordinary one."""
        run = X - working.datum(self.at) if self.at else X
        return self._times(working, run**self.power if self.power else Number(1))

    def value_at(self, working: Working, x: Value) -> Expr:
        run = Quantity(Letter("x"), working.datum(x - self.at))
        return self._times(working, run**self.power if self.power else Number(1))

    def _times(self, working: Working, factor: Expr) -> Expr:
        size, divisor = self.size, self.divisor
        if working.letters and (lettered(size.value) or lettered(divisor)):
            return times(working.rounded(size.value / divisor), factor)
        sign, size = split_sign(size)
        if isinstance(size, Quotient) and isinstance(size.denominator, Number):
            divisor *= size.denominator.value
            size = size.numerator
        return signed(sign, size * factor / working.datum(divisor))


def unrounded(working: Working, value: Value) -> Expr:
    """A load's coefficient, as a fraction where it has no short decimal."""
    printed = working.datum(value)
    if printed.value == value or lettered(value):
        return printed
    return fraction(value) if is_simple(value, 1000) else working.rounded(value, extra=2)


def collected(working: Working, terms: list[Term]) -> list[Term]:
    """With those of one bracket and power added together."""
    alike: dict[tuple[Value, int], list[Term]] = {}
    for term in terms:
        alike.setdefault((term.at, term.power), []).append(term)
    found = []
    for (at, power), group in sorted(alike.items(), key=lambda item: (sample(item[0][0]), item[0][1])):
        size = sum((term.size.value / term.divisor for term in group), ZERO) * factorial(power)
        if size:
            found += (
                group
                if len(group) == 1
                else [Term(unrounded(working, size), at, power, ONE * factorial(power))]
            )
    return found


def of_spread(working: Working, intensity: Polynomial, at: Value) -> Iterator[Term]:
    """The sagging moment of a load that runs on from `at`, given in powers of the distance from there."""
    for power, rate in enumerate(intensity.coefficients):
        if rate:
            size = signed(-sign_of(rate), unrounded(working, abs(rate)))
            yield Term(size, at, power + 2, ONE * (power + 1) * (power + 2))


def change_in_load(beam: Beam, x: Value) -> Polynomial:
    return beam.intensity(x) + -beam.intensity(x, BEFORE) if x else beam.intensity(ZERO)


def moment_terms(beam: Beam) -> list[Term]:
    """Sagging, from everything to the left of a cut just short of the right-hand end."""
    terms = []
    for x in in_order(set(beam.breaks[:-1])):
        terms += [Term(as_printed(couple.size), x, 0) for couple in beam.couples if couple.at == x]
        terms += [Term(as_printed(force.size), x, 1) for force in beam.forces if force.at == x]
        terms += of_spread(beam.working, change_in_load(beam, x), x)
    return terms
