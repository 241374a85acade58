"""The line as a person writes it. One tree gives the formula, the substitution and the value.

SymPy reorders and evaluates what it prints, which is why this small tree exists. Build it with
the ordinary operators: `-w * L**2 / 12`.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Rational, Value, square_root
from solutiongen.working.form import Form


class Expr:
    __slots__ = ("value",)
    value: Any  # a Value, or a Form where unknowns remain

    def __add__(self, other: Expr | int) -> Expr:
        return total([self, _expr(other)])

    def __radd__(self, other: int) -> Expr:
        return total([_expr(other), self])

    def __sub__(self, other: Expr | int) -> Expr:
        return total([self, -_expr(other)])

    def __rsub__(self, other: int) -> Expr:
        return total([_expr(other), -self])

    def __mul__(self, other: Expr | int) -> Expr:
        return product([self, _expr(other)])

    def __rmul__(self, other: int) -> Expr:
        return product([_expr(other), self])

    def __truediv__(self, other: Expr | int) -> Expr:
        return Quotient(self, _expr(other))

    def __rtruediv__(self, other: int) -> Expr:
        return Quotient(_expr(other), self)

    def __pow__(self, exponent: int) -> Expr:
        return self if exponent == 1 else Power(self, exponent)

    def __neg__(self) -> Expr:
        return Negative(self)


class Number(Expr):
    """A decimal exactly as printed: `units` in the last of `places`, times ten to `exponent`."""

    __slots__ = ("exponent", "places", "units")

    def __init__(self, units: int, places: int = 0, exponent: int = 0) -> None:
        self.units, self.places, self.exponent = units, places, exponent
        shift = places - exponent
        self.value = Rational(units, 10**shift) if shift >= 0 else Rational(units * 10**-shift)

    @property
    def digits(self) -> str:
        """The number without its sign or its power of ten."""
        text = str(abs(self.units))
        if not self.places:
            return text
        text = text.zfill(self.places + 1)
        return f"{text[: -self.places]}.{text[-self.places :]}"

    def __neg__(self) -> Expr:
        return Number(-self.units, self.places, self.exponent)


class Letter(Expr):
    """A name that stays a name in every part of the line. `name` may be a Greek letter's: `theta`."""

    __slots__ = ("name", "sub", "sup")

    def __init__(self, name: str, sub: str = "", sup: str = "", value: Any = ONE) -> None:
        self.name, self.sub, self.sup, self.value = name, sub, sup, value

    def standing_for(self, printed: Expr) -> Quantity:
        return Quantity(self, printed)


class Quantity(Expr):
    """Its symbol in the formula, and its printed value in the substitution."""

    __slots__ = ("printed", "symbol")

    def __init__(self, symbol: Expr, printed: Expr) -> None:
        self.symbol, self.printed, self.value = symbol, printed, printed.value


class Negative(Expr):
    __slots__ = ("operand",)

    def __init__(self, operand: Expr) -> None:
        self.operand, self.value = operand, -operand.value

    def __neg__(self) -> Expr:
        return self.operand


class Sum(Expr):
    __slots__ = ("terms",)

    def __init__(self, terms: tuple[Expr, ...]) -> None:
        self.terms = terms
        self.value = sum((term.value for term in terms[1:]), terms[0].value)


class Product(Expr):
    __slots__ = ("factors",)

    def __init__(self, factors: tuple[Expr, ...]) -> None:
        self.factors = factors
        value = factors[0].value
        for factor in factors[1:]:
            value = value * factor.value
        self.value = value


class Quotient(Expr):
    __slots__ = ("denominator", "numerator")

    def __init__(self, numerator: Expr, denominator: Expr) -> None:
        self.numerator, self.denominator = numerator, denominator
        self.value = numerator.value / denominator.value


class Power(Expr):
    __slots__ = ("base", "exponent")

    def __init__(self, base: Expr, exponent: int) -> None:
        self.base, self.exponent, self.value = base, exponent, base.value**exponent


class Root(Expr):
    __slots__ = ("radicand",)

    def __init__(self, radicand: Expr) -> None:
        self.radicand, self.value = radicand, square_root(radicand.value)


class Trig(Expr):
    """The `sin` or `cos` of an angle in degrees."""

    __slots__ = ("degrees", "function")

    def __init__(self, function: str, degrees: Expr, value: Value) -> None:
        self.function, self.degrees, self.value = function, degrees, value


class Integral(Expr):
    """The integral of a polynomial in x."""

    __slots__ = ("integrand", "start", "stop")

    def __init__(self, integrand: Expr, start: Expr, stop: Expr) -> None:
        self.integrand, self.start, self.stop = integrand, start, stop
        self.value = as_polynomial(integrand.value).integral(start.value, stop.value)


NOTHING = Number(0)
X = Letter("x", value=Form.unknown("x"))


def as_polynomial(value: Form | Value) -> Polynomial:
    return value.polynomial() if isinstance(value, Form) else Polynomial([value])


def total(terms: Iterable[Expr]) -> Expr:
    flat: list[Expr] = []
    for term in terms:
        if isinstance(term, Sum):
            flat += term.terms
        elif term is not NOTHING:
            flat.append(term)
    return Sum(tuple(flat)) if len(flat) > 1 else flat[0] if flat else NOTHING


def total_of_nonzero(terms: Iterable[Expr]) -> Expr:
    return total(term for term in terms if term.value)


def product(factors: Iterable[Expr]) -> Expr:
    """A product, with the minus signs written in the formula gathered in front of it."""
    flat: list[Expr] = []
    sign = 1
    for factor in factors:
        if isinstance(factor, Negative):
            factor, sign = factor.operand, -sign
        if isinstance(factor, Product):
            flat += factor.factors
        elif not (isinstance(factor, Number) and factor.value == ONE and not factor.places):
            flat.append(factor)
    return signed(sign, Product(tuple(flat)) if len(flat) > 1 else flat[0] if flat else Number(1))


def signed(sign: int, expression: Expr) -> Expr:
    return expression if sign > 0 else -expression


def sign_of(value: Value) -> int:
    return -1 if value < ZERO else 1


def _expr(operand: Expr | int) -> Expr:
    return Number(operand) if isinstance(operand, int) else operand
