"""The structure as one free body: its figure, the reactions that it settles, and the check on them all."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.unknown_forces import (
    UnknownForce,
    arrows,
    balance,
    reaction_action,
    reaction_letter,
)
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.slanted import normal_letter, sloping_rollers
from solutiongen.mechanics.forces.solved import solved_structure
from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.sway.springs import spring_push, spring_pushes
from solutiongen.mechanics.worked import Worked
from solutiongen.model.values import ZERO
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition
from solutiongen.working.expression import (
    NOTHING,
    Letter,
    signed,
    total,
)
from solutiongen.working.illustrations import FreeBody
from solutiongen.working.steps import Figure


def whole_free_body(analysis: Analysis) -> FreeBody:
    """With each reaction drawn in its positive sense."""
    structure, problem, rollers = analysis.structure, analysis.problem, sloping_rollers(analysis)
    letters = {
        (joint, part): reaction_letter(joint, part)
        for joint, part in analysis.working.exact.forces.reactions
        if part == "moment" or (part in problem.force_axes and joint not in rollers)
    }
    forces, couples = arrows(analysis.working, letters)
    forces += tuple(line.arrow(joint, normal_letter(joint)) for joint, line in rollers.items())
    return FreeBody(problem, structure.members, tuple(structure.joint), forces, couples)


def settled_by_statics(analysis: Analysis, reactions: Mapping[tuple[str, str], Unknown]) -> list[Condition]:
    """Each leaves one unknown after those before it, and owes nothing to the rounded end moments."""
    structure = analysis.structure
    loads = analysis.actions.of(structure.members_and_joints)
    forces = [UnknownForce(u, joint, structure.joint[joint], axis) for (joint, axis), u in reactions.items()]
    sums = [("", axis) for axis in "xy"]
    if len(reactions) <= 4 and not any(s.resists("rotation") for s in structure.supports.values()):
        sums += [(joint, "") for joint in structure.supports]
    candidates = []
    for about, axis in sums:
        lead, pivot = topics.whole_balance(about=about or None, axis=axis), structure.joint.get(about)
        candidates.append(balance(analysis, lead, loads, forces, pivot, axis, in_symbols=False))
    settled: list[Condition] = []
    known: set[Unknown] = set()
    while condition := next((c for c in candidates if len(c.coefficients.keys() - known) == 1), None):
        settled.append(condition)
        known |= condition.coefficients.keys()
    return settled


def note_sideways(analysis: Analysis, worked: Worked, whole: bool = True) -> None:
    asked = analysis.problem.asked
    along = asked.named("axial forces")
    if "x" not in analysis.problem.force_axes and (
        whole or along or any(n.letter == "H" for n in asked.named())
    ):
        worked.tensions |= {named.end: NOTHING for named in along if named.end}
        sideways = [key for key in analysis.working.exact.forces.reactions if key[1] == "x"]
        worked.reactions |= dict.fromkeys(sideways, NOTHING)
        if sideways:
            analysis.working.add(topics.no_sideways(reactions=[reaction_letter(*key) for key in sideways]))


def check_equilibrium(
    analysis: Analysis, worked: Worked, spent: Collection[str] = (), poles: Collection[object] = ()
) -> None:
    """An equation (`x`, `y` or `moment`) that was `spent` on finding a reaction would check nothing."""
    working, structure = analysis.working, analysis.structure
    open_parts = {part for (_, part), value in working.exact.forces.reactions.items() if value is None}
    actions = [reaction_action(analysis, *key, size) for key, size in worked.reactions.items() if size.value]
    actions += analysis.actions.of(structure.members_and_joints)
    # Statics takes moments about the first support, or about `poles`, so the check takes them elsewhere.
    first, *others = structure.supports
    choices = [*reversed(others), *(name for name in structure.joint if name != first)]
    if any(poles):
        choices = [name for name in (*reversed(others), first, *choices) if name not in poles] or choices
    pivot = structure.joint[choices[0]]
    with working.aside() as lines:
        for axis in analysis.problem.force_axes:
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
    caption = topics.solved_structure(some=None in working.exact.forces.reactions.values())
    if tensions:
        caption = topics.solved_with_bars(unit=working.unit(1, 0))
    if lines and not structure.is_straight:
        working.steps += [Figure(solved, caption, beside=len(lines)), *lines]
    else:
        working.steps += lines
        if solved.forces or solved.couples:
            working.figure(solved, caption)
    for freedom, push in spring_pushes(analysis, worked).items():
        name, lead = spring_push(analysis, freedom), topics.spring_check(joint=freedom.joint)
        working.force(
            name if freedom.axis == "y" else -name,
            signed(-page_sign(freedom), push),
            lead=lead,
            formula=False,
        )
