"""Where slope-deflection applies, and how it uses symmetry."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton, halved
from solutiongen.mechanics.stretch import stretch_obstacle


def obstacle(skeleton: Skeleton) -> str | None:
    return stretch_obstacle(skeleton.structure)


def simplified(whole: Skeleton) -> Skeleton:
    """The whole structure is kept, less the sways that symmetry forbids."""
    half = halved(whole)
    return Skeleton(whole.problem, ties=half.ties) if half else whole
