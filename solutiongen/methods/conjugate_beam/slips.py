"""What a marker looks for in the conjugate-beam method, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.slips.reactions import reaction_slips, reactions_checkpoint
from solutiongen.mechanics.slips.rigidities import (
    equal_rigidities,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip
from solutiongen.mechanics.slips.tangents import from_tangent
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.conjugate_beam import topics
from solutiongen.methods.conjugate_beam.procedure import ByConjugateBeam
from solutiongen.working.expression import as_printed


def checkpoints(method: ByConjugateBeam, worked: Worked) -> Iterator[Checkpoint]:
    yield reactions_checkpoint(method.working, worked)
    if conjugate := getattr(method, "conjugate", None):
        values = [(unknown.letter, as_printed(size)) for unknown, size in conjugate.statics.found.items()]
        yield Checkpoint(topics.conjugate_checkpoint(), values)


def slips(method: ByConjugateBeam) -> Iterator[Slip]:
    exact, structure = method.working.exact, method.working.structure
    yield from reaction_slips(exact)
    yield from equal_rigidities(exact, "conjugate")
    first, last = structure.ends[0], structure.ends[-1]
    if len(structure.supports) == 1:
        # Its free end is then the real tip, and its reactions are taken for that tip's movements.
        for tip, root in ((first, last), (last, first)):
            if root.joint.name in structure.supports and (outcome := from_tangent(exact, tip)):
                joint, sag = tip.joint.name, outcome.named[f"v_{root.joint.name}"]
                at_root = {f"v_{joint}": sag, f"theta_{joint}": exact.rotations[joint]}
                yield Slip(topics.slip_real_supports(), ("conjugate",), outcome | Outcome(at_root))
    elif first.joint.name in structure.supports and (outcome := from_tangent(exact, first)):
        label = topics.slip_conjugate_reaction(joint=first.joint.name)
        yield Slip(label, ("conjugate_reactions", "deflections"), outcome)
