"""Where statics is enough."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.model.stability import redundants


def obstacle(skeleton: Skeleton) -> str | None:
    degree = redundants(skeleton.problem)
    return f"the structure is statically indeterminate to degree {degree}" if degree else None
