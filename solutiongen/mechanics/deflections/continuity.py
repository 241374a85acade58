"""The sways of a determinate structure, from the slopes that its rigid joints must keep."""

from __future__ import annotations

from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.curvature import Curvature
from solutiongen.mechanics.deflections.joints import finish
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.sway.movements import work_sway
from solutiongen.mechanics.sway.shapes import Imposed, Sway, page_sign
from solutiongen.mechanics.sway.springs import spring_drops, springs
from solutiongen.model.kinematics import drift
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, difference
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, solve_by_substitution
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    as_printed,
    signed,
    total,
)
from solutiongen.working.steps import Relation


def find_sways(curvature: Curvature, imposed: Imposed) -> list[tuple[Sway, Expr]]:
    """After statics the joint movements are still unknown: rigid joints must keep their angles."""
    analysis, working = curvature.analysis, curvature.working
    if not analysis.skeleton.motion.modes:
        return []
    working.add(topics.continuity_heading())
    clamped = any(support.resists("rotation") for support in analysis.structure.supports.values())
    several = len(analysis.skeleton.motion.modes) > 1
    working.add(topics.continuity(several=several, clamped=clamped, sprung=bool(springs(analysis))))
    shapes = [work_sway(analysis, prop, determinate=True) for prop in analysis.skeleton.motion.modes]
    sways = {sway: Unknown(working.unknown("EI*Delta", sway.number), working.unit(1, 3)) for sway in shapes}
    conditions = []
    for node in analysis.skeleton.nodes:
        if not node.ends or node.ends[0].hinged:
            continue
        held = curvature.held_slope(node.joint)
        pairs = (
            zip(node.ends, node.ends[1:], strict=False) if held is None else ((e, None) for e in node.ends)
        )
        for end, other in pairs:
            lead = topics.same_slope(
                joint=node.joint, end=end.member.name, other=other.member.name if other else ""
            )
            left = _slope(curvature, imposed, sways, end)
            right = _slope(curvature, imposed, sways, other) if other else held
            assert right is not None
            working.add(Relation(left, right, lead=lead))
            lead = topics.from_same_slope(joint=node.joint)
            conditions.append(Condition(lead, [-held] if held is not None else []))
            _add_slopes(
                curvature, imposed, conditions[-1], sways, [(1, end)] + ([(-1, other)] if other else [])
            )
    drops = spring_drops(analysis, imposed, [])
    for freedom, stiffness in springs(analysis).items():
        sign = page_sign(freedom)
        push = curvature.worked.reactions[freedom] / working.spring_over_ei(stiffness)
        known = [drops.get(freedom, NOTHING), signed(sign, push)]
        conditions.append(Condition(force_topics.spring_law(joint=freedom.joint), known))
        for sway, unknown in sways.items():
            conditions[-1].add(
                unknown, sign * sway.shape.get(freedom, ZERO), as_printed(sway.moves.get(freedom, NOTHING))
            )
    found = solve_by_substitution(working, list(sways.values()), conditions, in_full=True)
    for sway, unknown in sways.items():
        curvature.worked.movements[sway.prop] = finish(analysis, sway.letter, found[unknown])
    return [(sway, found[unknown]) for sway, unknown in sways.items()]


def _slope(curvature: Curvature, imposed: Imposed, sways: dict[Sway, Unknown], end: End) -> Expr:
    """EI times an end's slope: its own bending, and its chord's turn."""
    member = end.member
    drifts = [
        sway.drifts[member] * unknown.letter for sway, unknown in sways.items() if member in sway.drifts
    ]
    if member in imposed.drifts:
        drifts.append(curvature.working.ei * imposed.drifts[member])
    turn = total(drifts) / curvature.analysis.loading.lengths[member] if drifts else NOTHING
    return total([as_printed(curvature.bent_slope(end)), turn])


def _add_slopes(
    curvature: Curvature,
    imposed: Imposed,
    condition: Condition,
    sways: dict[Sway, Unknown],
    ends: list[tuple[int, End]],
) -> None:
    lengths = curvature.analysis.loading.lengths
    for sign, end in ends:
        condition.known.append(signed(sign, curvature.bent_slope(end)))
        if end.member in imposed.drifts:
            condition.known.append(
                signed(sign, curvature.working.ei * imposed.drifts[end.member] / lengths[end.member])
            )
    for sway, unknown in sways.items():
        turning = [(sign, end.member) for sign, end in ends if end.member in sway.drifts]
        exact = ZERO
        for sign, member in turning:
            exact = difference(exact, -sign * drift(sway.shape, member) / member.length)
        condition.add(
            unknown, exact, total(signed(s, sway.drifts[m] / lengths[m].printed) for s, m in turning)
        )
