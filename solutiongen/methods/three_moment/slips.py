"""What a marker looks for in the theorem of three moments, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.exact.stiffness import EndLaw
from solutiongen.mechanics.slips.end_moments import EndMomentSlips
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.three_moment import topics
from solutiongen.methods.three_moment.procedure import ThreeMoment
from solutiongen.working.expression import Letter, as_printed

_EQUATIONS = ("three_moments",)


def checkpoints(method: ThreeMoment, worked: Worked) -> Iterator[Checkpoint]:
    loaded = {member.name: areas for member, areas in method.areas.items() if member in method.free}
    areas = [(Letter("A", name), as_printed(each.area)) for name, each in loaded.items()]
    yield Checkpoint(topics.areas_checkpoint(), areas, method.working.unit(1, 2))
    moments = [(Letter("A*xbar", name), as_printed(each.moment)) for name, each in loaded.items()]
    yield Checkpoint(topics.area_moments_checkpoint(), moments, method.working.unit(1, 3))


def slips(method: ThreeMoment) -> Iterator[Slip]:
    wrong = EndMomentSlips(method)
    true = wrong.laws
    # A centroid measured from the wrong end swaps a span's two slopes.
    swapped = {}
    for end in wrong.ends:
        slopes = wrong.simple[end.member].end_slopes
        own, other = slopes if end.is_start else reversed(slopes)
        swapped[end] = true[end]._replace(fixed=true[end].near * other + true[end].far * own)
    if any(law != true[end] for end, law in swapped.items()):
        yield Slip(topics.slip_centroid(), _EQUATIONS, wrong.outcome(swapped))
    smaller = {end: true[end]._replace(fixed=true[end].fixed / 6) for end in wrong.ends}
    yield Slip(topics.slip_six(), _EQUATIONS, wrong.outcome(smaller))
    if clamped := [node.ends[0] for node in wrong.skeleton.nodes if node.held and len(node.ends) == 1]:
        end = clamped[0]
        laws = {end: EndLaw(), end.far: wrong.with_far_end_free(end.far)}
        yield Slip(topics.slip_fixed_end(joint=end.joint.name), _EQUATIONS, wrong.outcome(laws))
    yield from wrong.no_overhang(*_EQUATIONS)
    yield from wrong.settlement_reversed(*_EQUATIONS)
    yield from wrong.equal_stiffness(*_EQUATIONS)
