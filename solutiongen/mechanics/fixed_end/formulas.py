"""The table of fixed-end moments. The solver works from it, and the notes derive and print it.

Moments are clockwise, for a member AB with A on the left. Forces act downward, couples and
rotations clockwise; a is measured from A and b from B.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from types import SimpleNamespace

from solutiongen.working.expression import Expr, Integral, X

# Takes the quantities by name: L, and as the case needs P, w, M, a, b, EI, Delta, theta, alpha, T, d.
Formula = Callable[[SimpleNamespace], Expr]


@dataclass(frozen=True)
class StandardCase:
    fixed: tuple[Formula, Formula]  # at A and at B, both ends fixed
    propped: tuple[Formula | None, Formula | None]  # at A with B pinned, and at B with A pinned
    free: Formula | None = None  # the largest moment on a simple span

    def formula(self, at_start: bool, far_pinned: bool) -> Formula | None:
        return (self.propped if far_pinned else self.fixed)[not at_start]

    def mirrored(self) -> StandardCase:
        """The same distributed load seen from behind."""

        def opposite(formula: Formula | None) -> Formula:
            assert formula
            return lambda q: -formula(q)

        return StandardCase(
            (opposite(self.fixed[1]), opposite(self.fixed[0])),
            (opposite(self.propped[1]), opposite(self.propped[0])),
            self.free,
        )


def _balanced(fixed: Formula, propped: Formula, free: Formula | None = None) -> StandardCase:
    return StandardCase((lambda q: -fixed(q), fixed), (lambda q: -propped(q), propped), free)


def _fraction_of_wl2(above: int, below: int) -> Formula:
    return lambda q: (abs(above) * q.w if above > 0 else -(abs(above) * q.w)) * q.L**2 / below


def _by_coefficients(*fractions: tuple[int, int]) -> StandardCase:
    first, second, third, fourth = (_fraction_of_wl2(*pair) for pair in fractions)
    return StandardCase((first, second), (third, fourth))


_LEFT_HALF = _by_coefficients((-11, 192), (5, 192), (-9, 128), (7, 128))
_RISING = _by_coefficients((-1, 30), (1, 20), (-7, 120), (1, 15))

CASES = {
    "central-point": _balanced(
        lambda q: q.P * q.L / 8, lambda q: 3 * q.P * q.L / 16, lambda q: q.P * q.L / 4
    ),
    "point": StandardCase(
        (lambda q: -q.P * q.a * q.b**2 / q.L**2, lambda q: q.P * q.a**2 * q.b / q.L**2),
        (
            lambda q: -q.P * q.a * q.b * (q.L + q.b) / (2 * q.L**2),
            lambda q: q.P * q.a * q.b * (q.L + q.a) / (2 * q.L**2),
        ),
        lambda q: q.P * q.a * q.b / q.L,
    ),
    "uniform": _balanced(_fraction_of_wl2(1, 12), _fraction_of_wl2(1, 8), _fraction_of_wl2(1, 8)),
    "left-half": _LEFT_HALF,
    "right-half": _LEFT_HALF.mirrored(),
    "rising": _RISING,
    "falling": _RISING.mirrored(),
    "couple": StandardCase(
        (lambda q: q.M * q.b * (2 * q.a - q.b) / q.L**2, lambda q: q.M * q.a * (2 * q.b - q.a) / q.L**2),
        (
            lambda q: q.M * (q.L**2 - 3 * q.b**2) / (2 * q.L**2),
            lambda q: q.M * (q.L**2 - 3 * q.a**2) / (2 * q.L**2),
        ),
    ),
    # B moves down by Delta relative to A.
    "drift": StandardCase(
        (lambda q: -(6 * q.EI * q.Delta) / q.L**2,) * 2, (lambda q: -(3 * q.EI * q.Delta) / q.L**2,) * 2
    ),
    "start-rotates": StandardCase(
        (lambda q: 4 * q.EI * q.theta / q.L, lambda q: 2 * q.EI * q.theta / q.L),
        (lambda q: 3 * q.EI * q.theta / q.L, None),
    ),
    "end-rotates": StandardCase(
        (lambda q: 2 * q.EI * q.theta / q.L, lambda q: 4 * q.EI * q.theta / q.L),
        (None, lambda q: 3 * q.EI * q.theta / q.L),
    ),
    # The underside is warmer by T, over a depth d.
    "gradient": _balanced(
        lambda q: q.EI * q.alpha * q.T / q.d, lambda q: 3 * q.EI * q.alpha * q.T / (2 * q.d)
    ),
}

# Any intensity w(x) from a to b: the point-load formulas, summed over the strips w dx.
ANY_LOAD = StandardCase(
    (
        lambda q: -(1 / q.L**2) * Integral(q.w * X * (q.L - X) ** 2, q.a, q.b),
        lambda q: (1 / q.L**2) * Integral(q.w * X**2 * (q.L - X), q.a, q.b),
    ),
    (
        lambda q: -(1 / (2 * q.L**2)) * Integral(q.w * X * (q.L - X) * (2 * q.L - X), q.a, q.b),
        lambda q: (1 / (2 * q.L**2)) * Integral(q.w * X * (q.L - X) * (q.L + X), q.a, q.b),
    ),
)

# Stiffness as a multiple of EI/L, by what the far end does.
STIFFNESS = {"fixed": 4, "pinned": 3, "symmetric": 2, "antisymmetric": 6}
