"""Where slope-deflection applies, and how it uses symmetry."""

from __future__ import annotations

from solutiongen.mechanics.obstacles import stretch_obstacle
from solutiongen.mechanics.skeleton import Skeleton, halved


def obstacle(skeleton: Skeleton) -> str | None:
    return stretch_obstacle(skeleton.structure)


def simplified(whole: Skeleton) -> Skeleton:
    """The left half, with any column on the axis, unless a couple or an arm there would have to be shared."""
    half = halved(whole, shares_axis=True)
    if half and half.mirror:
        on_axis = [joint.name for joint in whole.structure.joints if not half.mirror.side(joint)]
        if any(map(whole.problem.couple_at, on_axis)) or any(half.share(arm) != 1 for arm in half.arms):
            half = halved(whole)
    return half or whole
