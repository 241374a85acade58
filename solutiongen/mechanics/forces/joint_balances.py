"""The joints in turn, which give the axial forces and the reactions from the end shears and moments."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.unknown_forces import reaction_letter
from solutiongen.mechanics.exact_values import exact_tension
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.free_bodies import (
    shear_direction,
)
from solutiongen.mechanics.forces.joint_bodies import in_solving_order
from solutiongen.mechanics.forces.slanted import pull_of, roller_conditions
from solutiongen.mechanics.forces.whole_structure import settled_by_statics
from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.sway.springs import spring_pushes
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import REACTION_LETTERS, Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, difference
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, conditions_needed, solve_by_substitution
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Number,
    signed,
    total,
)


def work_joints(analysis: Analysis, worked: Worked, whole: bool) -> set[Member]:
    """Gives the members whose end shears it used."""
    working, exact, axes = analysis.working, analysis.working.exact.forces, analysis.problem.force_axes
    unknown = working.unknown_force
    reactions = {key: unknown(REACTION_LETTERS[key[1]], key[0]) for key in exact.reactions if key[1] in axes}
    tensions: dict[End, Unknown] = {}
    conditions = []
    for member in analysis.structure.members if "x" in axes else ():
        if member not in exact.idle and member.ends[0] not in worked.tensions:
            near, far = member.ends
            tensions[near] = tensions[far] = unknown("N", near.name)
            if (along := analysis.loading.load_along(member)) is not NOTHING:
                tensions[far] = unknown("N", far.name)
                conditions.append(Condition(topics.along(member=member.name), [along], in_symbols=False))
                conditions[-1].add(tensions[far], ONE, Number(1))
                conditions[-1].add(tensions[near], -ONE, Number(-1))

    mirrored = _mirror_conditions(analysis, reactions, tensions)
    conditions = [*settled_by_statics(analysis, reactions), *mirrored, *conditions]
    meeting: dict[Condition, list[Member]] = {}
    structure = analysis.structure
    open_members = {end.member for end in tensions}
    for joint in structure.joints if structure.is_straight else in_solving_order(structure, open_members):
        for axis in axes:
            conditions.append(_joint_condition(analysis, worked, Freedom(joint.name, axis), tensions))
            met = (end.member for end in analysis.structure.ends_at[joint.name])
            meeting[conditions[-1]] = [m for m in met if (m.dy if axis == "x" else m.dx)]
            if (joint.name, axis) in reactions:
                conditions[-1].add(reactions[joint.name, axis], ONE, Number(1))
    conditions += roller_conditions(analysis, reactions)
    for freedom, push in spring_pushes(analysis, worked).items():
        law = topics.spring_law(joint=freedom.joint)
        conditions.append(Condition(law, [signed(page_sign(freedom), push)], last_resort=True))
        conditions[-1].add(reactions[freedom], ONE, Number(1))

    asked = analysis.problem.asked
    keys = [key for key in exact.reactions if whole or Named.reaction(*key) in asked]
    ends = [end for end in analysis.structure.ends if whole or Named.at("N", end) in asked]
    wanted = [reactions[key] for key in keys if key in reactions and exact.reactions[key] is not None]
    wanted += [tensions[end] for end in ends if end in tensions and exact.tensions[end.member] is not None]
    if not whole:
        conditions = conditions_needed(wanted, conditions)
    idle = [member.name for member in analysis.structure.members if member in exact.idle and "x" in axes]
    if any(condition in meeting for condition in conditions) or any(end.member in exact.idle for end in ends):
        loads = analysis.actions.of(structure.joint if "x" in axes else structure.supports)
        loaded = any(components(loads, axis) for axis in axes)
        working.add(topics.joints(axial="x" in axes, idle=idle, loaded=loaded, drawn="x" in axes))
    found = solve_by_substitution(working, wanted, conditions)
    worked.tensions |= {end: found[u] for end, u in tensions.items() if u in found}
    worked.tensions |= {end: NOTHING for member in exact.idle for end in member.ends}
    worked.reactions = {key: found[u] for key, u in reactions.items() if u in found}
    if undecided := [reaction_letter(*key) for key in keys if exact.reactions[key] is None]:
        working.add(topics.undecided(reactions=undecided))
    if members := list(dict.fromkeys(end.member.name for end in ends if exact.tensions[end.member] is None)):
        working.add(replace(topics.undecided_members(members=members), essential=not undecided))
    return {member for condition in conditions for member in meeting.get(condition, ())}


def _mirror_conditions(
    analysis: Analysis, reactions: Mapping[tuple[str, str], Unknown], tensions: Mapping[End, Unknown]
) -> Iterator[Condition]:
    """Twin forces are worked once, so that rounding cannot tell them apart.

    A force at a joint can leave the bending symmetric and these not, so the exact solution is asked.
    """
    mirror, exact = analysis.skeleton.mirror, analysis.working.exact
    if mirror is None:
        return

    values = {unknown: exact.forces.reactions[key] for key, unknown in reactions.items()}
    values |= {unknown: exact_tension(exact, end) for end, unknown in tensions.items()}
    pairs = [(u, tensions.get(mirror.ends[end]), mirror.parity) for end, u in tensions.items()]
    for (joint, axis), unknown in reactions.items():
        image, sign = mirror.image(Freedom(joint, axis))
        pairs.append((unknown, reactions.get(image), sign))
    for unknown, twin, sign in pairs:
        value, other = values[unknown], twin and values[twin]
        if twin and twin is not unknown and value and other and not difference(value, sign * other):
            condition = Condition(sway_topics.by_symmetry(parity=mirror.parity))
            condition.add(unknown, ONE, Number(1))
            condition.add(twin, -sign * ONE, Number(-sign))
            yield condition


def _joint_condition(
    analysis: Analysis, worked: Worked, freedom: Freedom, tensions: Mapping[End, Unknown]
) -> Condition:
    joint, axis = freedom
    condition = Condition(topics.joint(joint=joint, axis=axis))
    for end in analysis.structure.ends_at[joint]:
        member = end.member
        if (share := shear_direction(analysis, member)["xy".index(axis)]).value:
            condition.known.append(-(worked.end_shears[end] * share))
        if end in tensions:
            sign = end.inward
            exact = member.cos if axis == "x" else member.sin
            condition.add(tensions[end], sign * exact, signed(sign, analysis.loading.cosine(member, axis)))
        elif end in worked.tensions and (cosine := analysis.loading.cosine(member, axis)).value:
            condition.known.append(signed(end.inward, worked.tensions[end] * cosine))
    for end in analysis.structure.bars_at[joint]:
        condition.known.append(pull_of(analysis, end).part(axis, worked.bar_forces[end.member]))
    condition.known += components(analysis.actions.on[joint], axis)
    return condition


def work_reaction_moments(analysis: Analysis, worked: Worked, whole: bool) -> None:
    working = analysis.working
    for joint, part in working.exact.forces.reactions:
        if part == "moment" and (whole or Named.reaction(joint, part) in analysis.problem.asked):
            terms: list[Expr] = [worked.end_moments[end] for end in analysis.structure.rigid_ends_at(joint)]
            terms += [-working.turning(couple) for couple in components(analysis.actions.on[joint], "couple")]
            lead = topics.joint(joint=joint, axis="moment")
            worked.reactions[joint, part] = working.moment(
                reaction_letter(joint, part), total(terms), lead=lead
            )
