"""Exact values: rationals, or expressions in the problem's letters (see letters.py).

Numbers are GMP rationals, the ground type of SymPy's own polynomials, so a problem without letters
never pays for importing SymPy. An irrational number is held as a rational good to 40 digits.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Protocol, cast

import gmpy2

if TYPE_CHECKING:
    # Rationals and lettered values share Fraction's interface, so they are checked as that.
    from fractions import Fraction as Rational
    from fractions import Fraction as Value

else:
    Rational = Value = gmpy2.mpq

__all__ = ["ONE", "ZERO", "Rational", "Value"]

ZERO = Rational(0)
ONE = Rational(1)
IRRATIONAL_DIGITS = 40
# Below this share of its neighbours, a number is the residue of a 40-digit irrational.
NOISE = Rational(1, 10**28)
_LONG = gmpy2.mpz(2) ** 80
_SWOLLEN_BITS = 600


Powers = tuple[tuple[Any, int], ...]  # SymPy's polynomials, each with its power


class InLetters(Protocol):
    """What can be asked of a value with letters in it, which `letters.Lettered` supplies."""

    alphabet: Any
    fraction: Any

    def sample(self) -> Value: ...
    def names(self) -> set[str]: ...
    def as_sympy(self) -> Any: ...
    def as_quotient(self) -> tuple[Value, Value]: ...
    def factors(self) -> tuple[Value, Powers]: ...
    def terms(self) -> list[tuple[Value, Value]]: ...
    def coefficients(self) -> list[Value]: ...
    def by_load(self) -> list[Value]: ...
    def product(self, factors: Iterable[tuple[Any, int]]) -> Value: ...
    def square_root(self) -> Value: ...


def lettered(value: object) -> InLetters | None:
    """The value as an expression in letters, or None for a plain number."""
    return cast("InLetters", value) if hasattr(value, "alphabet") else None


def sample(value: Value) -> Value:
    """The number that a value comes to at the letters' sample values."""
    return cast("InLetters", value).sample() if hasattr(value, "alphabet") else value


def is_long(number: Value) -> bool:
    """Whether a number is too long to be anything but a stand-in for an irrational."""
    return bool(number.denominator >= _LONG)


def from_real(real: Any) -> Value:
    """A gmpy2 or Python float as a rational, made exact where it is within noise of a short one."""
    return settle(Rational(*real.as_integer_ratio()))


def square_root(value: Value) -> Value:
    letters = lettered(value)
    if letters:
        return letters.square_root()
    value = Rational(value)
    product = value.numerator * value.denominator
    if gmpy2.is_square(product):
        return Rational(gmpy2.isqrt(product), value.denominator)
    shift = 10**IRRATIONAL_DIGITS
    return _shortened(Rational(gmpy2.isqrt(product * shift**2), value.denominator * shift), 140)


def cos_sin(degrees: Value) -> tuple[Value, Value]:
    with gmpy2.context(precision=140):
        angle = gmpy2.const_pi() * degrees / 180
        cos, sin = (settle(from_real(real), ONE) for real in (gmpy2.cos(angle), gmpy2.sin(angle)))
    return cos, sin


def difference(left: Value, right: Value) -> Value:
    """left - right, as zero where only noise remains, and cut back where the digits have swollen."""
    result = left - right
    if type(result) is not Rational or result.denominator < _LONG:
        return result
    if type(left) is Rational and abs(result) < NOISE * abs(left):
        return ZERO
    return _shortened(result, 240) if result.denominator.bit_length() > _SWOLLEN_BITS else result


def settle(value: Value, scale: Value = ZERO) -> Value:
    """Drop the noise from a long number that is really zero (beside `scale`) or a short fraction."""
    if type(value) is not Rational or value.denominator < _LONG:
        return value
    if abs(value) < NOISE * sample(scale):
        return ZERO
    short = Rational(gmpy2.f2q(gmpy2.mpfr(value, 200), gmpy2.mpfr(abs(value) * NOISE)))
    return short if abs(short.numerator) * short.denominator < 10**20 else value


def _shortened(number: Value, bits: int) -> Value:
    return Rational(*gmpy2.mpfr(number, bits).as_integer_ratio())
