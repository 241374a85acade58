"""What a marker looks for in Macaulay's method, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from solutiongen.exact.spans import Piecewise, SimpleSpan
from solutiongen.mechanics.slips.reactions import reaction_slips, reactions_checkpoint
from solutiongen.mechanics.slips.rigidities import (
    equal_rigidities,
    solved_with_spans,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.slips.tangents import from_tangent
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.macaulay import topics
from solutiongen.methods.macaulay.procedure import Macaulay
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, sample
from solutiongen.working.expression import as_printed


def checkpoints(method: Macaulay, worked: Worked) -> Iterator[Checkpoint]:
    yield reactions_checkpoint(method.working, worked)
    if integration := getattr(method, "integration", None):
        values = [
            (unknown.letter, as_printed(integration.found[unknown])) for unknown in integration.constants
        ]
        yield Checkpoint(topics.constants_checkpoint(), values)


def slips(method: Macaulay) -> Iterator[Slip]:
    exact, structure = method.working.exact, method.working.structure
    yield from reaction_slips(exact)
    if outcome := from_tangent(exact, structure.ends[0]):
        yield Slip(topics.slip_constants(), ("constants",), outcome)
    last = structure.ends[-1].joint.x
    loads = [load for load in exact.problem.stated_loads if isinstance(load, DistributedLoad)]
    if short := [load for load in loads if sample(load.member.start.x + load.stop) < sample(last)]:
        simple = {member: _RunningOn(exact.problem, member, short) for member in structure.members}
        yield Slip(topics.slip_running_on(), ("one_moment",), solved_with_spans(exact.problem, simple))
    yield from equal_rigidities(exact, "integration")


class _RunningOn(SimpleSpan):
    """It bends as if these loads went on to the end of the beam, though its forces stay the true ones."""

    def __init__(self, problem: Problem, member: Member, loads: Sequence[DistributedLoad]) -> None:
        super().__init__(problem, member)
        self._extra = []
        for load in loads:
            behind = member.start.x - load.member.start.x
            stop = load.stop - behind
            beyond = load.intensity.of(Polynomial([behind, ONE])) * load.direction.y
            self._extra.append((stop, beyond.integral_from(stop).integral_from(stop)))

    def curvature(self, moment: Piecewise) -> Piecewise:
        pieces = [
            sum((extra for stop, extra in self._extra if sample(stop) <= sample(start)), piece)
            for start, _, piece in moment
        ]
        return super().curvature(Piecewise(moment.breaks, pieces))
