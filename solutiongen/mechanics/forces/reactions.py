"""From end moments to end shears, axial forces and reactions, and the check on the whole."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.exact_values import exact_tension
from solutiongen.mechanics.findings import review
from solutiongen.mechanics.fixed_end import topics as fixed_end_topics
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.free_bodies import (
    end_shear,
    is_free_tip,
    member_free_body,
    shear_by_forces,
    shear_by_moments,
    shear_direction,
    tip_shear,
    work_tip_shears,
)
from solutiongen.mechanics.forces.joint_bodies import beside_joints, in_solving_order
from solutiongen.mechanics.forces.slanted import normal_letter, pull_of, roller_conditions, sloping_rollers
from solutiongen.mechanics.forces.solved import solved_structure
from solutiongen.mechanics.forces.whole_structure import settled_by_statics
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.sway.equilibrium import spring_drops, spring_push, springs
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import REACTION_LETTERS, Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, difference
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, conditions_needed, solve_by_substitution
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    signed,
    total,
)
from solutiongen.working.illustrations import CoupleArrow, ForceArrow, FreeBody
from solutiongen.working.steps import Figure


def reaction_letter(joint: str, part: str) -> Letter:
    return Letter(REACTION_LETTERS[part], joint)


def force_axes(analysis: Analysis) -> str:
    """A straight beam with no sideways load has no sideways forces."""
    return "y" if analysis.structure.is_straight and not analysis.problem.has_horizontal_load else "yx"


def work_reactions(analysis: Analysis, worked: Worked, every_shear: bool = True) -> None:
    """Where only some forces are asked for, only the members and joints that lead to them are worked.

    The end shears, tensions and bar forces that `worked` already has are taken as known.
    """
    working, asked = analysis.working, analysis.problem.asked
    sprung = any(not r.rigid for support in analysis.structure.supports.values() for r in support.restraints)
    whole = asked.any_of("diagrams") or "reactions" in asked or (every_shear and sprung)
    shears = {}
    # Columns first, as their narrow figures can share a row.
    for member in sorted(analysis.structure.members, key=lambda member: bool(member.dx)):
        with working.aside() as shears[member]:
            work_end_shears(analysis, member, worked)
    with working.aside() as joints:
        used = _work_joints(analysis, worked, whole)
        _work_reaction_moments(analysis, worked, whole)
        note_sideways(analysis, worked, whole)
    if not analysis.structure.is_straight:
        letters = {key: reaction_letter(*key) for key in working.exact.forces.reactions}
        joints = beside_joints(analysis, worked, joints, letters)
    if mirror := analysis.skeleton.mirror:
        used |= {mirror.ends[member.ends[0]].member for member in used}
    shown = [member for member, lines in shears.items() if lines and (whole or every_shear or member in used)]
    if not (shown or joints):
        return
    working.add(topics.reactions_heading() if joints else topics.end_shears_heading())
    if shown:
        working.add(topics.free_bodies(beam=analysis.structure.is_straight))
        working.steps += [step for member in shown for step in shears[member]]
        if joints:
            working.add(topics.joints_heading(axial="x" in force_axes(analysis)))
    working.steps += joints
    if whole:
        review(working, worked)  # a zero is drawn as one
        leads = (getattr(step, "lead", None) for step in joints)
        spent = {
            str(lead.facts["axis"]) or "moment" for lead in leads if lead and lead.topic == "whole_balance"
        }
        check_equilibrium(analysis, worked, spent)


def work_end_shears(analysis: Analysis, member: Member, worked: Worked) -> None:
    working = analysis.working
    root = analysis.skeleton.arms.get(member)
    if all(end in worked.end_shears for end in member.ends):  # a suspended span, or what carries it
        return
    working.add(problem_topics.member_heading(member=member.name))
    mirror = analysis.skeleton.mirror
    if mirror and all(mirror.ends[end] in worked.end_shears for end in member.ends):
        sign = mirror.parity * (1 if member.dx else -1)
        for end in member.ends:
            twin = signed(sign, worked.end_shears[mirror.ends[end]])
            lead = sway_topics.by_symmetry()
            worked.end_shears[end] = working.force(end_shear(end), twin, lead=lead, formula=False)
        return
    with working.beside(member_free_body(analysis, member)):
        if root and is_free_tip(analysis, root.far):
            worked.end_shears |= work_tip_shears(analysis, root.far)
            return
        if root:
            first, lead = root.far, topics.loads_beyond(joint=root.far.joint.name)
            shear = tip_shear(analysis, first)
        else:
            first, lead = member.ends[0], fixed_end_topics.moments_about(joint=member.end.name)
            shear = shear_by_moments(analysis, first, worked.end_moments)
        worked.end_shears[first] = working.force(end_shear(first), shear, lead=lead, formula=False)
        other = shear_by_forces(analysis, member, worked.end_shears[first])
        lead = topics.across(member=member)
        worked.end_shears[first.far] = working.force(end_shear(first.far), other, lead=lead, formula=False)


def _work_joints(analysis: Analysis, worked: Worked, whole: bool) -> set[Member]:
    """Gives the members whose end shears it used."""
    working, exact, axes = analysis.working, analysis.working.exact.forces, force_axes(analysis)

    def unknown(name: str, sub: str) -> Unknown:
        return Unknown(working.unknown(name, sub), working.unit(1, 0), working.force_places)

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
    for freedom, push in _spring_pushes(analysis, worked).items():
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
        working.add(
            topics.joints(axial="x" in axes, idle=idle, loaded=loaded, drawn=not structure.is_straight)
        )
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
            condition = Condition(sway_topics.by_symmetry())
            condition.add(unknown, ONE, Number(1))
            condition.add(twin, -sign * ONE, Number(-sign))
            yield condition


def note_sideways(analysis: Analysis, worked: Worked, whole: bool = True) -> None:
    asked = analysis.problem.asked
    along = asked.named("axial forces")
    if "x" not in force_axes(analysis) and (whole or along or any(n.letter == "H" for n in asked.named())):
        worked.tensions |= {named.end: NOTHING for named in along if named.end}
        sideways = [key for key in analysis.working.exact.forces.reactions if key[1] == "x"]
        worked.reactions |= dict.fromkeys(sideways, NOTHING)
        if sideways:
            analysis.working.add(topics.no_sideways(reactions=[reaction_letter(*key) for key in sideways]))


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
            sign = 1 if end.is_start else -1
            exact = member.cos if axis == "x" else member.sin
            condition.add(tensions[end], sign * exact, signed(sign, analysis.loading.cosine(member, axis)))
        elif end in worked.tensions and (cosine := analysis.loading.cosine(member, axis)).value:
            condition.known.append(signed(1 if end.is_start else -1, worked.tensions[end] * cosine))
    for end in analysis.structure.bars_at[joint]:
        condition.known.append(pull_of(analysis, end).part(axis, worked.bar_forces[end.member]))
    condition.known += components(analysis.actions.on[joint], axis)
    return condition


def _work_reaction_moments(analysis: Analysis, worked: Worked, whole: bool) -> None:
    working = analysis.working
    for joint, part in working.exact.forces.reactions:
        if part == "moment" and (whole or Named.reaction(joint, part) in analysis.problem.asked):
            terms: list[Expr] = [worked.end_moments[end] for end in analysis.structure.rigid_ends_at(joint)]
            terms += [-working.turning(couple) for couple in components(analysis.actions.on[joint], "couple")]
            lead = topics.joint(joint=joint, axis="moment")
            worked.reactions[joint, part] = working.moment(
                reaction_letter(joint, part), total(terms), lead=lead
            )


def reaction_action(analysis: Analysis, joint: str, part: str, size: Expr) -> Action:
    at = analysis.structure.joint[joint]
    if part == "moment":
        return Action((at.x, at.y), couple=analysis.working.turning(size))
    return Action((at.x, at.y), x=size) if part == "x" else Action((at.x, at.y), y=size)


def whole_free_body(analysis: Analysis) -> FreeBody:
    """The structure with each reaction drawn in its positive sense."""
    structure, axes = analysis.structure, force_axes(analysis)
    keys = analysis.working.exact.forces.reactions
    directions = {"x": (1.0, 0.0), "y": (0.0, 1.0)}
    rollers = sloping_rollers(analysis)
    forces = [
        ForceArrow(j, directions[part], (reaction_letter(j, part),))
        for j, part in keys
        if part in axes and j not in rollers
    ]
    forces += [line.arrow(joint, normal_letter(joint)) for joint, line in rollers.items()]
    clockwise = analysis.working.clockwise > 0
    couples = [CoupleArrow(j, clockwise, (reaction_letter(j, part),)) for j, part in keys if part == "moment"]
    return FreeBody(
        analysis.problem, structure.members, tuple(structure.joint), tuple(forces), tuple(couples)
    )


def check_equilibrium(analysis: Analysis, worked: Worked, spent: Collection[str] = ()) -> None:
    """An equation (`x`, `y` or `moment`) that was `spent` on finding a reaction would check nothing."""
    working, structure = analysis.working, analysis.structure
    open_parts = {part for (_, part), value in working.exact.forces.reactions.items() if value is None}
    actions = [reaction_action(analysis, *key, size) for key, size in worked.reactions.items() if size.value]
    actions += analysis.actions.of([*structure.members, *structure.joint])
    # Statics takes moments about the first support, so the check takes them elsewhere.
    first, *others = structure.supports
    pivot = structure.joint[others[-1] if others else next(name for name in structure.joint if name != first)]
    with working.aside() as lines:
        for axis in force_axes(analysis):
            if axis not in open_parts and axis not in spent and (forces := components(actions, axis)):
                working.force(Letter("Sum*F", axis), total(forces), formula=False)
        if not open_parts and "moment" not in spent and (moments := analysis.actions.moments(actions, pivot)):
            working.moment(
                Letter("Sum*M"),
                total(moments),
                formula=False,
                lead=topics.clockwise_about(joint=pivot.name),
            )
    if lines:
        working.add(topics.check_heading())
        exact_zero = all(getattr(line, "result", NOTHING).value == ZERO for line in lines)
        lines.append(topics.check(closes=exact_zero))
    tensions = {bar.name: force for bar, force in worked.bar_forces.items()}
    solved = solved_structure(working, worked.reactions, tensions=tensions, small=True)
    caption = topics.solved_structure()
    if tensions:
        caption = topics.solved_with_bars(unit=working.unit(1, 0))
    if lines and not structure.is_straight:
        working.steps += [Figure(solved, caption, beside=len(lines)), *lines]
    else:
        working.steps += lines
        if solved.forces or solved.couples:
            working.figure(solved, caption)
    for freedom, push in _spring_pushes(analysis, worked).items():
        name, lead = spring_push(analysis, freedom), topics.spring_check(joint=freedom.joint)
        working.force(
            name if freedom.axis == "y" else -name,
            signed(-page_sign(freedom), push),
            lead=lead,
            formula=False,
        )


def _spring_pushes(analysis: Analysis, worked: Worked) -> dict[Freedom, Expr]:
    """Each spring's stiffness times its movement, down or to the right, where the sways are known."""
    if not worked.imposed or (worked.sways is None and analysis.skeleton.motion.modes):
        return {}
    drops = spring_drops(analysis, worked.imposed, list(worked.sways or ()))
    return {
        freedom: analysis.working.spring_over_ei(stiffness) * drops.get(freedom, NOTHING)
        for freedom, stiffness in springs(analysis).items()
        if freedom.axis in force_axes(analysis)
    }
