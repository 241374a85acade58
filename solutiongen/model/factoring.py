"""Factors of SymPy's polynomials. The same few turn up all through a problem, so those are tried first."""

from __future__ import annotations

import heapq
from functools import lru_cache
from math import prod
from operator import add, neg, sub
from typing import Any

from solutiongen.model.values import Powers, Rational, Value

_LARGEST_FACTORED = 10**15
_MOST_KNOWN = 300
_EASY_TERMS = 60


def rational(coefficient: Any) -> Value:
    if type(coefficient) is Rational:
        return coefficient
    return Rational(int(coefficient.numerator), int(coefficient.denominator))


def widened(polynomial: Any, ring: Any) -> Any:
    """The polynomial in a ring that has its generators, and then perhaps more."""
    more = (0,) * (ring.ngens - polynomial.ring.ngens)
    if not more or polynomial.ring.symbols != ring.symbols[: -len(more)]:
        return polynomial.set_ring(ring)
    return ring.zero.new({powers + more: c for powers, c in polynomial.items()})


@lru_cache(maxsize=4096)
def factorise(polynomial: Any) -> tuple[Value, Powers]:
    """A polynomial as a rational times powers of irreducible polynomials with whole coefficients."""
    ring = polynomial.ring
    common = tuple(map(min, zip(*polynomial, strict=True)))
    factors = [(generator, power) for generator, power in zip(ring.gens, common, strict=True) if power]
    rest = polynomial.quo_term((common, ring.domain.one))
    if rest.is_ground:
        return rational(rest.LC), tuple(factors)
    content, primitive = rest.primitive()
    if any(abs(c) > _LARGEST_FACTORED for c in primitive.values()):
        # Such coefficients come from decimals, which have no factors worth the long search.
        return rational(content), (*factors, (primitive, 1))
    found, known = [], _known_factors(ring)
    left = primitive
    for factor in list(known):
        left, power = divided_out(left, factor)
        found += [(factor, power)] * bool(power)
    sign, new = (left.LC, []) if left.is_ground else _search(left)
    known += [factor for factor, _ in new]
    del known[:-_MOST_KNOWN]
    used = [index for index, degree in enumerate(rest.degrees()) if degree]

    def order(pair: tuple[Any, int]) -> tuple[int, int, Any]:
        """SymPy's own, so that nothing depends on what was met before."""
        dense = _narrowed(pair[0], used).to_dense()
        return len(dense), pair[1], dense

    found += new
    return rational(content * sign), (*factors, *(sorted(found, key=order) if len(found) > 1 else found))


@lru_cache(maxsize=4096)
def easy_factors(polynomial: Any) -> tuple[int, Powers] | None:
    """Those of a polynomial with whole coefficients, unless they would take long to find."""
    if len(polynomial) > 1:
        left = polynomial.primitive()[1]
        if any(abs(c) > _LARGEST_FACTORED for c in left.values()):
            return None
        if len(left) > _EASY_TERMS:
            for factor in list(_known_factors(polynomial.ring)):
                left = divided_out(left, factor)[0]
        if len(left) > _EASY_TERMS:
            return None
    content, factors = factorise(polynomial)
    return int(content), factors


@lru_cache(maxsize=16)
def _known_factors(ring: Any) -> list[Any]:
    return []


def _search(polynomial: Any) -> tuple[Any, list[tuple[Any, int]]]:
    """The sign and the factors of a polynomial whose terms have no number or letter in common."""
    ring, degrees = polynomial.ring, polynomial.degrees()
    if 1 in degrees:
        # Au + B has no factors but those that A and B share, and one more.
        index = degrees.index(1)
        halves = [polynomial.coeff_wrt(index, power) for power in (0, 1)]
        shared = halves[0].gcd(halves[1]).clear_denoms()[1].primitive()[1]
        sign, found = (shared.LC, []) if shared.is_ground else _search(shared)
        last = _quotient(polynomial, shared)
        return (sign, [*found, (last, 1)]) if last.LC > 0 else (-sign, [*found, (-last, 1)])
    # SymPy factors densely, so leaving out the unused letters is many times quicker.
    used = [index for index, degree in enumerate(degrees) if degree]
    sign, found = _narrowed(polynomial, used).factor_list()

    def spread(powers: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(powers[used.index(n)] if n in used else 0 for n in range(ring.ngens))

    return sign, [(polynomial.new({spread(p): c for p, c in factor.items()}), n) for factor, n in found]


def _narrowed(polynomial: Any, used: list[int]) -> Any:
    ring = _ring_of(polynomial.ring, tuple(used))
    return ring.zero.new({tuple(powers[n] for n in used): c for powers, c in polynomial.items()})


@lru_cache(maxsize=256)
def _ring_of(ring: Any, used: tuple[int, ...]) -> Any:
    return ring.clone(symbols=tuple(ring.symbols[index] for index in used))


def divided_out(polynomial: Any, factor: Any, most: int = 1000) -> tuple[Any, int]:
    """What is left, and how often the factor went in. Both have whole coefficients, and it no common one."""
    power = 0
    while power < most and (quotient := _quotient(polynomial, factor)) is not None:
        polynomial, power = quotient, power + 1
    return polynomial, power


def _quotient(polynomial: Any, factor: Any) -> Any:
    """None unless it divides exactly."""
    if (divisor := _at_a_point(factor)) and _at_a_point(polynomial) % divisor:
        return None
    (leading, lead), *others = factor.terms()
    left, quotient = dict(polynomial), {}
    waiting = [(tuple(map(neg, powers)), powers) for powers in left]
    heapq.heapify(waiting)
    while waiting:
        powers = heapq.heappop(waiting)[1]
        if coefficient := left.pop(powers):
            shift = tuple(map(sub, powers, leading))
            if min(shift) < 0:
                return None
            quotient[shift] = multiple = coefficient / lead
            for own, size in others:
                lower = tuple(map(add, shift, own))
                if lower not in left:
                    heapq.heappush(waiting, (tuple(map(neg, lower)), lower))
                left[lower] = left.get(lower, 0) - multiple * size
    return polynomial.new(quotient)


@lru_cache(maxsize=1024)
def _at_a_point(polynomial: Any) -> int:
    """A factor's value divides this, which rules out nearly all others at once."""
    return sum(int(c.numerator) * _monomial_at_a_point(powers) for powers, c in polynomial.items())


@lru_cache(maxsize=16384)
def _monomial_at_a_point(powers: tuple[int, ...]) -> int:
    return prod((1009 + 7919 * index**3 + 30 * index) ** power for index, power in enumerate(powers))
