"""An influence line as the page has it: a printed polynomial for each stretch, in the course's signs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from solutiongen.exact.moving_loads import InfluenceLine
from solutiongen.mechanics.bending.plots import spaced
from solutiongen.mechanics.working import Working
from solutiongen.model.influence import Effect, stretch_at
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Rational, Value, difference, lettered, sample, settle
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    X,
    as_polynomial,
    kept_whole,
    total,
)
from solutiongen.working.illustrations import Curve
from solutiongen.working.printed_values import decimal, power_terms
from solutiongen.working.rounding import Places, fraction, is_simple, significant
from solutiongen.working.steps import Equation

_GUARD_FIGURES = 2  # the terms of a polynomial partly cancel
_LARGEST_DENOMINATOR = 4096
_POINTS_ON_A_CURVE = 24


def printed(working: Working, value: Value, as_fraction: bool = False) -> Expr:
    """A coefficient: exact where it has a short form, so that the line passes exactly through its zeros."""
    if lettered(value):
        return in_letters(value, working.digits + _GUARD_FIGURES)
    value = settle(value)
    short = significant(value, working.digits + _GUARD_FIGURES)
    wanted = as_fraction or working.as_fractions or short.value != value
    return fraction(value) if wanted and is_simple(value, _LARGEST_DENOMINATOR) else short


def in_letters(value: Value, figures: int) -> Expr:
    """A result of a problem in letters. What rounding has touched must not come back as a long fraction."""
    if not (letters := lettered(value)):
        value = settle(value)
        exactly = is_simple(value, _LARGEST_DENOMINATOR) and 100 % value.denominator
        return fraction(value) if exactly else significant(value, figures)
    divisor = lettered(letters.as_quotient()[1])
    if divisor and len(divisor.terms()) > 1:
        return decimal(value, figures)
    return decimal(
        value, figures, all(is_simple(settle(c), _LARGEST_DENOMINATOR) for c, _ in letters.terms())
    )


def finished(
    working: Working, name: Expr, expression: Expr, places: Places, unit: str, **more: Any
) -> Equation:
    """A line worked but not yet placed."""
    line = working.equation(name, expression, places, unit, **more)
    if working.letters and expression.value:
        line.result = in_letters(expression.value, working.digits)
    return line


@dataclass(frozen=True)
class LinePiece:
    start: Value  # distances along the path
    stop: Value
    origin: Value  # where its x is zero
    coefficients: tuple[Expr, ...]

    @classmethod
    def of(cls, working: Working, expression: Expr, start: Value, stop: Value, origin: Value) -> LinePiece:
        values = as_polynomial(expression.value).coefficients
        numbers = [settle(value) for value in values if not lettered(value)]
        # Fractions only where every coefficient has one, and decimals would be long.
        plain = all(is_simple(v, _LARGEST_DENOMINATOR) for v in numbers) and any(
            100 % v.denominator for v in numbers
        )
        short = all(significant(v, working.digits + _GUARD_FIGURES).value == v for v in numbers)
        as_fractions = plain and (not short or abs(numbers[-1].numerator) == 1)
        figures = working.digits + _GUARD_FIGURES
        mixed = not (plain or working.letters)
        return cls(
            start,
            stop,
            origin,
            tuple(
                significant(settle(v), figures) if mixed else printed(working, v, as_fractions)
                for v in values
            ),
        )

    def at(self, x: Expr = X) -> Expr:
        """With `x` put in. A positive term leads, where there is one."""
        terms = power_terms(self.coefficients, x)
        rising = len(terms) == 2 and sample(self.polynomial(ZERO)) < 0 < sample(self.coefficients[-1].value)
        return total(terms[::-1] if rising else terms)

    @cached_property
    def polynomial(self) -> Polynomial:
        return Polynomial(coefficient.value for coefficient in self.coefficients)

    def rounding_alone(self) -> list[int]:
        """The powers of x whose terms are too small to be anything but rounding."""
        reach = sample(difference(self.stop, self.origin))
        sizes = [abs(sample(c.value)) * reach**power for power, c in enumerate(self.coefficients)]
        return [power for power, size in enumerate(sizes) if 0 < size * 10**5 < max(sizes)]

    def height(self, place: Value) -> Value:
        return self.polynomial(difference(place, self.origin))


def symbol(effect: Effect) -> Letter:
    return Letter(effect.letter, effect.subscript)


class Line:
    def __init__(
        self, working: Working, effect: Effect, pieces: Sequence[LinePiece], exact: InfluenceLine
    ) -> None:
        self.working, self.effect, self.exact = working, effect, exact
        self.influence, self.sign = exact.influence, effect.sign(working.style)
        self.pieces: list[LinePiece] = []
        for piece in pieces:
            last = self.pieces[-1] if self.pieces else None
            if last and (last.origin, last.polynomial) == (piece.origin, piece.polynomial):
                self.pieces[-1] = replace(last, stop=piece.stop)
            else:
                self.pieces.append(piece)
        self.breaks = [ZERO, *(piece.stop for piece in self.pieces)]
        self.unit = working.unit(0, 1) if effect.is_moment else ""
        self.kind = f"ordinates of {effect.name}"
        peak = Rational(max(abs(height) for _, height in self.curve(exactly=True)))
        working.largest[self.kind] = peak or ONE
        # Enough places that rounding stays well inside the floor of a small ordinate.
        self.places = Places.giving(working.digits, (peak or ONE) / Rational(9, 2))

    def piece_at(self, place: Value, side: int = 0) -> LinePiece | None:
        index = stretch_at(self.breaks, place, side)
        return None if index is None else self.pieces[index]

    def true(self, place: Value, side: int = 0) -> Value:
        return self.sign * self.exact.ordinate(place, side)

    def rounded(self, value: Value) -> Expr:
        """Shorter than the usual places where that loses nothing."""
        if self.working.letters:
            return in_letters(value, self.working.digits) if value else NOTHING
        number = self.places.number(value)
        if not number.units:
            return NOTHING
        is_short = abs(number.value - value) * 50 < self.places.from_units(1).value
        return significant(number.value, self.working.digits + 2) if is_short else number

    def ordinate(self, place: Value, side: int = 0) -> Expr:
        """Read from the equation of its stretch, and held against the exact line."""
        piece = self.piece_at(place, side)
        return self.checked(self.rounded(piece.height(place)), place, side) if piece else NOTHING

    def checked(self, found: Expr, place: Value, side: int) -> Expr:
        """Where the line is zero, what the rounded coefficients leave is too small to remark on."""
        working = self.working
        residues = list(working.residues)
        found = working.checked(symbol(self.effect), found, self.true(place, side), self.kind)
        working.residues = residues
        return found

    def distance(self, place: Value) -> Expr:
        return kept_whole(self.working.datum(place))

    def curve(self, exactly: bool = False) -> Curve:
        points: Curve = []
        stretches = (
            [(start, stop, ZERO, piece) for start, stop, piece in self.exact.curve]
            if exactly
            else [(piece.start, piece.stop, piece.origin, piece.polynomial) for piece in self.pieces]
        )
        for start, stop, origin, polynomial in stretches:
            count = _POINTS_ON_A_CURVE if polynomial.degree > 1 else 1
            places = spaced(float(start), float(stop), count)
            points += zip(places, polynomial.floats(x - float(origin) for x in places), strict=True)
        return points
