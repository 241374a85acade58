"""What a marker looks for in statics, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.forces.free_bodies import end_shear
from solutiongen.mechanics.slips.reactions import reaction_slips, reactions_checkpoint
from solutiongen.mechanics.slips.rigidities import (
    equal_rigidities,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.statics import topics
from solutiongen.methods.statics.procedure import ByStatics
from solutiongen.model.asked import MOVING
from solutiongen.working.expression import as_printed


def checkpoints(method: ByStatics, worked: Worked) -> Iterator[Checkpoint]:
    yield reactions_checkpoint(method.working, worked)
    shears = [(end_shear(end), as_printed(size)) for end, size in worked.end_shears.items() if size.value]
    yield Checkpoint(topics.shears_checkpoint(), shears, method.working.unit(1, 0))


def slips(method: ByStatics) -> Iterator[Slip]:
    yield from reaction_slips(method.working.exact)
    if method.working.problem.asked.any_of(*MOVING):
        yield from equal_rigidities(method.working.exact, "deflections", "named_movements")
