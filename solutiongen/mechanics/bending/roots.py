"""Solving a polynomial in x on the page."""

from __future__ import annotations

from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.working import Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import Value, lettered, sample
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    Root,
    as_polynomial,
    sign_of,
    signed,
)
from solutiongen.working.steps import Equation, Note

_X = Letter("x")


def work_root(
    working: Working, function: Quantity, member: Member, stretch: tuple[Value, Value], near: Value
) -> Quantity | None:
    """The root of the printed polynomial that lies closest to `near`, the exact one.

    None where rounding has lost it, as it can when the curve barely reaches the axis.
    """
    polynomial = as_polynomial(function.value)
    start, stop = stretch
    if polynomial.degree < 1:
        return None
    if polynomial.degree == 1 or not any(map(lettered, (*polynomial.coefficients, stop))):
        margin = (stop - start) / 20
        roots = polynomial.crossings(start - margin, stop + margin)
    else:
        roots = polynomial.crossings(start, stop)
    if not roots:
        return None
    root = min(roots, key=lambda x: abs(sample(x) - sample(near)))
    if not sample(start) <= sample(root) <= sample(stop):
        return None
    whole = polynomial
    while not polynomial.coefficients[0]:  # the root at x = 0 is not the one wanted
        polynomial = Polynomial(polynomial.coefficients[1:])
    if polynomial.degree < 1:
        return None
    lead = topics.set_to_zero(function=function.symbol, divided=polynomial is not whole)
    if polynomial.degree == 1:
        constant, slope = (_coefficient(working, c) for c in polynomial.coefficients)
        follows = (
            isinstance(last := working.steps[-1], Equation)
            and last.name is function.symbol
            and not working.letters
        )
        follows = follows and polynomial is whole
        lead = topics.which_is_zero() if follows else lead
        return working.distance(_X, -constant / slope, member, lead=lead, formula=False, runs_on=follows)
    if polynomial.degree == 2 and not working.letters:
        before = working.steps[-1] if working.steps else None
        if polynomial is whole and isinstance(before, Equation) and before.name is function.symbol:
            lead = topics.zero_at()
        second = isinstance(before, Equation) and before.lead in (lead, topics.zero_at())
        formula = _quadratic(working, polynomial, root)
        return working.distance(
            _X, formula, member, lead=None if second else lead, formula=False, runs_on=second
        )
    found = working.result(_X, working.rounded(root, working.distance_places(member)))
    unit, before = working.unit(0, 1), working.steps[-1] if working.steps else None
    note = topics.root_by_trial(
        function=function.symbol, root=found, in_letters=bool(working.letters), unit=unit
    )
    again = isinstance(before, Note) and before.facts.get("function") is function.symbol
    working.add(topics.next_root(root=found, unit=unit) if again else note)
    return found


def _coefficient(working: Working, value: Value) -> Expr:
    return signed(sign_of(value), working.in_full(abs(value))) if value else NOTHING


def _quadratic(working: Working, polynomial: Polynomial, root: Value) -> Expr:
    """The formula, with the equation turned so that its x² term is positive."""
    c, b, a = (value * sign_of(polynomial.coefficients[2]) for value in polynomial.coefficients)
    a_, b_, c_ = (_coefficient(working, value) for value in (a, b, c))
    if not b:
        return Root(-c_ / a_)
    discriminant = Root(_coefficient(working, abs(b)) ** 2 - 4 * a_ * c_)
    return (-b_ + signed(sign_of(2 * a * root + b), discriminant)) / (2 * a_)
