"""Closed forms, in SymPy syntax, for what a quadratic's root decides."""

from __future__ import annotations

from solutiongen.exact.spans import Piecewise
from solutiongen.model.polynomial import Polynomial, X
from solutiongen.model.values import ZERO, Value, is_long, lettered

_LARGEST_RADICAND = 10**8


def at_root(equation: Piecewise, root: Value, function: Piecewise | None = None) -> str | None:
    """The root itself, or `function` there, as `p + q*sqrt(n)`; None if it has no such short form."""
    if lettered(root) or not is_long(root):
        return None
    stretch = next(k for k, stop in enumerate(equation.breaks[1:]) if root <= stop)
    quadratic = equation.pieces[stretch]
    wanted = function.pieces[stretch] if function else X
    if quadratic.degree != 2 or any(map(lettered, (*quadratic.coefficients, *wanted.coefficients))):
        return None
    if quadratic(root):  # an irrational place that is no root, such as the end of an inclined member
        return None
    c, b, a = quadratic.coefficients
    middle = -b / (2 * a)
    square = middle**2 - c / a
    radicand, outside = int(square.numerator * square.denominator), 1
    if not 0 < radicand < _LARGEST_RADICAND:
        return None
    for factor in range(2, int(radicand**0.5) + 1):
        while radicand % factor**2 == 0:
            radicand, outside = radicand // factor**2, outside * factor
    # About the middle, even powers of the surd are rational and odd ones keep one root.
    terms = wanted.shifted(middle).coefficients
    whole = Polynomial(terms[::2])(square)
    surd = Polynomial(terms[1::2])(square) * outside / square.denominator * (1 if root > middle else -1)
    size = f"{abs(surd.numerator)}*sqrt({radicand})".removeprefix("1*") + f"/{surd.denominator}".removesuffix(
        "/1"
    )
    sign = "-" if surd < ZERO else "+"
    return f"{whole} {sign} {size}" if whole else f"{sign}{size}".removeprefix("+")
