"""Arithmetic on SymPy's fractions, cancelled by the factors below the line.

SymPy seeks a greatest common divisor afresh each time, which is many times slower. The results are
the same as its own: whole coefficients with nothing in common, and a leading plus below the line.
"""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from math import gcd, prod
from operator import sub
from typing import Any

from solutiongen.model.factoring import divided_out, easy_factors
from solutiongen.model.values import Powers


def added(a: Any, b: Any) -> Any:
    first, second = easy_factors(a.denom), easy_factors(b.denom)
    if first is None or second is None:
        return a + b
    ring, own, other = a.field.ring, Counter(dict(first[1])), Counter(dict(second[1]))
    above = a.numer * _expanded(ring, tuple((other - own).items())).mul_ground(ring.domain(second[0]))
    above += b.numer * _expanded(ring, tuple((own - other).items())).mul_ground(ring.domain(first[0]))
    return _cancelled(a.field, above, first[0] * second[0], own | other)


def multiplied(a: Any, b: Any) -> Any:
    return quotient(a.field, a.numer * b.numer, a.denom, b.denom)


def divided(a: Any, b: Any) -> Any:
    if not b:
        raise ZeroDivisionError
    return quotient(a.field, a.numer * b.denom, a.denom, b.numer)


def quotient(field: Any, above: Any, *below: Any) -> Any:
    """Of polynomials with whole coefficients."""
    scale, factors = 1, Counter[Any]()
    for found in map(easy_factors, below):
        if found is None:
            return field.new(above, prod(below))
        scale *= found[0]
        factors.update(dict(found[1]))
    return _cancelled(field, above, scale, factors)


def _cancelled(field: Any, above: Any, scale: int, factors: Counter[Any]) -> Any:
    if not above:
        return field.zero
    ring, left = field.ring, []
    lowest, shared = tuple(map(min, zip(*above, strict=True))), [0] * ring.ngens
    for factor, power in factors.items():
        if len(factor) == 1:
            index = next(iter(factor)).index(1)
            gone = shared[index] = min(power, lowest[index])
        else:
            above, gone = divided_out(above, factor, power)
        if gone < power:
            left.append((factor, power - gone))
    common = gcd(scale, *(int(c.numerator) for c in above.values())) * (1 if scale > 0 else -1)
    if common != 1 or any(shared):
        above = above.new({tuple(map(sub, powers, shared)): c / common for powers, c in above.items()})
    return field.raw_new(above, _expanded(ring, tuple(left)).mul_ground(ring.domain(scale // common)))


@lru_cache(maxsize=1024)
def _expanded(ring: Any, factors: Powers) -> Any:
    return prod((factor**power for factor, power in factors), start=ring.one)
