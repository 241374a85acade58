"""Where influence lines are the whole answer."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton


def obstacle(skeleton: Skeleton) -> str | None:
    if skeleton.problem.only_influence:
        return None
    if skeleton.problem.influence:
        return "it does not find the forces under `loads`, so it is for `find: [influence lines]` alone"
    return "the file has no `influence`, which says what the lines are of"
