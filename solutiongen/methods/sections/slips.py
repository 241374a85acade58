"""What a marker looks for in the method of sections, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.slips.slip import Slip
from solutiongen.mechanics.slips.trusses import Retraced, truss_checkpoints, truss_slips
from solutiongen.methods.sections import topics
from solutiongen.methods.sections.procedure import BySections

checkpoints = truss_checkpoints


def slips(method: BySections) -> Iterator[Slip]:
    yield from Retraced(unloads_cuts=True).slip(method, topics.slip_cut_loads(), "one_cut", "cuts")
    yield from truss_slips(method)
