"""What a marker looks for in a moment distribution, and the slips that students make in one."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.slips.end_moments import EndMomentSlips, fixed_end_checkpoint
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.moment_distribution import topics
from solutiongen.methods.moment_distribution.procedure import MomentDistribution
from solutiongen.model.values import ZERO
from solutiongen.working.expression import Letter, as_printed


def checkpoints(method: MomentDistribution, worked: Worked) -> Iterator[Checkpoint]:
    yield fixed_end_checkpoint(method.working, method.fixed_end)
    for kind, half in method.halves.halves.items():
        shared = [c for c in half.columns if c.factor.value and not c.node.pinned]
        factors = [(Letter("DF", column.name), column.factor) for column in shared]
        yield Checkpoint(topics.factors_checkpoint(parity=kind), factors)
    forces = [(force.symbol, as_printed(force)) for force in method.holding]
    yield Checkpoint(topics.holding_checkpoint(), forces, method.working.unit(1, 0))
    corrections = [(factor.symbol, as_printed(factor)) for factor in method.corrections]
    yield Checkpoint(topics.correction_checkpoint(), corrections)


def slips(method: MomentDistribution) -> Iterator[Slip]:
    wrong, style = EndMomentSlips(method), method.working.style
    shortened = [] if style.stiffness == "basic" else wrong.toward_pins

    laws = {}
    for end in filter(wrong.turns, shortened):
        extra = wrong.simple[end.member].rigidity / end.member.length
        laws[end] = wrong.laws[end]._replace(near=wrong.laws[end].near + extra)
    if laws:
        yield Slip(topics.slip_stiffness(), ("factors",), wrong.outcome(laws))

    laws = {end: wrong.laws[end]._replace(far=ZERO) for end in wrong.ends}
    for end in (end for end in shortened if not end.far.hinged):
        free = wrong.with_far_end_free(end)
        laws[end] = free if method.propped else laws[end]._replace(near=free.near)
    yield Slip(topics.slip_carry_over(), ("distribution",), wrong.outcome(laws))

    yield from wrong.wrong_sign(method.propped)
    yield from wrong.no_sway("sway_case")
    yield from wrong.no_overhang("distribution")
    yield from wrong.settlement_reversed("fixed_end")
    yield from wrong.equal_stiffness("factors")
