"""Where the moment-area theorems are a method by themselves: wherever statics gives the moments."""

from __future__ import annotations

from solutiongen.mechanics.deflections.procedure import determinate_obstacle as obstacle
from solutiongen.mechanics.skeleton import Skeleton

__all__ = ["is_new_beside_statics", "obstacle"]


def is_new_beside_statics(_: Skeleton) -> bool:
    """Never: statics goes on to the movements by these same theorems."""
    return False
