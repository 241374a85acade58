"""Values that contain letters: rational functions in SymPy's fraction field.

Letters are positive. Where that does not settle a comparison, the sample values do, and the
alphabet counts the guess so that the page can say which proportions it assumed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from math import prod
from typing import Any, cast

import sympy
from sympy.polys.fields import FracField

from solutiongen.model.cancelling import added, divided, multiplied, quotient
from solutiongen.model.factoring import factorise, rational, widened
from solutiongen.model.faults import TooLongError
from solutiongen.model.values import (
    NOISE,
    ONE,
    ZERO,
    Powers,
    Rational,
    Value,
    lettered,
    sample,
    settle,
    square_root,
)

# Past these an answer is too long to read, and soon too slow to find.
_MOST_TERMS = 400
_MOST_WORK = 600_000  # pairs of terms multiplied
_MOST_PAIRS = 50_000  # in clearing a second root from below the line
_TOO_LONG = "in these letters the working grows too long to print; give some of them values"
_EASY_LETTERS = 7
_MOST_RESULTS = 20_000
_LONG = 10**24


class Alphabet:
    """The letters of one problem, with a sample value for each."""

    def __init__(self, samples: Mapping[str, Value]) -> None:
        self.samples = dict(samples)
        self.guesses = 0
        self.work = 0
        self.loads: frozenset[str] = frozenset()  # letters that only scale a load; results are sorted by them
        self.field = FracField([sympy.Symbol(name, positive=True) for name in samples], sympy.QQ)
        # Unequal nudges keep two different expressions from tying at round sample values.
        self.point = [v * (1 + Rational(1, 10**12 + 7**i * 10**9)) for i, v in enumerate(samples.values())]
        self.radicands: dict[int, Any] = {}
        self.root_divisors: dict[Any, Any] = {}  # a root-free factor -> the shortest divisor that it replaced
        self.printed: dict[Any, Any] = {}  # each factor as the page sets it out, for the same few recur
        self._known_signs: dict[Any, int] = {}
        self._monomials: dict[tuple[int, ...], Value] = {}  # at the sample point
        self._results: dict[Any, Value] = {}  # each try at digits and cycles repeats most of the algebra

    def letter(self, name: str) -> Value:
        return cast(Value, Lettered(self, self.field.gens[list(self.samples).index(name)]))

    def assume_positive(self, value: Value) -> None:
        """Record what the problem implies, such as L - a > 0 for a load at a on a span L."""
        letters = lettered(value)
        if letters:
            open_factors = [f for f, power in letters.factors()[1] if power % 2 and not _one_signed(f)]
            if len(open_factors) == 1:
                self._known_signs[open_factors[0].as_expr()] = 1 if self.evaluate(open_factors[0]) > 0 else -1

    def has_known_sign(self, factor: Any) -> bool:
        return _one_signed(factor) or factor.as_expr() in self._known_signs

    def evaluate(self, polynomial: Any) -> Value:
        total = ZERO
        for powers, coefficient in polynomial.items():
            if powers not in self._monomials:
                self._monomials[powers] = prod(map(pow, self.point, powers), start=ONE)
            total += rational(coefficient) * self._monomials[powers]
        return total

    def wrap(self, fraction: Any) -> Value:
        """A field element as a value: a plain number if no letter is left in it."""
        if self.radicands and not self._has_roots_above(fraction):
            fraction = self._with_roots_above(fraction)
        if fraction.numer.is_ground and fraction.denom.is_ground:
            return rational(fraction.numer.LC) / rational(fraction.denom.LC)
        return cast(Value, Lettered(self, fraction))

    def lift(self, value: Any) -> Any:
        if not isinstance(value, Lettered):
            return _constant(self.field, value)
        fraction, ring = value.fraction, self.field.ring
        if fraction.field is self.field or fraction.field == self.field:
            return fraction
        return self.field.raw_new(widened(fraction.numer, ring), widened(fraction.denom, ring))

    def whole(self, polynomial: Any) -> Value:
        return self.wrap(
            self.field.raw_new(widened(polynomial, self.field.ring), _constant(self.field, 1).denom)
        )

    def root(self, radicand: Any) -> Value:
        """The square root of a polynomial, as one more generator of the field."""
        symbol = sympy.sqrt(radicand.as_expr())
        if symbol not in self.field.symbols:
            self.radicands[len(self.point)] = radicand
            self.point.append(square_root(self.evaluate(radicand)))
            self.field = FracField([*self.field.symbols, symbol], sympy.QQ)
        return self.wrap(self.field.gens[self.field.symbols.index(symbol)])

    def combine(self, operation: Callable[[Any, Any], Any], first: Any, second: Any, adds: bool) -> Value:
        a, b = self.lift(first), self.lift(second)
        sizes = [len(fraction.numer) + len(fraction.denom) for fraction in (a, b)]
        self.work += sizes[0] * sizes[1]
        if len(a.denom) > 1 or len(b.denom) > 1:
            # Cancelling costs about three times as much for each further letter.
            parts = (a.numer, a.denom, b.numer, b.denom)
            used = sum(map(any, zip(*(powers for part in parts for powers in part), strict=True)))
            self.work += sizes[0] * sizes[1] * (3 ** max(0, used - _EASY_LETTERS) - 1)
        if max(sizes) > _MOST_TERMS or self.work > _MOST_WORK:
            raise TooLongError(_TOO_LONG)
        key = operation, len(self.point), a.numer, a.denom, b.numer, b.denom
        if (known := self._results.get(key)) is not None:
            return known
        result = operation(a, b)
        if adds and any(
            abs(c) > _LONG for part in (a.denom, b.denom, a.numer, b.numer) for c in part.values()
        ):
            result = self._without_noise(result, max(abs(sample(first)), abs(sample(second))))
        if len(self._results) > _MOST_RESULTS:
            self._results.clear()
        self._results[key] = value = self.wrap(result)
        return value

    def _without_noise(self, fraction: Any, scale: Value) -> Any:
        """Drop the terms that are only the residue of a 40-digit irrational."""
        ring, least = fraction.numer.ring, NOISE * scale * abs(self.evaluate(fraction.denom))
        kept = {powers: c for powers, c in fraction.numer.items() if abs(self.evaluate({powers: c})) >= least}
        return fraction if len(kept) == len(fraction.numer) else self.field.new(ring(kept), fraction.denom)

    def _has_roots_above(self, fraction: Any) -> bool:
        first = len(self.samples)
        return (
            fraction.field is self.field
            and not any(any(powers[first:]) for powers in fraction.denom)
            and all(max(powers[first:]) < 2 for powers in fraction.numer)
        )

    def _with_roots_above(self, fraction: Any) -> Any:
        """No root squared and none below the line, so that equal values look alike and cancel."""
        above, below = self._reduced(fraction.numer), self._reduced(fraction.denom)
        cleared = False
        for index in self.radicands:
            if below.degree(index):
                # Each further root multiplies the terms again, far past what the next line would refuse.
                if cleared and max(len(above), len(below)) * len(below) > _MOST_PAIRS:
                    raise TooLongError(_TOO_LONG)
                cleared = True
                conjugate = _conjugate(below, index)
                self._remember_divisors(below, index)
                above, below = self._reduced(above * conjugate), self._reduced(below * conjugate)
        unchanged = fraction.field == self.field and (above, below) == (fraction.numer, fraction.denom)
        return fraction if unchanged else quotient(self.field, above, below)

    def _remember_divisors(self, polynomial: Any, index: int) -> None:
        radicand = widened(self.radicands[index], polynomial.ring)
        for divisor, _ in factorise(polynomial)[1]:
            if len(divisor) > 1 and divisor.degree(index):
                for factor, _ in factorise(self._reduced(divisor * _conjugate(divisor, index)))[1]:
                    known = self.root_divisors.get(factor)
                    if (
                        len(factor) > 1
                        and factor != radicand
                        and (known is None or len(divisor) < len(known))
                    ):
                        self.root_divisors[factor] = divisor

    def _reduced(self, polynomial: Any) -> Any:
        ring = self.field.ring
        polynomial = widened(polynomial, ring)
        for index, radicand in self.radicands.items():
            if polynomial.degree(index) > 1:
                by_pairs: dict[int, dict[Any, Any]] = {}
                for powers, coefficient in polynomial.items():
                    pairs, odd = divmod(powers[index], 2)
                    by_pairs.setdefault(pairs, {})[(*powers[:index], odd, *powers[index + 1 :])] = coefficient
                square, zero = widened(radicand, ring), ring.zero
                polynomial = sum((zero.new(part) * square**pairs for pairs, part in by_pairs.items()), zero)
        return polynomial


@lru_cache(maxsize=256)
def _constant(field: Any, number: Value) -> Any:
    return field.raw_new(field.ring(int(number.numerator)), field.ring(int(number.denominator)))


def _conjugate(polynomial: Any, index: int) -> Any:
    return polynomial.ring({powers: -c if powers[index] else c for powers, c in polynomial.items()})


def _one_signed(polynomial: Any) -> bool:
    return len({coefficient > 0 for coefficient in polynomial.values()}) == 1


def _arithmetic(
    operation: Callable[[Any, Any], Any], adds: bool = False, neutral: int | None = None
) -> Callable[[Lettered, Any], Any]:
    def method(self: Lettered, other: Any) -> Any:
        if not isinstance(other, Lettered):
            if not isinstance(other, Rational | int):
                return NotImplemented
            if other == neutral and self.fraction.field is self.alphabet.field:
                return self
        return self.alphabet.combine(operation, self, other, adds)

    return method


class Lettered:
    """A value with at least one letter in it. It is never zero."""

    __slots__ = ("_sample", "alphabet", "fraction")

    def __init__(self, alphabet: Alphabet, fraction: Any) -> None:
        self.alphabet = alphabet
        self.fraction = fraction
        self._sample: Value | None = None

    __add__ = __radd__ = _arithmetic(added, adds=True, neutral=0)
    __mul__ = __rmul__ = _arithmetic(multiplied, neutral=1)
    __sub__ = _arithmetic(lambda a, b: added(a, -b), adds=True, neutral=0)
    __rsub__ = _arithmetic(lambda a, b: added(-a, b), adds=True)
    __truediv__ = _arithmetic(divided, neutral=1)
    __rtruediv__ = _arithmetic(lambda a, b: divided(b, a))

    def __neg__(self) -> Lettered:
        return Lettered(self.alphabet, -self.fraction)

    def __pow__(self, power: int) -> Value:
        fraction = self.alphabet.lift(self)
        raised = self.alphabet.wrap(fraction if abs(power) == 1 else fraction ** abs(int(power)))
        return raised if power >= 0 else ONE / raised

    def __abs__(self) -> Lettered:
        return self if _sign(self) > 0 else -self

    def __float__(self) -> float:
        return float(self.sample())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Lettered) and not self - other

    def __hash__(self) -> int:
        return hash(f"{float(self):.9e}")

    def __lt__(self, other: Any) -> bool:
        return _sign(self - other) < 0

    def __le__(self, other: Any) -> bool:
        return _sign(self - other) <= 0

    def __gt__(self, other: Any) -> bool:
        return _sign(self - other) > 0

    def __ge__(self, other: Any) -> bool:
        return _sign(self - other) >= 0

    def __repr__(self) -> str:
        return str(self.as_sympy())

    def as_sympy(self) -> Any:
        return self.fraction.as_expr()

    def names(self) -> set[str]:
        return {symbol.name for symbol in self.as_sympy().free_symbols}

    def sample(self) -> Value:
        if self._sample is None:
            evaluate = self.alphabet.evaluate
            self._sample = evaluate(self.fraction.numer) / evaluate(self.fraction.denom)
        return self._sample

    def factors(self) -> tuple[Value, Powers]:
        """The rational coefficient and the irreducible factors; those below the line have negative powers."""
        above, numerator = factorise(self.fraction.numer)
        below, denominator = factorise(self.fraction.denom)
        for factor, _ in denominator:
            # 1/(3s + 4L) reads better than (3s - 4L)/(9s² - 16L²), and has no false pole.
            if divisor := self.alphabet.root_divisors.get(factor):
                cleared = self.product([(divisor, 1)]) * cast(Value, self)
                if isinstance(cleared, Lettered) and len(cleared.fraction.denom) < len(self.fraction.denom):
                    return cleared._over(divisor)
        return above / below, (*numerator, *((factor, -power) for factor, power in denominator))

    def _over(self, divisor: Any) -> tuple[Value, Powers]:
        """The factors of this over a sum with a root in it, less any such sum that divides both."""
        coefficient, factors = self.factors()
        rooted = [
            f for f, n in factors if n > 0 and len(f) > 1 and any(map(f.degree, self.alphabet.radicands))
        ]
        for shared in rooted:
            rest = lettered(self.product([(divisor, 1), (shared, -1)]))
            if rest and len(rest.fraction.denom) == 1 and len(rest.fraction.numer) < len(divisor):
                above = self.product([(shared, -1), (rest.fraction.denom, 1)]) * cast(Value, self)
                if letters := lettered(above):
                    coefficient, factors = letters.factors()
                    content, below = factorise(rest.fraction.numer)
                    return coefficient / content, (*factors, *((f, -n) for f, n in below))
        return coefficient, (*factors, (divisor, -1))

    def product(self, factors: Iterable[tuple[Any, int]]) -> Value:
        return prod((self.alphabet.whole(factor) ** power for factor, power in factors), start=ONE)

    def terms(self) -> list[tuple[Value, Value]]:
        """The value as a sum of (rational coefficient, one product of letters over the denominator)."""
        below, denominator = factorise(self.fraction.denom)
        under = self.product(denominator)
        above, one = self.fraction.numer, self.fraction.numer.ring.domain.one
        return [
            (rational(coefficient) / below, self.alphabet.whole(above.new({powers: one})) / under)
            for powers, coefficient in above.terms()
        ]

    def coefficients(self) -> list[Value]:
        """Those of `terms`, which takes far longer."""
        below = factorise(self.fraction.denom)[0]
        return [rational(coefficient) / below for coefficient in self.fraction.numer.values()]

    def as_quotient(self) -> tuple[Value, Value]:
        return self.product([(self.fraction.numer, 1)]), self.product([(self.fraction.denom, 1)])

    def by_load(self) -> list[Value]:
        """The value as a sum, with one part for each product of load letters."""
        numerator, denominator = self.fraction.numer, self.fraction.denom
        loads = [
            n
            for n, symbol in enumerate(numerator.ring.symbols)
            if symbol.is_Symbol and symbol.name in self.alphabet.loads
        ]
        if len({tuple(powers[n] for n in loads) for powers in denominator}) > 1:
            return [cast(Value, self)]
        groups: dict[tuple[int, ...], dict[Any, Any]] = {}
        for powers, coefficient in numerator.terms():
            groups.setdefault(tuple(powers[n] for n in loads), {})[powers] = coefficient
        if len(groups) == 1:
            return [cast(Value, self)]
        field = self.fraction.field
        parts = (
            Lettered(self.alphabet, field.new(field.ring(group), denominator)) for group in groups.values()
        )
        return [self.alphabet.wrap(self.alphabet.lift(part)) for part in parts]

    def square_root(self) -> Value:
        coefficient, factors = self.factors()
        outside = abs(self.product((factor, power // 2) for factor, power in factors))
        outside *= square_root(settle(abs(coefficient)))
        for factor, power in factors:
            if power % 2:
                outside *= self.alphabet.root(factor if self.alphabet.evaluate(factor) > 0 else -factor)
        return outside


def _sign(value: Any) -> int:
    if isinstance(value, Lettered):
        plain = _one_signed(value.fraction.numer) and _one_signed(value.fraction.denom)
        if not plain and not all(value.alphabet.has_known_sign(f) for f, n in value.factors()[1] if n % 2):
            value.alphabet.guesses += 1
    number = sample(value)
    return (number > 0) - (number < 0)
