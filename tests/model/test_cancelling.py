"""The short cuts in the algebra against SymPy's own fractions and factors."""

import random
from math import prod

import pytest
import sympy
from sympy.polys.fields import field

from solutiongen.model.cancelling import added, divided, multiplied
from solutiongen.model.factoring import factorise

FIELD = field("a b c", sympy.QQ)[0]
A, B, C = FIELD.ring.gens
PARTS = [A, B, C, A + B, B - A, 2 * A - 3 * C, A**2 + B**2, A * B - C**2, 10**16 * A + B, A**0 * -6, A**0 * 4]


def polynomial(draw, parts=PARTS):
    return prod(draw.choices(parts, k=draw.randint(1, 3)))


@pytest.mark.parametrize("seed", range(40))
def test_arithmetic_gives_sympys_own_form(seed):
    draw = random.Random(seed)
    x, y = (FIELD.new(polynomial(draw), polynomial(draw)) for _ in range(2))
    pairs = [(added(x, y), x + y), (added(x + y, -y), x), (added(x, -x), FIELD.zero)]
    pairs += [(multiplied(x, y), x * y), (divided(x, y), x / y), (divided(x * y, y), x)]
    for ours, theirs in pairs:
        assert (ours.numer, ours.denom) == (theirs.numer, theirs.denom)


def test_factors_do_not_depend_on_those_met_before():
    draw = random.Random(1)
    for _ in range(40):
        whole = polynomial(draw, PARTS[3:8]) * draw.choice([-6, 1, 4])
        content, factors = whole.factor_list()
        assert factorise(whole) == (content, tuple(factors))
