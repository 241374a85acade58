"""Where slope-deflection applies, and how it uses symmetry."""

from __future__ import annotations

from solutiongen.mechanics.skeleton import Skeleton, halved


def obstacle(skeleton: Skeleton) -> str | None:
    return None


def simplified(whole: Skeleton) -> Skeleton:
    """The whole structure is kept, less the sways that symmetry forbids."""
    half = halved(whole)
    return Skeleton(whole.problem, ties=half.ties) if half else whole
