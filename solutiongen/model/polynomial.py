"""Polynomials in the distance x along a member, with exact coefficients."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count, pairwise, zip_longest
from operator import mul, neg

import gmpy2

from solutiongen.model.values import ONE, ZERO, Value, difference, from_real, lettered, square_root

_ROOT_BITS = 135


class Polynomial:
    __slots__ = ("coefficients",)

    def __init__(self, coefficients: Iterable[Value] = ()) -> None:
        """Coefficients run from the constant term upward."""
        terms = tuple(coefficients)
        while terms and not terms[-1]:
            terms = terms[:-1]
        self.coefficients: tuple[Value, ...] = terms

    @property
    def degree(self) -> int:
        """-1 for the zero polynomial."""
        return len(self.coefficients) - 1

    def __call__(self, x: Value) -> Value:
        terms = self.coefficients or (ZERO,)
        if not x:
            return ZERO + terms[0]
        total = ZERO + terms[-1]
        for coefficient in terms[-2::-1]:
            total = difference(total * x, -coefficient)
        return total

    def floats(self, places: Iterable[float]) -> list[float]:
        """Values good enough to draw, letters at their sample values."""
        coefficients = [float(c) for c in reversed(self.coefficients)]
        values = []
        for x in places:
            value = 0.0
            for coefficient in coefficients:
                value = value * x + coefficient
            values.append(value)
        return values

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(self.coefficients)

    def __repr__(self) -> str:
        return f"Polynomial({[str(c) for c in self.coefficients]})"

    def __add__(self, other: Polynomial | Value) -> Polynomial:
        if not other:
            return self
        terms = other.coefficients if isinstance(other, Polynomial) else (other,)
        pairs = zip_longest(self.coefficients, terms, fillvalue=ZERO)
        return Polynomial([difference(a, -b) if b else a for a, b in pairs])

    def __neg__(self) -> Polynomial:
        return Polynomial(map(neg, self.coefficients))

    def __mul__(self, other: Polynomial | Value) -> Polynomial:
        if not isinstance(other, Polynomial):
            return Polynomial([c * other for c in self.coefficients])
        product = [ZERO] * (len(self.coefficients) + len(other.coefficients) - 1)
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients):
                product[i + j] += a * b
        return Polynomial(product)

    def of(self, inner: Polynomial) -> Polynomial:
        """This polynomial with `inner` put for x."""
        result = Polynomial()
        for coefficient in reversed(self.coefficients):
            result = result * inner + coefficient
        return result

    def shifted(self, origin: Value) -> Polynomial:
        """The same curve with x measured from `origin`."""
        return self.of(Polynomial([origin, ONE])) if origin else self

    def derivative(self) -> Polynomial:
        return Polynomial(map(mul, self.coefficients[1:], count(1)))

    def integral_from(self, start: Value) -> Polynomial:
        primitive = Polynomial([ZERO, *(c / (n + 1) for n, c in enumerate(self.coefficients))])
        return primitive + -primitive(start) if start else primitive

    def integral(self, start: Value, stop: Value) -> Value:
        return self.integral_from(start)(stop)

    def crossings(self, start: Value, stop: Value) -> list[Value] | None:
        """Where the sign changes strictly between start and stop; None if letters leave that open."""
        if self.degree < 1:
            return []
        if self.degree == 1:
            root = -self.coefficients[0] / self.coefficients[1]
            return [root] if difference(root, start) > 0 and difference(stop, root) > 0 else []
        length = stop - start
        unit = self.of(Polynomial([start, length]))
        unit *= ONE / unit.coefficients[-1]
        if not any(map(lettered, unit.coefficients)):
            return [start + length * root for root in unit._unit_crossings()]
        for end in (start, stop):
            if not self(end):
                return self._without_root(end).crossings(start, stop)
        return None

    def _without_root(self, root: Value) -> Polynomial:
        return Polynomial(self.shifted(root).coefficients[1:]).shifted(-root)

    def _unit_crossings(self) -> list[Value]:
        if self.degree == 1:
            return self.crossings(ZERO, ONE) or []
        if self.degree == 2:
            c, b, a = self.coefficients
            discriminant = difference(b * b, 4 * a * c)
            if discriminant <= 0:
                return []
            root = square_root(discriminant)
            both = sorted([difference(-b, root) / (2 * a), difference(root, b) / (2 * a)])
            return [x for x in both if x > 0 and difference(ONE, x) > 0]
        # Between turning points the curve is monotonic, so it crosses at most once.
        turns = [(x, self(x)) for x in (ZERO, *self.derivative()._unit_crossings(), ONE)]
        return [self._root_between(a, b, fa > 0) for (a, fa), (b, fb) in pairwise(turns) if fa * fb < 0]

    def _root_between(self, left: Value, right: Value, falling: bool) -> Value:
        """By Newton's method, or by halving where that would leave the stretch."""
        with gmpy2.context(precision=160):
            low, high = gmpy2.mpfr(left), gmpy2.mpfr(right)
            leading, *terms = [gmpy2.mpfr(c) for c in reversed(self.coefficients)]
            x, close = (low + high) / 2, gmpy2.exp2(-_ROOT_BITS)
            for _ in range(_ROOT_BITS):
                height, slope = leading, 0
                for term in terms:
                    height, slope = height * x + term, slope * x + height
                if abs(height) <= close * abs(slope):
                    break
                low, high = (x, high) if (height > 0) == falling else (low, x)
                x = step if slope and low < (step := x - height / slope) < high else (low + high) / 2
            return from_real(x)


X = Polynomial([ZERO, ONE])
