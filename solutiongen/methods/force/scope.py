"""Where the force method applies, and where a course would use it."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.virtual_work.sought import sliding_obstacle
from solutiongen.model.stability import redundants

_MOST_REDUNDANTS = 30


def obstacle(skeleton: Skeleton) -> str | None:
    degree = redundants(skeleton.problem)
    if not degree:
        return "the structure is statically determinate, so it has no redundant to release"
    if degree > _MOST_REDUNDANTS:
        return f"its {degree} redundants would take {degree * (degree + 3) // 2} coefficients"
    return sliding_obstacle(skeleton.problem)


def names_redundants(skeleton: Skeleton) -> bool:
    return bool(skeleton.problem.redundants)


def is_usual(skeleton: Skeleton) -> bool:
    return names_redundants(skeleton) or bool(skeleton.structure.stretching)
