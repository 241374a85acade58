"""The sways of a determinate structure, from the slopes that its rigid joints must keep."""

from __future__ import annotations

from solutiongen.methods.mohr.curvature import Curvature
from solutiongen.methods.movements import Imposed, Sway, work_sway
from solutiongen.methods.sway import times_ei
from solutiongen.model.kinematics import Freedom, drift
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, difference
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    as_printed,
    signed,
    total,
)
from solutiongen.working.in_turn import Condition, solve_in_turn
from solutiongen.working.simultaneous import Unknown
from solutiongen.working.steps import Note


def find_sways(curvature: Curvature, imposed: Imposed) -> list[tuple[Sway, Expr]]:
    """After statics the joint movements are still unknown: rigid joints must keep their angles."""
    setting, page = curvature.setting, curvature.page
    if not setting.skeleton.motion.modes:
        return []
    page.heading("continuity", 2)
    page.note("continuity")
    shapes = [work_sway(setting, prop, determinate=True) for prop in setting.skeleton.motion.modes]
    sways = {sway: Unknown(page.unknown("EI*Delta", sway.number), page.unit(1, 3)) for sway in shapes}
    conditions = []
    for node in setting.skeleton.nodes:
        if not node.ends or node.ends[0].hinged:
            continue
        held = curvature.held_slope(node.joint)
        pairs = (
            zip(node.ends, node.ends[1:], strict=False) if held is None else ((e, None) for e in node.ends)
        )
        for end, other in pairs:
            facts = {"joint": node.joint, "end": end.member.name, "other": other and other.member.name}
            conditions.append(Condition(Note("same_slope", facts), [-held] if held is not None else []))
            _add_slopes(
                curvature, imposed, conditions[-1], sways, [(1, end)] + ([(-1, other)] if other else [])
            )
    for name, support in setting.structure.supports.items():
        if support.spring:
            freedom = Freedom(name, "y")
            squash = curvature.worked.reactions[name, "y"] / page.spring_over_ei(support.spring)
            known = [times_ei(setting, imposed, [], freedom), -squash]
            conditions.append(Condition(Note("spring_law", {"joint": name}), known))
            for sway, unknown in sways.items():
                conditions[-1].add(
                    unknown, -sway.shape.get(freedom, ZERO), as_printed(sway.moves.get(freedom, NOTHING))
                )
    found = solve_in_turn(page, list(sways.values()), conditions, in_full=True)
    for sway, unknown in sways.items():
        curvature.worked.movements[sway.prop] = setting.displacement(sway.letter, found[unknown])
    return [(sway, found[unknown]) for sway, unknown in sways.items()]


def _add_slopes(
    curvature: Curvature,
    imposed: Imposed,
    condition: Condition,
    sways: dict[Sway, Unknown],
    ends: list[tuple[int, End]],
) -> None:
    lengths = curvature.setting.loading.lengths
    for sign, end in ends:
        condition.known.append(signed(sign, curvature.bent_slope(end)))
        if end.member in imposed.drifts:
            condition.known.append(
                signed(sign, curvature.page.ei * imposed.drifts[end.member] / lengths[end.member])
            )
    for sway, unknown in sways.items():
        turning = [(sign, end.member) for sign, end in ends if end.member in sway.drifts]
        exact = ZERO
        for sign, member in turning:
            exact = difference(exact, -sign * drift(sway.shape, member) / member.length)
        condition.add(
            unknown, exact, total(signed(s, sway.drifts[m] / lengths[m].printed) for s, m in turning)
        )
