"""Fixed-end moments and stiffnesses derived by SymPy from statics and Mohr's theorems.

Nothing here starts from the solver's table; every result is compared with it. Signs are the table's:
end moments and slopes clockwise, bending moments sagging.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import sympy

from solutiongen.course.notes.algebra import (
    EI,
    LETTERS,
    Algebra,
    Delta,
    L,
    M,
    P,
    T,
    a,
    alpha,
    d,
    meaning,
    theta,
    w,
    x,
)
from solutiongen.mechanics.fixed_end import formulas
from solutiongen.model.faults import SolutiongenError

_ZERO = sympy.Integer(0)
_M_A, _M_B, _SLOPE_A, _SLOPE_B, _ALONG = sympy.symbols("m_A m_B theta_A theta_B s")
_FIXING = _M_A * (1 - x / L) + _M_B * x / L

Stretch = tuple[Algebra, Algebra, Algebra]  # from, to, and a polynomial in x


class DerivationError(SolutiongenError):
    def __init__(self, what: str) -> None:
        super().__init__(
            f"the derivation of {what} does not give the formula that the solver uses, so no notes are "
            "printed. This is a bug in solutiongen; please report it."
        )


@dataclass(frozen=True)
class Cause:
    """What happens to the member AB in one case of the table."""

    force: Algebra = _ZERO
    couple: Algebra = _ZERO
    at: Algebra | None = None  # of the force or the couple
    spread: Stretch | None = None
    curvature: Algebra = _ZERO
    slopes: tuple[Algebra, Algebra] = (_ZERO, _ZERO)
    drop: Algebra = _ZERO  # of B below A

    @property
    def turns(self) -> bool:
        """Whether it has a sense of rotation, which the notes draw in the course's positive sense."""
        return bool(self.couple != 0 or any(self.slopes))


CAUSES = {
    "central-point": Cause(force=P, at=L / 2),
    "point": Cause(force=P, at=a),
    "uniform": Cause(spread=(_ZERO, L, w)),
    "left-half": Cause(spread=(_ZERO, L / 2, w)),
    "right-half": Cause(spread=(L / 2, L, w)),
    "rising": Cause(spread=(_ZERO, L, w * x / L)),
    "falling": Cause(spread=(_ZERO, L, w * (L - x) / L)),
    "couple": Cause(couple=M, at=a),
    "drift": Cause(drop=Delta),
    "start-rotates": Cause(slopes=(theta, _ZERO)),
    "end-rotates": Cause(slopes=(_ZERO, theta)),
    "gradient": Cause(curvature=alpha * T / d),
}


@dataclass(frozen=True)
class FixedEnd:
    free: tuple[Stretch, ...]  # the moment on a simple span; empty where nothing bends it
    area: Algebra
    first_moment: Algebra  # of that area, about A
    conditions: tuple[Algebra, Algebra]  # the values of (m_A + m_B)L/2 and (m_A + 2m_B)L^2/6
    fixed: tuple[Algebra, Algebra]  # end moments at A and B
    propped: tuple[Algebra, Algebra]  # at A with B pinned, and at B with A pinned


@dataclass(frozen=True)
class Stiffness:
    """A turns through theta."""

    multiple: int  # of EI/L
    far_slope: Algebra
    near_moment: Algebra
    far_moment: Algebra


def derive_fixed_end(name: str) -> FixedEnd:
    if name not in CAUSES:
        raise DerivationError(f"the case `{name}`")
    cause = CAUSES[name]
    free = _free_moment(cause)
    area = sum((_integral(moment, start, stop) for start, stop, moment in free), _ZERO)
    first_moment = sum((_integral(x * moment, start, stop) for start, stop, moment in free), _ZERO)
    theorems = _mohr(area, first_moment, cause.drop)
    held_a, held_b = _SLOPE_A - cause.slopes[0], _SLOPE_B - cause.slopes[1]
    fixed = _ends([*theorems, held_a, held_b])
    derived = FixedEnd(
        free,
        area,
        first_moment,
        (_integral(_FIXING.subs(fixed), 0, L), _integral(x * _FIXING.subs(fixed), 0, L)),
        (fixed[_M_A], -fixed[_M_B]),
        (_ends([*theorems, held_a, _M_B])[_M_A], -_ends([*theorems, _M_A, held_b])[_M_B]),
    )
    _check_fixed_end(name, derived)
    return derived


def check_any_load(point: FixedEnd) -> None:
    """Each integral of the table must add up the point-load result over the strips w dx."""
    general = formulas.ANY_LOAD
    for result, formula in zip(
        (*point.fixed, *point.propped), (*general.fixed, *general.propped), strict=True
    ):
        assert formula
        printed = meaning(formula(LETTERS)).replace(sympy.Integral, lambda integrand, _: integrand)
        _require_equal(result.subs({P: w, a: x}), printed, "the moments under any load")


def derive_stiffness(far_end: str) -> Stiffness:
    condition = {
        "fixed": _SLOPE_B,
        "pinned": _M_B,
        "symmetric": _SLOPE_B + theta,
        "antisymmetric": _SLOPE_B - theta,
    }[far_end]
    ends = _ends([*_mohr(_ZERO, _ZERO, _ZERO), _SLOPE_A - theta, condition])
    multiple = ends[_M_A] * L / (EI * theta)
    _require_equal(multiple, formulas.STIFFNESS[far_end], f"the stiffness with a {far_end} far end")
    return Stiffness(int(multiple), ends[_SLOPE_B], ends[_M_A], -ends[_M_B])


def area_and_centroid(height: Algebra) -> tuple[Algebra, Algebra]:
    """Of the figure under a polynomial from 0 to L."""
    area = _integral(height, 0, L)
    return area, sympy.cancel(_integral(x * height, 0, L) / area)


def _integral(polynomial: Algebra, start: Algebra, stop: Algebra, over: Algebra = x) -> Algebra:
    primitive = sympy.Poly(polynomial, over).integrate().as_expr()
    return sympy.expand(primitive.subs(over, stop) - primitive.subs(over, start))


def _free_moment(cause: Cause) -> tuple[Stretch, ...]:
    if cause.curvature != 0:
        return ((_ZERO, L, EI * cause.curvature),)
    if cause.at is None and cause.spread is None:
        return ()
    places = {_ZERO, L, *(cause.spread[:2] if cause.spread else [cause.at])}
    stretches = list(pairwise(sorted(places, key=_share)))
    loads = [_moment_of_load(cause, start) for start, _ in stretches]
    reaction = -loads[-1].subs(x, L) / L  # a simple span has no moment at B
    return tuple(
        (start, stop, sympy.expand(reaction * x + load))
        for (start, stop), load in zip(stretches, loads, strict=True)
    )


def _moment_of_load(cause: Cause, start: Algebra) -> Algebra:
    """The sagging moment at x of the load to its left, for x in the stretch that opens at `start`."""
    if cause.spread is None:
        return cause.couple - cause.force * (x - cause.at) if start != 0 else _ZERO
    first, last, intensity = cause.spread
    if _share(start) < _share(first):
        return _ZERO
    reach = x if _share(start) < _share(last) else last
    return -_integral(intensity.subs(x, _ALONG) * (x - _ALONG), first, reach, _ALONG)


def _share(place: Algebra) -> float:
    return float((place / L).subs(a, L / 3))


def _mohr(area: Algebra, first_moment: Algebra, drop: Algebra) -> list[Algebra]:
    """The two theorems for the whole member, each as something equal to zero."""
    return [
        area + _integral(_FIXING, 0, L) - EI * (_SLOPE_A - _SLOPE_B),
        first_moment + _integral(x * _FIXING, 0, L) - EI * (drop - _SLOPE_B * L),
    ]


def _ends(equations: list[Algebra]) -> dict[Algebra, Algebra]:
    unknowns = (_M_A, _M_B, _SLOPE_A, _SLOPE_B)
    (solution,) = sympy.linsolve(equations, unknowns)
    return dict(zip(unknowns, solution, strict=True))


def _check_fixed_end(name: str, derived: FixedEnd) -> None:
    case = formulas.CASES[name]
    pairs = list(zip((*derived.fixed, *derived.propped), (*case.fixed, *case.propped), strict=True))
    if case.free:
        # Every load that has such a formula peaks under the force or at mid-span.
        pairs.append((derived.free[0][2].subs(x, CAUSES[name].at or L / 2), case.free))
    for result, formula in pairs:
        _require_equal(result, meaning(formula(LETTERS)) if formula else 0, f"the case `{name}`")


def _require_equal(derived: Algebra, tabulated: Algebra, what: str) -> None:
    if sympy.cancel(derived - tabulated) != 0:
        raise DerivationError(what)
