"""What a marker looks for in slope-deflection, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.slips.end_moments import EndMomentSlips, fixed_end_checkpoint
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.slope_deflection import topics
from solutiongen.methods.slope_deflection.procedure import SlopeDeflection
from solutiongen.model.values import ZERO
from solutiongen.working.expression import as_printed

_EQUATIONS = ("member_equations",)


def checkpoints(method: SlopeDeflection, worked: Worked) -> Iterator[Checkpoint]:
    yield fixed_end_checkpoint(method.working, method.fixed_end)
    for sways, unknowns in enumerate((method.rotations.values(), method.sways.values())):
        values = [(unknown.letter, as_printed(method.found[unknown])) for unknown in unknowns]
        yield Checkpoint(
            topics.unknown_checkpoint(sways=bool(sways)), values, method.working.unit(1, 2 + sways)
        )


def slips(method: SlopeDeflection) -> Iterator[Slip]:
    wrong = EndMomentSlips(method, movements=True)
    true = wrong.laws
    yield from wrong.wrong_sign(method.propped)
    yield from wrong.no_sway("equilibrium")

    pinned = [end for end in wrong.toward_pins if not end.far.hinged]
    if loaded := [end for end in pinned if true[end.far].fixed and method.short_form]:
        laws = {end: true[end]._replace(fixed=true[end].fixed + true[end.far].fixed / 2) for end in loaded}
        yield Slip(topics.slip_short_form(end=loaded[0].name), _EQUATIONS, wrong.outcome(laws))
    if pinned:
        laws = {end: true[end]._replace(far=ZERO) for end in pinned}
        yield Slip(topics.slip_pin_held(joint=pinned[0].far.joint.name), _EQUATIONS, wrong.outcome(laws))

    short = {end.member for end in wrong.toward_pins if method.short_form or end.far.hinged}
    laws = {end: true[end]._replace(near=true[end].far) for end in wrong.ends if end.member not in short}
    # With a sway, or with nothing to hold the joints, such equations may have no solution.
    held = short or any(node.held for node in wrong.skeleton.nodes)
    if held and not method.sways and any(map(wrong.turns, laws)):
        yield Slip(topics.slip_near_rotation(), _EQUATIONS, wrong.outcome(laws))

    yield from wrong.no_overhang("equilibrium", *_EQUATIONS)
    yield from wrong.settlement_reversed(*_EQUATIONS)
    yield from wrong.equal_stiffness(*_EQUATIONS)
