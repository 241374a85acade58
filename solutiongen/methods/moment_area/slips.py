"""What a marker looks for in the moment-area method, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from solutiongen.mechanics.slips.reactions import reaction_slips, reactions_checkpoint
from solutiongen.mechanics.slips.rigidities import (
    equal_rigidities,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip
from solutiongen.mechanics.slips.tangents import from_tangent
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.moment_area import topics
from solutiongen.methods.moment_area.procedure import MomentArea
from solutiongen.working.expression import Quantity, as_printed


def checkpoints(method: MomentArea, worked: Worked) -> Iterator[Checkpoint]:
    yield reactions_checkpoint(method.working, worked)
    if tangents := getattr(method, "tangents", None):  # a frame is worked member by member
        found = tangents.mohr.deviations.values()
        values = [(size.symbol, as_printed(size)) for size in found if isinstance(size, Quantity)]
        yield Checkpoint(topics.deviations_checkpoint(), values, method.working.unit(1, 3))


def slips(method: MomentArea) -> Iterator[Slip]:
    exact, structure = method.working.exact, method.working.structure
    yield from reaction_slips(exact)
    yield from equal_rigidities(exact, "curvature", "deflections")
    if not any(support.holds("rotation") for support in structure.supports.values()):
        origin = next((end for end in structure.ends if end.joint.name in structure.supports), None)
        if origin and (outcome := from_tangent(exact, origin)):
            yield Slip(topics.slip_level_tangent(joint=origin.joint.name), ("deflections",), outcome)
    elif len(structure.supports) == 1 and structure.is_beam:
        # Arms measured from the clamp give how far the clamp lies off the tangent at the tip.
        for tip, root in permutations((structure.ends[0], structure.ends[-1])):
            if root.joint.name in structure.supports and (outcome := from_tangent(exact, tip)):
                sag = {f"v_{tip.joint.name}": outcome.named[f"v_{root.joint.name}"]}
                yield Slip(topics.slip_arms(joint=root.joint.name), ("deflections",), Outcome(sag))
