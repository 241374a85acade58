"""Where a unit load has a movement to find."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.virtual_work.sought import movements_sought, sliding_obstacle
from solutiongen.model.stability import redundants


def obstacle(skeleton: Skeleton) -> str | None:
    problem = skeleton.problem
    if degree := redundants(problem):
        return f"the structure is statically indeterminate to degree {degree}"
    if not movements_sought(problem):
        structure = problem.structure
        joint = next((j for j in structure.joint if not structure.support(j).holds("y")), None)
        example = f"v_{joint}" if joint else f"theta_{structure.joints[-1].name}"
        return f"it finds movements, and none is asked for (as with `find: [{example}]`)"
    return sliding_obstacle(problem)


def stretches(skeleton: Skeleton) -> bool:
    """No other hand method counts the stretch in a movement."""
    return bool(skeleton.structure.stretching)
