"""Reactions and axial forces from the equilibrium of the joints."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from solutiongen.exact.spans import Piecewise, SimpleSpan, Span
from solutiongen.model.kinematics import Freedom, Shape
from solutiongen.model.linear import Elimination
from solutiongen.model.loads import JointForce
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Value, difference, settle

_GIVEN = None


@dataclass(frozen=True)
class Forces:
    """None stands for a force that depends on how much the members stretch."""

    reactions: dict[tuple[str, str], Value | None]  # by joint and `x`, `y` or `moment`
    tensions: dict[Member, Value | None]  # at the member's far end
    idle: frozenset[Member]  # held at both ends along their length, with nothing pushing that way


def joint_forces(
    problem: Problem, moments: Mapping[Member, Piecewise], simple: Mapping[Member, SimpleSpan]
) -> dict[Freedom, Value]:
    """What the loads and the members' shears put on each joint."""
    forces = {Freedom(joint.name, axis): ZERO for joint in problem.structure.joints for axis in "xy"}

    def push(joint: str, size: Value, x: Value, y: Value) -> None:
        for axis, share in (("x", x), ("y", y)):
            if size and share:
                forces[Freedom(joint, axis)] = difference(forces[Freedom(joint, axis)], -size * share)

    for load in problem.loads_of(JointForce):
        push(load.joint, load.size, load.direction.x, load.direction.y)
    for member, moment in moments.items():
        push(member.start.name, moment.pieces[0].derivative()(ZERO), member.sin, -member.cos)
        push(member.end.name, -moment.pieces[-1].derivative()(member.length), member.sin, -member.cos)
        push(member.start.name, simple[member].load_along, member.cos, member.sin)
    return forces


def support_forces(
    problem: Problem, spans: Mapping[Member, Span], end_moments: Mapping[End, Value], movements: Shape
) -> Forces:
    structure = problem.structure
    simple = {member: span.simple for member, span in spans.items()}
    loads = joint_forces(problem, {member: span.moment for member, span in spans.items()}, simple)
    held = [freedom for freedom in loads if structure.support(freedom.joint).resists(freedom.axis)]
    system: Elimination[Any] = Elimination([*held, *structure.members])
    for freedom, load in loads.items():
        row: dict[Any, Value] = {_GIVEN: load}
        for end in structure.ends_at[freedom.joint]:
            share = end.member.cos if freedom.axis == "x" else end.member.sin
            row[end.member] = share if end.is_start else -share
        if freedom in held:
            row[freedom] = ONE
            support = structure.support(freedom.joint)
            if not support.holds(freedom.axis):
                system.add({freedom: ONE, _GIVEN: support.spring * movements.get(freedom, ZERO)})
        system.add(row)
    solution = system.solution()

    idle: set[Member] = set()
    for group in _self_straining_groups(structure.members, system.free, solution):
        if not any(_GIVEN in solution[member] or any(simple[member].tension.pieces) for member in group):
            idle |= group

    def decided(unknown: Any) -> Value | None:
        if any(key is not _GIVEN and key not in idle for key in solution[unknown]):
            return None
        return settle(solution[unknown].get(_GIVEN, ZERO))

    reactions: dict[tuple[str, str], Value | None] = {}
    for name in (joint.name for joint in structure.joints):
        reactions |= {(name, axis): decided(Freedom(name, axis)) for axis in "xy" if (name, axis) in held}
        if structure.support(name).resists("rotation"):
            moment = -problem.couple_at(name)
            for end in structure.ends_at[name]:
                moment = difference(moment, -end_moments[end])
            reactions[name, "moment"] = settle(moment)
    return Forces(reactions, {member: decided(member) for member in structure.members}, frozenset(idle))


def _self_straining_groups(
    members: tuple[Member, ...], free: list[Any], solution: dict[Any, dict[Any, Value]]
) -> list[set[Member]]:
    """Sets of members that can pull against each other and the supports with no load at all."""
    groups: list[set[Member]] = []
    for redundant in free:
        group = {member for member in members if redundant in solution[member]}
        groups = [g for g in groups if not g & group] + [group.union(*(g for g in groups if g & group))]
    return groups
