"""Arithmetic on values with dimensions, kept within the limits on their size."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from solutiongen.model.polynomial import Polynomial
from solutiongen.model.units import Units
from solutiongen.model.values import (
    ONE,
    ZERO,
    Rational,
    Value,
    cos_sin,
    difference,
    is_long,
    lettered,
    sample,
    settle,
    square_root,
)
from solutiongen.reading import limits
from solutiongen.reading.report import Inadmissible, Mistake
from solutiongen.reading.values.grammar import Measured, Name, Number, Tree
from solutiongen.reading.values.unit_names import ANGLE, NONE, PI, Dimension, Unit

_TOO_LARGE = "is too large to work out; use a number of a real size"


class Quantity(NamedTuple):
    value: Any  # in the problem's units: a Value, or a Polynomial where x is in it
    dimension: Dimension = NONE
    loose: bool = False  # a letter or a bare parameter is a factor, so the dimension is unknown
    rigidity: int | None = 0  # the power of an EI that has no value; None in a sum of unlike powers
    typed: tuple[Value, str] | None = None  # the amount and unit, where it is just those

    @property
    def bare(self) -> bool:
        return self.loose or self.dimension == NONE


class Calculator:
    """Messages are predicates: the caller puts the text of the value before them."""

    def __init__(self, units: Units, look_up: Callable[[str], Quantity]) -> None:
        self.units = units
        self.look_up = look_up
        self.operations = 0
        self.letter_operations = 0

    @property
    def exhausted(self) -> bool:
        return self.operations > limits.OPERATIONS or self.letter_operations > limits.LETTER_OPERATIONS

    def evaluate(self, tree: Tree) -> Quantity:
        if isinstance(tree, Number):
            return Quantity(tree.value)
        if isinstance(tree, Name):
            return Quantity(PI) if tree.name == "pi" else self.look_up(tree.name)
        if isinstance(tree, Measured):
            return self.measured(self.evaluate(tree.amount), tree.unit)
        operands = list(map(self.evaluate, tree.operands))
        first, last = operands[0], operands[-1]
        match tree.operator:
            case "negative":
                return _negated(first)
            case "+" | "-":
                return self.sum(first, last if tree.operator == "+" else _negated(last))
            case "*":
                return self.product(first, last)
            case "/":
                return self.product(first, _inverse(last))
            case "^":
                return self.power(first, last)
            case "sqrt":
                return self.root(first)
            case "sin" | "cos" | "tan":
                return _trigonometric(tree.operator, first)
        return _selected(tree.operator, operands)

    def measured(self, amount: Quantity, unit: Unit) -> Quantity:
        scaled = self.product(amount, Quantity(unit.size_in(self.units), unit.dimension))
        if amount.dimension != NONE or isinstance(amount.value, Polynomial):
            return scaled
        return scaled._replace(loose=False, typed=(amount.value, unit.spelling))

    def sum(self, left: Quantity, right: Quantity) -> Quantity:
        model = common_dimension([left, right])
        self.spend(left.value, right.value)
        if isinstance(left.value, Polynomial) or isinstance(right.value, Polynomial):
            total: Any = as_polynomial(left.value) + right.value
        else:
            total = difference(left.value, -right.value)
        rigidity = left.rigidity if left.rigidity == right.rigidity else None
        return Quantity(_bounded(total), model.dimension, model.loose, rigidity)

    def product(self, left: Quantity, right: Quantity) -> Quantity:
        self.spend(left.value, right.value)
        value = right.value * left.value if isinstance(right.value, Polynomial) else left.value * right.value
        rigidity = None if left.rigidity is None or right.rigidity is None else left.rigidity + right.rigidity
        dimension = left.dimension.times(right.dimension)
        typed = _scaled(left, right) or _scaled(right, left)
        return Quantity(_bounded(value), dimension, left.loose or right.loose, rigidity, typed)

    def power(self, base: Quantity, exponent: Quantity) -> Quantity:
        count = exponent.value
        if type(count) is not Rational or count.denominator > 2 or exponent.dimension != NONE:
            raise Mistake("has a power that is not a whole number or a half; use one that is")
        if abs(count) > limits.EXPONENT:
            raise Mistake(_TOO_LARGE)
        if count.denominator == 2:
            base = self.root(base)
        if count < 0:
            base = _inverse(base)
        result = Quantity(ONE)
        for _ in range(abs(count.numerator)):
            result = self.product(result, base)
        return result

    def root(self, radicand: Quantity) -> Quantity:
        value = radicand.value
        if isinstance(value, Polynomial):
            raise Mistake("is not a polynomial in x; use only whole powers of x")
        if sample(value) < 0:
            raise Inadmissible("is the square root of a negative number; check its signs")
        if not radicand.loose and any(power % 2 for power in radicand.dimension):
            raise Mistake("takes the square root of a unit; put the unit after the root")
        _check_radicand(value)
        self.spend(value, value)
        halved = Dimension(*(power // 2 for power in radicand.dimension))
        return Quantity(square_root(value), halved, radicand.loose, None if radicand.rigidity != 0 else 0)

    def check_hypotenuse(self, x: Value, y: Value) -> None:
        run, rise = Quantity(x), Quantity(y)
        _check_radicand(self.sum(self.product(run, run), self.product(rise, rise)).value)

    def spend(self, left: Any, right: Any) -> None:
        self.operations += 1
        if type(left) is not Rational or type(right) is not Rational:
            self.letter_operations += _terms(left) * _terms(right)
        if self.exhausted:
            raise Mistake("takes the file past its limit of arithmetic; write simpler values")


def as_polynomial(value: Any) -> Polynomial:
    return value if isinstance(value, Polynomial) else Polynomial([value])


def common_dimension(quantities: Sequence[Quantity]) -> Quantity:
    """The one that speaks for terms to be added or compared; a bare one is in the problem's units."""
    measured = [quantity for quantity in quantities if not quantity.bare]
    if len({quantity.dimension for quantity in measured}) > 1:
        raise Mistake("mixes quantities of different kinds; give every term the same kind of unit")
    if measured and measured[0].dimension == ANGLE and any(q.bare and q.value for q in quantities):
        raise Mistake("mixes an angle with a bare number; write `deg` or `rad` after each")
    return measured[0] if measured else max(quantities, key=lambda quantity: quantity.loose)


def degrees(angle: Quantity) -> Value:
    """A bare number is an angle only as a multiple of pi, since 30 could be degrees or radians."""
    turn = settle(_number(angle) * 180 / PI)
    if angle.dimension != ANGLE and (angle.dimension != NONE or is_long(turn)):
        raise Mistake("needs an angle with its unit; write it like `30 deg`")
    return turn


def _number(quantity: Quantity) -> Value:
    if type(quantity.value) is not Rational:
        raise Mistake("needs a number where it has a letter; give that a value under `parameters`")
    return quantity.value


def _scaled(quantity: Quantity, factor: Quantity) -> tuple[Value, str] | None:
    """A multiple of `50e6 mm^4` is still stated in mm^4."""
    if quantity.typed and factor.dimension == NONE and type(factor.value) is Rational and not factor.rigidity:
        return quantity.typed[0] * factor.value, quantity.typed[1]
    return None


def _negated(quantity: Quantity) -> Quantity:
    typed = quantity.typed and (-quantity.typed[0], quantity.typed[1])
    return quantity._replace(value=-quantity.value, typed=typed)


def _inverse(quantity: Quantity) -> Quantity:
    if isinstance(quantity.value, Polynomial):
        raise Mistake("is not a polynomial in x; do not divide by x")
    if not sample(quantity.value):
        raise Inadmissible("divides by zero; check what is below the line")
    rigidity = quantity.rigidity and -quantity.rigidity
    return Quantity(ONE / quantity.value, NONE.times(quantity.dimension, -1), quantity.loose, rigidity)


def _trigonometric(function: str, angle: Quantity) -> Quantity:
    cos, sin = cos_sin(degrees(angle) % 360)
    if function == "tan" and not cos:
        raise Mistake("is infinite; use another angle")
    return Quantity(cos if function == "cos" else sin if function == "sin" else settle(sin / cos))


def _selected(function: str, operands: list[Quantity]) -> Quantity:
    numbers = list(map(_number, operands))
    model = common_dimension(operands)
    value = abs(numbers[0]) if function == "abs" else min(numbers) if function == "min" else max(numbers)
    rigidity = 0 if all(operand.rigidity == 0 for operand in operands) else None
    return Quantity(value, model.dimension, model.loose, rigidity)


def _check_radicand(value: Value) -> None:
    """A root in letters is found by factorising, which long numbers and many terms make slow."""
    if letters := lettered(value):
        parts = letters.fraction.numer, letters.fraction.denom
        longest = max(abs(coefficient) for part in parts for coefficient in part.values())
        if longest > 10**100 or _terms(value) > 12 or len(letters.alphabet.radicands) > limits.ROOTS:
            raise Mistake("has more under its square roots than can be worked in letters; use numbers")


def _terms(value: Any) -> int:
    if isinstance(value, Polynomial):
        return max(1, sum(map(_terms, value.coefficients)))
    letters = lettered(value)
    return len(letters.fraction.numer) + len(letters.fraction.denom) if letters else 1


def _bounded(value: Any) -> Any:
    if isinstance(value, Polynomial):
        if value.degree > limits.DEGREE:
            raise Mistake(f"has a power of x above the limit of {limits.DEGREE}; use a lower one")
        terms = [_bounded(coefficient) for coefficient in value.coefficients]
        return Polynomial(terms) if len(terms) > 1 else terms[0] if terms else ZERO
    numbers = [value]
    if letters := lettered(value):
        terms = [*letters.fraction.numer.items(), *letters.fraction.denom.items()]
        if len(terms) > limits.TERMS or max(sum(powers) for powers, _ in terms) > limits.DEGREE:
            raise Mistake(
                f"is past the limit of {limits.TERMS} terms of degree {limits.DEGREE} in letters; simplify it"
            )
        numbers = [coefficient for _, coefficient in terms]
    for number in numbers:
        if number.numerator.bit_length() + number.denominator.bit_length() > limits.NUMBER_BITS:
            raise Mistake(_TOO_LARGE)
    return value
