"""The free bodies of the joints, set beside the lines that balance them."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Literal

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.unknown_forces import arrows
from solutiongen.mechanics.forces.free_bodies import end_shear, shear_vector
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import End, Joint, Member, Structure
from solutiongen.working.expression import NOTHING, Letter
from solutiongen.working.illustrations import (
    Cut,
    JointFreeBody,
    SideBySide,
    Vector,
)
from solutiongen.working.steps import Equation, Figure, Relation, Step
from solutiongen.working.text import Text

_MOST_BREADTH = 3  # of joints drawn abreast, leaving their lines room


def in_solving_order(structure: Structure, open_members: Collection[Member]) -> list[Joint]:
    """At each turn the first joint that has no more than two unknown forces left, or else the fewest."""
    unknown, waiting, order = set(open_members), list(structure.joints), []

    def left(joint: Joint) -> int:
        reactions = sum(structure.support(joint.name).resists(axis) for axis in "xy")
        return max(2, reactions + sum(end.member in unknown for end in structure.ends_at[joint.name]))

    while waiting:
        order.append(min(waiting, key=left))
        waiting.remove(order[-1])
        unknown -= {end.member for end in structure.ends_at[order[-1].name]}
    return order


def beside_joints(
    analysis: Analysis,
    worked: Worked,
    steps: Sequence[Step],
    reactions: Mapping[tuple[str, str], Letter],
    sideways: bool,
) -> list[Step]:
    """The same lines, with each joint drawn where it is first balanced.

    With no `sideways` forces, a bare end of a beam is not: its reaction is an arrow on its member's sketch.
    """
    structure = analysis.structure
    lines = _moments_with_forces(steps)
    axes: dict[str, list[str]] = {}
    groups: list[tuple[int, list[str]]] = []  # where each figure stands, and its joints
    for place, line in enumerate(lines):
        if balance := _balance(line):
            joint, axis = balance
            if not groups:
                groups.append((place, []))
            sums = (
                len(structure.ends_at[joint]) + len(structure.bars_at[joint]) > 1
                or analysis.actions.on[joint]
            )
            if joint not in axes and (sideways or sums):
                abreast = [*groups[-1][1], joint]
                if (
                    groups[-1][1]
                    and (_breadth(structure, abreast) if sideways else len(abreast)) > _MOST_BREADTH
                ):
                    groups.append((place, []))
                groups[-1][1].append(joint)
            axes.setdefault(joint, []).append(axis)
    stop = len(lines)
    for place, joints in (group for group in reversed(groups) if group[1]):
        bodies = tuple(joint_free_body(analysis, worked, joint, axes[joint], reactions) for joint in joints)
        lines.insert(place, Figure(SideBySide(bodies), beside=stop - place))
        stop = place
    return lines


def _breadth(structure: Structure, joints: Sequence[str]) -> int:
    """A joint takes one share of the width, and each member that leaves it sideways another."""
    return sum(1 + sum(bool(end.member.dx) for end in structure.ends_at[joint]) for joint in joints)


def _balance(step: Step) -> tuple[str, str] | None:
    """The joint that a line balances, and along which axis."""
    if isinstance(step, Equation | Relation) and step.lead and step.lead.topic == "joint":
        return str(step.lead.facts["joint"]), str(step.lead.facts["axis"])
    return None


def _moments_with_forces(steps: Sequence[Step]) -> list[Step]:
    """No line needs a support's moment, so it can stand before the first of that joint's forces."""
    lines: list[Step] = []
    for step in steps:
        joint, axis = _balance(step) or ("", "")
        same = (n for n, line in enumerate(lines) if (_balance(line) or ("",))[0] == joint)
        lines.insert(next(same, len(lines)) if axis == "moment" else len(lines), step)
    return lines


def joint_free_body(
    analysis: Analysis,
    worked: Worked,
    joint: str,
    axes: Collection[str],
    reactions: Mapping[tuple[str, str], Letter],
) -> JointFreeBody:
    """With what enters its equations along `axes` (x, y, moment), each in its positive sense."""
    clockwise = analysis.working.clockwise > 0

    def counts(direction: Vector) -> bool:
        return any(share and axis in axes for axis, share in zip("xy", direction, strict=True))

    cuts = []
    for end in analysis.structure.ends_at[joint]:
        member, (x, y) = end.member, shear_vector(end.member)
        pulls = member not in analysis.working.exact.forces.idle and counts((y, x))
        shears = worked.end_shears.get(end, NOTHING).value and counts((x, y))
        cuts.append(
            Cut(
                joint,
                end.far.joint.name,
                axial=(_tension(analysis, end),) if pulls else (),
                slope=slope_of(analysis, member) if pulls else (),
                shear=(end_shear(end),) if shears else (),
                shear_direction=(-x, -y),
                moment=(end_moment(end),) if "moment" in axes and not end.hinged else (),
                clockwise=not clockwise,
            )
        )
    for end in analysis.structure.bars_at[joint]:
        bar = end.member
        axial = (Letter("N", bar.name),) if counts((float(bar.dx), float(bar.dy))) else ()
        cuts.append(Cut(joint, end.far.joint.name, axial, slope=slope_of(analysis, bar) if axial else ()))
    own = {(at, part): letter for (at, part), letter in reactions.items() if at == joint and part in axes}
    along = "".join(axis for axis in "xy" if axis in axes)
    loads: Literal["all", "forces"] = "all" if "moment" in axes else "forces"
    return JointFreeBody(analysis.problem, joint, tuple(cuts), *arrows(analysis.working, own), loads, along)


def slope_of(analysis: Analysis, member: Member) -> tuple[Text, ...]:
    """The run and rise of a sloping member, for its slope triangle."""
    if not member.inclined:
        return ()
    return tuple((analysis.working.datum(abs(side)),) for side in (member.dx, member.dy))


def _tension(analysis: Analysis, end: End) -> Letter:
    """It has one name from end to end, unless a load along the member changes it."""
    varies = analysis.loading.load_along(end.member) is not NOTHING
    return Letter("N", end.name if varies else end.member.name)
