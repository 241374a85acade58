"""Where the theorem of three moments applies."""

from __future__ import annotations

from solutiongen.mechanics.hung.finding import without_hung_parts
from solutiongen.mechanics.obstacles import stretch_obstacle
from solutiongen.mechanics.skeleton import Skeleton


def obstacle(skeleton: Skeleton) -> str | None:
    """Why the theorem does not apply, or None."""
    structure = skeleton.structure
    if reason := stretch_obstacle(structure):
        return reason
    if not structure.is_beam:
        return "it is for beams whose spans run from left to right, and this is a frame"
    if sprung := [name for name, s in structure.supports.items() if not all(r.rigid for r in s.restraints)]:
        return f"it needs rigid supports, and {sprung[0]} is on a spring"
    skeleton = without_hung_parts(skeleton)
    if skeleton.motion.modes:
        return (
            f"it needs a support under every joint, and {next(iter(skeleton.motion.modes)).joint} can deflect"
        )
    if skeleton.hung and not skeleton.core:
        return "it needs a span between two supports, and only cantilevers carry what hangs on the hinges"
    return None if skeleton.core else "it needs a span between two supports, and this is a cantilever"
