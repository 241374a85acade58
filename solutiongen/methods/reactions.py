"""From end moments to end shears, axial forces and reactions, and the check on the whole."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from solutiongen.methods.actions import Action, components
from solutiongen.methods.free_bodies import (
    end_shear,
    is_free_tip,
    member_free_body,
    shear_by_forces,
    shear_by_moments,
    shear_direction,
    tip_shear,
    work_tip_shears,
)
from solutiongen.methods.illustrations import CoupleArrow, ForceArrow, FreeBody
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.sway import spring_drops
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Value, difference
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    signed,
    total,
)
from solutiongen.working.in_turn import Condition, solve_in_turn
from solutiongen.working.simultaneous import Unknown
from solutiongen.working.steps import Note

REACTION_LETTERS = {"x": "H", "y": "R", "moment": "M"}


def reaction_letter(joint: str, part: str) -> Letter:
    return Letter(REACTION_LETTERS[part], joint)


def force_axes(setting: Setting) -> str:
    """A straight beam with no sideways load has no sideways forces."""
    return "y" if setting.structure.is_straight and not setting.problem.has_horizontal_load else "yx"


def work_reactions(setting: Setting, worked: Worked) -> None:
    page = setting.page
    page.heading("reactions")
    page.note("free_bodies", beam=setting.structure.is_straight)
    for member in setting.structure.members:
        _work_end_shears(setting, member, worked)
    page.heading("joints", 2, axial="x" in force_axes(setting))
    _work_joints(setting, worked)
    _work_reaction_moments(setting, worked)
    check_equilibrium(setting, worked)


def _work_end_shears(setting: Setting, member: Member, worked: Worked) -> None:
    page = setting.page
    root = setting.skeleton.arms.get(member)
    page.heading("member", 2, member=member.name)
    mirror = setting.skeleton.mirror
    if mirror and mirror.ends[member.ends[0]] in worked.end_shears:
        sign = mirror.parity * (1 if member.dx else -1)
        for end in member.ends:
            twin = signed(sign, worked.end_shears[mirror.ends[end]])
            lead = Note("by_symmetry")
            worked.end_shears[end] = page.force(end_shear(end), twin, lead=lead, formula=False)
        return
    with page.beside(member_free_body(setting, member)):
        if root and is_free_tip(setting, root.far):
            worked.end_shears |= work_tip_shears(setting, root.far)
            return
        if root:
            first, lead = root.far, Note("loads_beyond", {"joint": root.far.joint.name})
            shear = tip_shear(setting, first)
        else:
            first, lead = member.ends[0], Note("moments_about", {"joint": member.end.name})
            shear = shear_by_moments(setting, first, worked.end_moments)
        worked.end_shears[first] = page.force(end_shear(first), shear, lead=lead, formula=False)
        other = shear_by_forces(setting, member, worked.end_shears[first])
        lead = Note("across", {"member": member})
        worked.end_shears[first.far] = page.force(end_shear(first.far), other, lead=lead, formula=False)


def _work_joints(setting: Setting, worked: Worked) -> None:
    page, exact, axes = setting.page, setting.page.exact.forces, force_axes(setting)

    def unknown(name: str, sub: str) -> Unknown:
        return Unknown(page.unknown(name, sub), page.unit(1, 0), page.force_places)

    reactions = {key: unknown(REACTION_LETTERS[key[1]], key[0]) for key in exact.reactions if key[1] in axes}
    tensions: dict[End, Unknown] = {}
    conditions = []
    for member in setting.structure.members if "x" in axes else ():
        if member not in exact.idle:
            near, far = member.ends
            tensions[near] = tensions[far] = unknown("N", near.name)
            if (along := setting.loading.load_along(member)) is not NOTHING:
                tensions[far] = unknown("N", far.name)
                conditions.append(
                    Condition(Note("along", {"member": member.name}), [along], in_symbols=False)
                )
                conditions[-1].add(tensions[far], ONE, Number(1))
                conditions[-1].add(tensions[near], -ONE, Number(-1))

    conditions = [*_mirror_conditions(setting, reactions, tensions), *conditions]
    for joint in setting.structure.joints:
        for axis in axes:
            conditions.append(_joint_condition(setting, worked, Freedom(joint.name, axis), tensions))
            if (joint.name, axis) in reactions:
                conditions[-1].add(reactions[joint.name, axis], ONE, Number(1))
    for name, push in _spring_pushes(setting, worked).items():
        conditions.append(Condition(Note("spring_law", {"joint": name}), [-push], last_resort=True))
        conditions[-1].add(reactions[name, "y"], ONE, Number(1))

    wanted = [u for key, u in reactions.items() if exact.reactions[key] is not None]
    wanted += [u for end, u in tensions.items() if exact.tensions[end.member] is not None]
    idle = [member.name for member in setting.structure.members if member in exact.idle and "x" in axes]
    page.note("joints", axial="x" in axes, idle=idle)
    found = solve_in_turn(page, wanted, conditions)
    worked.tensions = {end: found[u] for end, u in tensions.items() if u in found}
    worked.tensions |= {end: NOTHING for member in exact.idle for end in member.ends}
    worked.reactions = {key: found[u] for key, u in reactions.items() if u in found}
    note_sideways(setting, worked)
    if undecided := [reaction_letter(*key) for key, value in exact.reactions.items() if value is None]:
        page.note("undecided", True, reactions=undecided)
    if members := [member.name for member, value in exact.tensions.items() if value is None]:
        page.note("undecided_members", not undecided, members=members)


def _mirror_conditions(
    setting: Setting, reactions: Mapping[tuple[str, str], Unknown], tensions: Mapping[End, Unknown]
) -> Iterator[Condition]:
    """Twin forces are worked once, so that rounding cannot tell them apart.

    A force at a joint can leave the bending symmetric and these not, so the exact solution is asked.
    """
    mirror, exact = setting.skeleton.mirror, setting.page.exact
    if mirror is None:
        return

    def tension(end: End) -> Value | None:
        last = exact.forces.tensions[end.member]
        return None if last is None else last + exact.spans[end.member].simple.load_along * end.is_start

    values = {unknown: exact.forces.reactions[key] for key, unknown in reactions.items()}
    values |= {unknown: tension(end) for end, unknown in tensions.items()}
    pairs = [(u, tensions.get(mirror.ends[end]), mirror.parity) for end, u in tensions.items()]
    for (joint, axis), unknown in reactions.items():
        image, sign = mirror.image(Freedom(joint, axis))
        pairs.append((unknown, reactions.get(image), sign))
    for unknown, twin, sign in pairs:
        value, other = values[unknown], twin and values[twin]
        if twin and twin is not unknown and value and other and not difference(value, sign * other):
            condition = Condition(Note("by_symmetry"))
            condition.add(unknown, ONE, Number(1))
            condition.add(twin, -sign * ONE, Number(-sign))
            yield condition


def note_sideways(setting: Setting, worked: Worked) -> None:
    if "x" not in force_axes(setting):
        sideways = [key for key in setting.page.exact.forces.reactions if key[1] == "x"]
        worked.reactions |= dict.fromkeys(sideways, NOTHING)
        if sideways:
            setting.page.note("no_sideways", reactions=[reaction_letter(*key) for key in sideways])


def _joint_condition(
    setting: Setting, worked: Worked, freedom: Freedom, tensions: Mapping[End, Unknown]
) -> Condition:
    joint, axis = freedom
    condition = Condition(Note("joint", {"joint": joint, "axis": axis}))
    for end in setting.structure.ends_at[joint]:
        member = end.member
        if (share := shear_direction(setting, member)["xy".index(axis)]).value:
            condition.known.append(-(worked.end_shears[end] * share))
        if end in tensions:
            sign = 1 if end.is_start else -1
            exact = member.cos if axis == "x" else member.sin
            condition.add(tensions[end], sign * exact, signed(sign, setting.loading.cosine(member, axis)))
    condition.known += components(setting.actions.on[joint], axis)
    return condition


def _work_reaction_moments(setting: Setting, worked: Worked) -> None:
    page = setting.page
    for joint, part in page.exact.forces.reactions:
        if part == "moment":
            terms: list[Expr] = [worked.end_moments[end] for end in setting.structure.rigid_ends_at(joint)]
            terms += [-page.turning(couple) for couple in components(setting.actions.on[joint], "couple")]
            lead = Note("joint", {"joint": joint, "axis": "moment"})
            worked.reactions[joint, part] = page.moment(reaction_letter(joint, part), total(terms), lead=lead)


def reaction_action(setting: Setting, joint: str, part: str, size: Expr) -> Action:
    at = setting.structure.joint[joint]
    if part == "moment":
        return Action((at.x, at.y), couple=setting.page.turning(size))
    return Action((at.x, at.y), x=size) if part == "x" else Action((at.x, at.y), y=size)


def whole_free_body(setting: Setting) -> FreeBody:
    """The structure with each reaction drawn in its positive sense."""
    structure, axes = setting.structure, force_axes(setting)
    keys = setting.page.exact.forces.reactions
    directions = {"x": (1.0, 0.0), "y": (0.0, 1.0)}
    forces = [
        ForceArrow(j, directions[part], (reaction_letter(j, part),)) for j, part in keys if part in axes
    ]
    clockwise = setting.page.clockwise > 0
    couples = [CoupleArrow(j, clockwise, (reaction_letter(j, part),)) for j, part in keys if part == "moment"]
    return FreeBody(setting.problem, structure.members, tuple(structure.joint), tuple(forces), tuple(couples))


def check_equilibrium(setting: Setting, worked: Worked) -> None:
    page, structure = setting.page, setting.structure
    open_parts = {part for (_, part), value in page.exact.forces.reactions.items() if value is None}
    actions = [reaction_action(setting, *key, size) for key, size in worked.reactions.items() if size.value]
    actions += setting.actions.of([*structure.members, *structure.joint])
    # Statics takes moments about the first support, so the check takes them elsewhere.
    first, *others = structure.supports
    pivot = structure.joint[others[-1] if others else next(name for name in structure.joint if name != first)]
    with page.aside() as lines:
        for axis in force_axes(setting):
            if axis not in open_parts and (forces := components(actions, axis)):
                page.force(Letter("Sum*F", axis), total(forces), formula=False)
        if not open_parts and (moments := setting.actions.moments(actions, pivot)):
            page.moment(
                Letter("Sum*M"),
                total(moments),
                formula=False,
                lead=Note("clockwise_about", {"joint": pivot.name}),
            )
    if lines:
        page.heading("check", 2)
        exact_zero = all(getattr(line, "result", NOTHING).value == ZERO for line in lines)
        page.steps += lines
        page.note("check", closes=exact_zero)
    for joint, push in _spring_pushes(setting, worked).items():
        page.force(
            Letter("k") * Letter("v", joint), push, lead=Note("spring_check", {"joint": joint}), formula=False
        )


def _spring_pushes(setting: Setting, worked: Worked) -> dict[str, Expr]:
    """Each spring's stiffness times its movement, where the sways are known."""
    if not (worked.imposed and worked.sways):
        return {}
    drops = spring_drops(setting, worked.imposed, list(worked.sways))
    return {
        joint: setting.page.spring_over_ei(support.spring) * drops.get(Freedom(joint, "y"), NOTHING)
        for joint, support in setting.structure.supports.items()
        if support.spring
    }
