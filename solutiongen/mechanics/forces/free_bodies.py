"""One member cut free: its end shears from its loads and end moments.

An end shear V is the force on the member's end, upward, or to the right on an upright member.
"""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.loads.loading import Couple
from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import End, Member
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    folded,
    sign_of,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.illustrations import CoupleArrow, ForceArrow, FreeBody, Vector


def shear_sense(member: Member) -> int:
    """1 where a positive end shear points to the member's left-hand side."""
    return sign_of(member.dx) if member.dx else -sign_of(member.dy)


def shear_vector(member: Member) -> Vector:
    sense = shear_sense(member)
    return -sense * float(member.sin), sense * float(member.cos)


def shear_direction(analysis: Analysis, member: Member) -> tuple[Expr, Expr]:
    sense, cosine = shear_sense(member), analysis.loading.cosine
    return signed(-sense, cosine(member, "y")), signed(sense, cosine(member, "x"))


def end_shear(end: End, mark: str = "") -> Letter:
    return Letter("V", end.name, mark)


def shear_by_moments(analysis: Analysis, end: End, moments: Mapping[End, Expr], loaded: bool = True) -> Expr:
    """Moments about the far end."""
    working, member = analysis.working, end.member
    length = analysis.loading.lengths[member]
    turn = -end.inward
    terms = []
    if loaded:
        for block in analysis.loading.transverse_blocks(member):
            terms.append(
                block.force * working.named("x", length.value - block.at if end.is_start else block.at)
            )
        couples = (load for load in analysis.loading.across[member] if isinstance(load, Couple))
        terms += [signed(turn, working.named("M", couple.size)) for couple in couples]
    terms += [signed(turn, working.turning(folded(moments[e]))) for e in member.ends if e in moments]
    numerator = total_of_nonzero(signed(shear_sense(member), term) for term in terms)
    return numerator if numerator is NOTHING else numerator / length


def shear_by_forces(analysis: Analysis, member: Member, other_shear: Expr) -> Expr:
    """Resolving across the member, once the shear at one end is known."""
    loads = [signed(shear_sense(member), block.force) for block in analysis.loading.transverse_blocks(member)]
    return total_of_nonzero([*loads, -other_shear])


def is_free_tip(analysis: Analysis, end: End) -> bool:
    """The end of a level or upright cantilever: its loads are drawn, in place of a shear and a moment."""
    joint = end.joint.name
    alone = len(analysis.structure.ends_at[joint]) == 1 and joint not in analysis.structure.supports
    return alone and not end.member.inclined and not analysis.structure.bars_at[joint]


def tip_shear(analysis: Analysis, tip: End) -> Expr:
    """The loads at and beyond the far end of an arm, across it."""
    beyond = analysis.actions.of(analysis.skeleton.hanging_from(tip.joint.name))
    return total(analysis.actions.resolved(beyond, *shear_direction(analysis, tip.member)))


def member_free_body(analysis: Analysis, member: Member, axial: bool = False) -> FreeBody:
    """`axial` also draws the tension at each cut end."""
    cut = [end for end in member.ends if not is_free_tip(analysis, end)]
    forces = tuple(ForceArrow(end.joint.name, shear_vector(member), (end_shear(end),)) for end in cut)
    if axial:
        varies = analysis.loading.load_along(member) is not NOTHING
        for end in cut:
            outward = -end.inward
            way = outward * float(member.cos), outward * float(member.sin)
            name = Letter("N", (end if varies else member.ends[0]).name)
            forces += (ForceArrow(end.joint.name, way, (name,), pulls=True),)
    couples = tuple(
        CoupleArrow(end.joint.name, analysis.working.clockwise > 0, (end_moment(end),))
        for end in cut
        if analysis.working.exact.end_moments[end]
    )
    tips = tuple(end.joint.name for end in member.ends if end not in cut)
    return FreeBody(analysis.problem, (member,), tips, forces, couples, small=True)


def work_tip_shears(analysis: Analysis, tip: End) -> dict[End, Quantity]:
    """Both end shears of a cantilever with a free tip, which takes one line."""
    working, load = analysis.working, tip_shear(analysis, tip)
    lead = topics.across(member=tip.member)
    root = working.force(
        end_shear(tip.far), shear_by_forces(analysis, tip.member, load), lead=lead, formula=False
    )
    at_tip = working.rounded(load.value, working.force_places)
    return {tip.far: root, tip: Quantity(at_tip, at_tip)}
