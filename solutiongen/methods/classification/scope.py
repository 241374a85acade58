"""Where classification is the whole answer."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton


def obstacle(skeleton: Skeleton) -> str | None:
    if skeleton.problem.only_classifies:
        return None
    return "it finds no forces, so it is for `find: [classification]` alone"
