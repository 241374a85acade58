"""The value of an expression with unknowns in it: a polynomial in x, or a sum over rotations."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value

Term = tuple[str, int]  # an unknown and its power
CONSTANT: Term = ("", 0)


class Form:
    """No term multiplies two different unknowns."""

    __slots__ = ("terms",)

    def __init__(self, terms: Mapping[Term, Value]) -> None:
        self.terms = {term: coefficient for term, coefficient in terms.items() if coefficient}

    @classmethod
    def unknown(cls, name: str) -> Form:
        return cls({(name, 1): ONE})

    @classmethod
    def of(cls, value: Form | Value) -> Form:
        return value if isinstance(value, Form) else cls({CONSTANT: value})

    @property
    def constant(self) -> Value:
        return self.terms.get(CONSTANT, ZERO)

    def coefficient(self, name: str) -> Value:
        return self.terms.get((name, 1), ZERO)

    def polynomial(self) -> Polynomial:
        by_power = {power: coefficient for (_, power), coefficient in self.terms.items()}
        return Polynomial(by_power.get(power, ZERO) for power in range(max(by_power, default=0) + 1))

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: Form | Value) -> Form:
        terms = dict(self.terms)
        for term, coefficient in Form.of(other).terms.items():
            terms[term] = terms[term] + coefficient if term in terms else coefficient
        return Form(terms)

    __radd__ = __add__

    def __neg__(self) -> Form:
        return Form({term: -coefficient for term, coefficient in self.terms.items()})

    def __mul__(self, other: Form | Value) -> Form:
        if not isinstance(other, Form):
            return Form({term: coefficient * other for term, coefficient in self.terms.items()})
        terms: dict[Term, Value] = {}
        for (name, power), a in self.terms.items():
            for (other_name, other_power), b in other.terms.items():
                term = (name or other_name, power + other_power)
                terms[term] = terms.get(term, ZERO) + a * b
        return Form(terms)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Value) -> Form:
        return self * (ONE / divisor)

    def __pow__(self, power: int) -> Form:
        return self if power == 1 else self * self ** (power - 1)
