"""Values set out as a handbook prints them: 10/3, 3wL/8, 4 - 0.5x². The tree is worth what it shows."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, InLetters, Value, lettered, settle
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Negative,
    Number,
    Quotient,
    Root,
    UserLetter,
    X,
    product,
    sign_of,
    signed,
    split_sign,
    terms_of,
    total,
)
from solutiongen.working.rounding import fraction, is_simple, significant

_DATA_FIGURES = 7
# Loads read before lengths, as in a handbook: wL², Pab, EIΔ.
_LEADING_LETTERS = (
    "k",
    "n",
    "E",
    "I",
    "EI",
    "EA",
    "P",
    "Q",
    "W",
    "F",
    "H",
    "M",
    "w",
    "q",
    "p",
    "Delta",
    "delta",
)


def given(value: Value, figures: int = _DATA_FIGURES) -> Expr:
    """A datum as a person would copy it: 2.5, 10/3 or wL/2. Only what has no short form is rounded."""
    if letters := lettered(value):
        return _in_letters(letters, figures, as_fractions=True)
    return _given_number(value, figures)


@lru_cache(maxsize=2048, typed=True)  # the same data come up in line after line
def _given_number(value: Value, figures: int) -> Expr:
    value = settle(value)
    whole = significant(value, max(figures, _DATA_FIGURES))
    if whole.value == value:
        return whole
    return fraction(value) if is_simple(value, 12) else significant(value, figures)


def decimal(value: Value, figures: int, as_fractions: bool = True) -> Expr:
    """A result to so many figures. One in letters keeps exact fractions if `as_fractions`."""
    letters = lettered(value)
    return _in_letters(letters, figures, as_fractions) if letters else significant(value, figures)


def or_fraction(rounded: Expr, value: Value, largest_denominator: int) -> Expr:
    """Where rounding has changed a value that is a simple fraction, that fraction instead."""
    keeps = rounded.value != value and not lettered(value) and is_simple(value, largest_denominator)
    return fraction(value) if keeps else rounded


def times(coefficient: Expr, factor: Expr) -> Expr:
    """A coefficient and what it multiplies, set as a handbook does: 3wL/8, 0.375wL, -x."""
    (sign, coefficient), (other_sign, factor) = split_sign(coefficient), split_sign(factor)
    if sign * other_sign < 0:
        return -times(coefficient, factor)
    if isinstance(coefficient, Quotient) and isinstance(factor, Quotient):
        return (coefficient.numerator * factor.numerator) / (coefficient.denominator * factor.denominator)
    if isinstance(coefficient, Quotient):
        return coefficient.numerator * factor / coefficient.denominator
    if isinstance(factor, Quotient):
        return coefficient * factor.numerator / factor.denominator
    return coefficient * factor


def over(expression: Expr, divisor: Expr) -> Expr:
    """Each term of a result divided by a letter, as 84.9/EI."""
    return (
        total(times(term, 1 / divisor) for term in terms_of(expression)) if expression.value else expression
    )


def power_terms(coefficients: Iterable[Expr], x: Expr = X) -> list[Expr]:
    """Of a polynomial, from the constant upward and without the zeros."""
    return [times(c, x**power) if power else c for power, c in enumerate(coefficients) if c.value]


def in_x(polynomial: Polynomial, figures: int = _DATA_FIGURES) -> Expr:
    return total(power_terms(given(value, figures) for value in polynomial.coefficients))


def in_x_exactly(polynomial: Polynomial) -> Expr:
    """With a fraction for any coefficient that has no short decimal."""

    def coefficient(value: Value) -> Expr:
        short = given(value, 12)
        return short if lettered(value) or short.value == value else fraction(value)

    return total(power_terms(map(coefficient, polynomial.coefficients)))


def _in_letters(letters: InLetters, figures: int, as_fractions: bool) -> Expr:
    sizes = letters.coefficients()
    if any(settle(c) != c for c in sizes):
        settled = sum((settle(c) * monomial for c, monomial in letters.terms()), ZERO)
        return decimal(settled, figures, as_fractions)
    if as_fractions and all(c.denominator < 10**7 and abs(c.numerator) < 10**9 for c in sizes):
        parts = [_multiple_of(ONE, part) for part in letters.by_load()]
        return total(sorted(parts, key=lambda part: isinstance(part, Negative)))
    above, below = letters.as_quotient()
    if not (divisor := lettered(below)) or len(divisor.terms()) == 1:
        return total(
            times(significant(c, figures), _multiple_of(ONE, monomial)) for c, monomial in letters.terms()
        )
    # A sum below the line stays exact while its coefficients are small, and else is scaled to lead with 1.
    coefficient, factors = divisor.factors()
    if all(abs(c) < 1000 for factor, _ in factors for c in factor.values()):
        return decimal(above / coefficient, figures, False) / _multiple_of(ONE, below / coefficient)
    scale = max((c for c, _ in divisor.terms()), key=abs)
    return decimal(above / scale, figures, False) / decimal(below / scale, figures + 2, False)


def _multiple_of(coefficient: Value, value: Value) -> Expr:
    letters = lettered(value)
    if not letters:
        return given(coefficient * value)
    own, factors = letters.factors()
    return _factored(letters, coefficient * own, factors)


def _factored(letters: InLetters, coefficient: Value, factors: tuple[tuple[Any, int], ...]) -> Expr:
    above: list[Expr] = []
    below: list[Expr] = []
    for factor, power in sorted(factors, key=lambda pair: _reading_order(pair[0])):
        if letters.alphabet.evaluate(factor) < 0:
            factor, coefficient = -factor, coefficient * (-1) ** abs(power)
        (above if power > 0 else below).append(_polynomial(letters, factor) ** abs(power))
    size = abs(coefficient)
    short = significant(size, 4)
    if size.denominator > 999 and short.value == size:
        numerator, denominator = product([short, *above]), product(below)
    else:
        numerator = product([Number(int(size.numerator)), *above])
        denominator = product([Number(int(size.denominator)), *below])
    whole = isinstance(denominator, Number) and denominator.units == 1
    return signed(sign_of(coefficient), numerator if whole else Quotient(numerator, denominator))


@lru_cache(maxsize=1024)
def _reading_order(factor: Any) -> tuple[int, int, str]:
    return (2, len(factor), str(factor)) if len(factor) > 1 else _symbol_order(factor.as_expr())


@lru_cache(maxsize=1024)
def _symbol_order(symbol: Any) -> tuple[int, int, str]:
    if not symbol.is_Symbol:
        return (-1, 0, "") if symbol.is_number else (1, 0, str(symbol))
    stem = symbol.name.rstrip("0123456789_")
    return 0, _LEADING_LETTERS.index(stem) if stem in _LEADING_LETTERS else 99, symbol.name


def _polynomial(letters: InLetters, polynomial: Any) -> Expr:
    printed: dict[Any, Expr] = letters.alphabet.printed
    if polynomial not in printed:
        printed[polynomial] = _term_by_term(letters, polynomial)
    return printed[polynomial]


def _term_by_term(letters: InLetters, polynomial: Any) -> Expr:
    ring, alphabet = polynomial.ring, letters.alphabet
    order = sorted(range(ring.ngens), key=lambda index: _symbol_order(ring.symbols[index]))

    def generator(index: int) -> Expr:
        if index in alphabet.radicands:
            root = Root.__new__(Root)
            root.radicand = _polynomial(letters, alphabet.radicands[index])
            root.value = letters.product([(ring.gens[index], 1)])
            return root
        name = ring.symbols[index].name
        return UserLetter(name, alphabet.letter(name))

    terms = []
    for powers, coefficient in sorted(polynomial.terms(), key=lambda term: term[1] < 0):
        factors = [generator(index) ** powers[index] for index in order if powers[index]]
        terms.append(signed(1 if coefficient > 0 else -1, product([Number(abs(int(coefficient))), *factors])))
    return total(terms) if terms else NOTHING
