"""How far a working has ended from the exact solution, each answer judged by its own size."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import FLOOR, TOLERANCE, Working
from solutiongen.model.values import ZERO, Value


@dataclass(frozen=True)
class Agreement:
    holds: bool
    own_error: Value  # the worst share of an answer's own value, among those not let off by the floor
    floored: bool  # some small answer is only within the floor
    error: Value  # the worst among the end moments and reactions, as a share of the largest of its kind


def agreement(working: Working, worked: Worked) -> Agreement:
    """Of the findings so far."""
    holds, floored, own_error, error = not worked.rough, False, ZERO, ZERO
    for found, exact, kind, alone in working.findings:
        if not (gap := abs(found - exact)):
            continue
        scale = working.largest_of(kind)
        if kind in ("moment", "force"):
            error = max(error, gap / scale)
        if exact and not alone and TOLERANCE * abs(exact) < gap <= FLOOR * scale:
            floored = True
        elif exact:
            own_error = max(own_error, gap / abs(exact))
        else:
            holds = False
    return Agreement(holds and own_error <= TOLERANCE, own_error, floored, error)
