"""The line as a person writes it. One tree gives the formula, the substitution and the value.

SymPy reorders and evaluates what it prints, which is why this small tree exists. Build it with
the ordinary operators: `-w * L**2 / 12`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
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
        (sign, above), (other_sign, below) = split_sign(self), split_sign(_expr(other))
        return signed(sign * other_sign, above if _is_one(below) else Quotient(above, below))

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
        self.value = Rational(units, 10**shift) if shift > 0 else Rational(units * 10**-shift)

    @property
    def digits(self) -> str:
        """The number without its sign or its power of ten."""
        text = str(abs(self.units))
        if not self.places:
            return text
        text = text.zfill(self.places + 1)
        return f"{text[: -self.places]}.{text[-self.places :]}"

    def __neg__(self) -> Expr:
        return Number(-self.units, self.places, self.exponent) if self.units else self


class Letter(Expr):
    """A name that stays a name in every part of the line. `name` may be a Greek letter's: `theta`."""

    __slots__ = ("name", "sub", "sup")

    def __init__(self, name: str, sub: str = "", sup: str = "", value: Any = ONE) -> None:
        self.name, self.sub, self.sup, self.value = name, sub, sup, value


class UserLetter(Letter):
    """A declared symbol; trailing digits, or what follows an underscore, become its subscript."""

    __slots__ = ("spelling",)

    def __init__(self, spelling: str, value: Value) -> None:
        stem, _, sub = spelling.partition("_")
        if not sub:
            stem = spelling.rstrip("0123456789")
            sub = spelling[len(stem) :]
        super().__init__(stem, sub, value=value)
        self.spelling = spelling


class Quantity(Expr):
    """Its symbol in the formula, and its printed value in the substitution."""

    __slots__ = ("printed", "symbol")

    def __init__(self, symbol: Expr, printed: Expr) -> None:
        self.symbol, self.printed, self.value = symbol, printed, printed.value


class Result(Quantity):
    """A quantity that an earlier line found. One that is `long` goes by its name even in a substitution."""

    __slots__ = ("long",)

    def __init__(self, symbol: Expr, printed: Expr, long: bool = False) -> None:
        super().__init__(symbol, printed)
        self.long = long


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
        value = terms[0].value
        for term in terms[1:]:
            value = value + term.value
        self.value = value

    def __neg__(self) -> Expr:
        return Sum(tuple(-term for term in self.terms))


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


class Limits(Expr):
    """An antiderivative in square brackets, between two limits."""

    __slots__ = ("primitive", "start", "stop")

    def __init__(self, primitive: Expr, start: Expr, stop: Expr) -> None:
        self.primitive, self.start, self.stop = primitive, start, stop
        polynomial = as_polynomial(primitive.value)
        self.value = polynomial(stop.value) - polynomial(start.value)


class Applied(Expr):
    """The name of a function's value, as M(2); `side` is `-` or `+` for just before or after a jump."""

    __slots__ = ("argument", "function", "side")

    def __init__(self, function: Letter, argument: Expr, side: str = "") -> None:
        self.function, self.argument, self.side, self.value = function, argument, side, ONE


class Bracket(Expr):
    """Macaulay's: a power of x less `start`, which is zero before it. Its value is that beyond."""

    __slots__ = ("exponent", "start")

    def __init__(self, start: Expr, exponent: int) -> None:
        self.start, self.exponent = start, exponent
        self.value = (X.value + -start.value) ** exponent if exponent else ONE


Function = Root | Trig | Integral | Limits | Applied | Bracket
NOTHING = Number(0)
X = Letter("x", value=Form.unknown("x"))


def quantities(expression: Expr) -> Iterator[Quantity]:
    """The named quantities that the formula shows."""
    if isinstance(expression, Quantity):
        yield expression
        return
    for slot in type(expression).__slots__:
        part = getattr(expression, slot)
        for child in part if isinstance(part, tuple) else (part,):
            if isinstance(child, Expr):
                yield from quantities(child)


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
    return total([term for term in terms if term.value])


def terms_of(expression: Expr) -> tuple[Expr, ...]:
    return expression.terms if isinstance(expression, Sum) else (expression,)


def positive_first(expression: Expr) -> Expr:
    return total(sorted(terms_of(expression), key=lambda term: -split_sign(term)[0]))


def product(factors: Iterable[Expr]) -> Expr:
    """A product, with the minus signs written in the formula gathered in front of it."""
    flat: list[Expr] = []
    sign = 1
    for factor in factors:
        if isinstance(factor, Quantity):  # as most are, with no sign to move
            flat.append(factor)
            continue
        own_sign, factor = split_sign(factor)
        sign *= own_sign
        if isinstance(factor, Product):
            flat += factor.factors
        elif not _is_one(factor):
            flat.append(factor)
    return signed(sign, Product(tuple(flat)) if len(flat) > 1 else flat[0] if flat else Number(1))


def signed(sign: int, expression: Expr) -> Expr:
    return expression if sign > 0 else -expression


def split_sign(expression: Expr) -> tuple[int, Expr]:
    """The minus sign written in front, if any, and the rest."""
    negative = isinstance(expression, Negative) or (isinstance(expression, Number) and expression.units < 0)
    return (-1, -expression) if negative else (1, expression)


def as_printed(expression: Expr) -> Expr:
    """A quantity, or its negative, as the bare result that was printed for it."""
    if isinstance(expression, Negative):
        return -as_printed(expression.operand)
    return as_printed(expression.printed) if isinstance(expression, Quantity) else expression


def unnamed(expression: Expr) -> Expr:
    """A product or quotient with its numbers put in, so that a formula shows them too."""
    if isinstance(expression, Negative):
        return -unnamed(expression.operand)
    if isinstance(expression, Product):
        return product(map(unnamed, expression.factors))
    if isinstance(expression, Quotient):
        return unnamed(expression.numerator) / unnamed(expression.denominator)
    if isinstance(expression, Sum):
        return total(map(unnamed, expression.terms))
    return unnamed(expression.printed) if isinstance(expression, Quantity) else expression


def folded(expression: Expr) -> Expr:
    """As printed, so that its sign joins the line's own; but a long result keeps its name."""
    rest = split_sign(expression)[1]
    return expression if isinstance(rest, Result) and rest.long else as_printed(expression)


def kept_whole(size: Expr) -> Quantity:
    """As printed, and left alone in a product: a 1 is not dropped, nor a minus sign moved."""
    return Quantity(size, as_printed(size))


def names_only_results(expression: Expr) -> bool:
    """Whether its formula would use no symbol but those that the page has defined."""
    return all(isinstance(quantity, Result) for quantity in quantities(expression))


def _is_one(expression: Expr) -> bool:
    return (
        isinstance(expression, Number)
        and expression.units == 1
        and not (expression.places or expression.exponent)
    )


def sign_of(value: Value) -> int:
    return -1 if value < ZERO else 1


def _expr(operand: Expr | int) -> Expr:
    return Number(operand) if isinstance(operand, int) else operand
