"""Where statics is enough."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.stretch import stretch_obstacle
from solutiongen.model.stability import redundants


def obstacle(skeleton: Skeleton) -> str | None:
    if reason := stretch_obstacle(skeleton.structure):
        return reason
    degree = redundants(skeleton.problem)
    return f"the structure is statically indeterminate to degree {degree}" if degree else None
