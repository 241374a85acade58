"""Numbers rounded as they are printed: halves away from zero, and no minus sign on zero."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from solutiongen.model.values import ZERO, Rational, Value
from solutiongen.working.expression import (
    Expr,
    Number,
    Quotient,
    sign_of,
    signed,
)

_HALF = Rational(1, 2)


def nearest(value: Value) -> int:
    """The nearest whole number, halves away from zero."""
    return int(value + _HALF if value > ZERO else value - _HALF)


def magnitude(value: Value) -> int:
    """The power of ten of the leading digit."""
    size = abs(value)
    guess = math.floor(math.log10(int(size.numerator)) - math.log10(int(size.denominator)) + 1e-9)
    return guess if size >= _power_of_ten(guess) else guess - 1


@lru_cache(maxsize=256)
def _power_of_ten(power: int) -> Value:
    return Rational(10) ** power


class Places(NamedTuple):
    """The decimal places, and power of ten, shared by all quantities of one kind."""

    places: int
    exponent: int = 0

    @classmethod
    def giving(cls, figures: int, largest: Value) -> Places:
        """The places that put `figures` significant figures on the largest quantity."""
        return _places(figures, magnitude(largest) if largest else 0, -3)

    @classmethod
    def plainly(cls, figures: int, largest: Value) -> Places:
        """The same, but down to 0.0001 without a power of ten, which only a table's columns need."""
        return _places(figures, magnitude(largest) if largest else 0, -5)

    def units(self, value: Value) -> int:
        return nearest(value * _power_of_ten(self.places - self.exponent))

    def from_units(self, units: int) -> Number:
        return Number(units, self.places, self.exponent if units else 0)

    def number(self, value: Value) -> Number:
        units = self.units(value)
        return Number(units, self.places, self.exponent if value else 0)


@lru_cache(maxsize=256)
def _places(figures: int, power: int, too_small: int) -> Places:
    if too_small < power < 6:
        return Places(max(0, figures - 1 - power))
    exponent = power // 3 * 3
    return Places(max(1, figures - 1 - power + exponent), exponent)


@lru_cache(maxsize=8192, typed=True)  # the same data come up in line after line
def significant(value: Value, figures: int) -> Number:
    """Rounded to so many figures, or shorter where that is exact."""
    if value.denominator == 1 and -(10**6) < value.numerator < 10**6:
        return Number(int(value.numerator))
    number = Places.plainly(figures, value).number(value)
    if number.value != value:
        # A whole number would pass for exact.
        return number if number.places else Places(1).number(value)
    return _without_zeros(number)


def fraction(value: Value) -> Expr:
    if value.denominator == 1:
        return Number(int(value))
    return signed(sign_of(value), Quotient(Number(abs(int(value.numerator))), Number(int(value.denominator))))


def is_simple(value: Value, largest_denominator: int = 48) -> bool:
    return value.denominator <= largest_denominator and abs(value.numerator) < 10**4


def is_kept_as_fraction(value: Value) -> bool:
    """Whether it has no short decimal and a person would carry it as it is: 5/6 or 59/36, but not 8/13."""
    below = value.denominator
    return is_simple(value, 36) and (below <= 12 or 360 % below == 0) and 1000 % below != 0


def trimmed(number: Number) -> Number:
    """A rounded 8.5440 as 8.544, which is how later lines write it. A whole number would pass for exact."""
    return number if number.value.denominator == 1 else _without_zeros(number)


def _without_zeros(number: Number) -> Number:
    units, places = number.units, number.places
    while places and not units % 10:
        units, places = units // 10, places - 1
    return number if places == number.places else Number(units, places, number.exponent)
