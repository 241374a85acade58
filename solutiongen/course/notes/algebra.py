"""The letters of the notes, and the way between SymPy's expressions and those that the page prints."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any, TypeAlias

import sympy

from solutiongen.working.expression import Expr, Letter, Number, product, signed, total
from solutiongen.working.notation import plain_text

Algebra: TypeAlias = Any  # a SymPy expression

# In the order in which a textbook writes them in a product.
_NAMES = ("P", "w", "M", "EI", "alpha", "T", "Delta", "theta", "a", "b", "L", "h", "d", "x")
SYMBOLS = {name: sympy.Symbol(name, positive=True) for name in _NAMES}
P, w, M, EI, alpha, T, Delta, theta, a, b, L, h, d, x = SYMBOLS.values()
LETTERS = SimpleNamespace(**{name: Letter(name) for name in _NAMES})


def meaning(formula: Expr) -> Algebra:
    """One of the project's own formulas, read back from its printed form, with b written as L - a."""
    return sympy.sympify(plain_text(formula), locals=dict(SYMBOLS)).subs(b, L - a)


def written(value: Algebra) -> Expr:
    """Factorised as a person would write it: wx(L - x)/2, where SymPy has -w*x*(-L + x)/2."""
    coefficient, rest = sympy.factor(value).as_coeff_Mul()
    above: list[Expr] = []
    below: list[Expr] = []
    powers = [(_with_b(base), int(power)) for base, power in rest.as_powers_dict().items() if base != 1]
    for base, power in sorted(powers, key=lambda pair: _place(pair[0])):
        if base.could_extract_minus_sign():
            base, coefficient = -base, coefficient * (-1) ** power
        if base.is_Add:
            terms = sorted(base.args, key=_term_place)
            if terms[0].could_extract_minus_sign():
                terms, coefficient = [-term for term in terms], coefficient * (-1) ** power
            factor = total(map(written, terms))
        else:
            factor = Letter(base.name)
        (above if power > 0 else below).append(factor ** abs(power))
    size = product([Number(abs(int(coefficient.p))), *above]) / product([Number(int(coefficient.q)), *below])
    return signed(-1 if coefficient < 0 else 1, size)


def _with_b(factor: Algebra) -> Algebra:
    """L - a is b, and L - 2a is b - a."""
    if factor.free_symbols == {L, a} and sympy.degree(factor, a) == 1 and factor != L + a:
        return factor.subs(L, a + b)
    return factor


def _place(factor: Algebra) -> tuple[int, str]:
    name = str(factor.as_coeff_Mul()[1])
    return _NAMES.index(name) if name in _NAMES else len(_NAMES), name


def _term_place(term: Algebra) -> tuple[int, bool, Algebra, bool]:
    coefficient = term.as_coeff_Mul()[0]
    return int(sympy.degree(term, x)), not term.has(L), -abs(coefficient), bool(coefficient < 0)
