"""Where statics is enough."""

from __future__ import annotations

from solutiongen.mechanics.obstacles import stretch_obstacle, support_obstacle
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.model.stability import redundants


def obstacle(skeleton: Skeleton) -> str | None:
    structure = skeleton.structure
    if structure.is_truss:
        return stretch_obstacle(structure)
    if degree := redundants(skeleton.problem):
        return f"the structure is statically indeterminate to degree {degree}"
    # Stretch changes no force here, but the movements are found from the bending alone.
    moves = skeleton.problem.asked.any_of("movements", "sections")
    return stretch_obstacle(structure) if moves else support_obstacle(structure)
