"""Reactions and axial forces from the equilibrium of the joints."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from solutiongen.exact.spans import SimpleSpan, Span
from solutiongen.exact.stretch import GIVEN, Row
from solutiongen.model.kinematics import Freedom, Shape, freedoms_of, movement_of
from solutiongen.model.linear import Elimination
from solutiongen.model.loads import JointForce
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Value, difference, settle


@dataclass(frozen=True)
class Forces:
    """None stands for a force that depends on how much the members stretch."""

    reactions: dict[tuple[str, str], Value | None]  # by joint and `x`, `y` or `moment`
    tensions: dict[Member, Value | None]  # of each bar, and at each member's far end
    idle: frozenset[Member]  # held at both ends along their length, with nothing pushing that way
    restraints: dict[tuple[str, str], Value | None]  # the reactions again, by joint and `Restraint.name`


def joint_forces(
    problem: Problem, simple: Mapping[Member, SimpleSpan], end_shears: Mapping[Member, tuple[Value, Value]]
) -> dict[Freedom, Value]:
    """What the loads and the members' shears put on each joint."""
    forces = {freedom: ZERO for name in problem.structure.joint for freedom in freedoms_of(name)}

    def push(joint: str, size: Value, x: Value, y: Value) -> None:
        for freedom, share in zip(freedoms_of(joint), (x, y), strict=True) if size else ():
            if share:
                forces[freedom] = difference(forces[freedom], -size * share)

    for load in problem.loads_of(JointForce):
        push(load.joint, load.size, load.direction.x, load.direction.y)
    for member, (near, far) in end_shears.items():
        push(member.start.name, near, member.sin, -member.cos)
        push(member.end.name, -far, member.sin, -member.cos)
        push(member.start.name, simple[member].load_along, member.cos, member.sin)
    return forces


def support_forces(
    problem: Problem,
    spans: Mapping[Member, Span],
    end_moments: Mapping[End, Value],
    movements: Shape | None,
    elastic: Mapping[Member, Value],
    unbalanced: Collection[Freedom] = (),
) -> Forces:
    """`elastic` has the tensions of the bars and members that stretch.

    Without `movements`, a spring's force too comes from equilibrium. Where wrong end moments cannot
    balance every joint, those in `unbalanced` are the ones left out.
    """
    structure = problem.structure
    simple = {member: span.simple for member, span in spans.items()}
    loads = joint_forces(problem, simple, {member: span.end_shears for member, span in spans.items()})
    rigid = tuple(member for member in structure.members if member not in elastic)
    held = {
        (name, restraint.name): restraint
        for name, support in structure.supports.items()
        for restraint in support.restraints
        if restraint.x or restraint.y
    }
    system: Elimination[Any] = Elimination([*held, *rigid])
    for (name, part), spring in held.items():
        if spring.stiffness and movements is not None:
            moved = spring.along(*movement_of(movements, name))
            squash = difference(moved, problem.support_movement(name, spring))
            system.add({(name, part): ONE, GIVEN: spring.stiffness * squash})
    for (name, axis), load in sorted(loads.items(), key=lambda item: item[0] in unbalanced):
        if not structure.ends_at[name] and name not in structure.supports:
            continue
        row: Row = {GIVEN: load}
        for end in (*structure.ends_at[name], *structure.bars_at[name]):
            member = end.member
            if share := member.cos if axis == "x" else member.sin:
                pull = share if end.is_start else -share
                if member in elastic:
                    row[GIVEN] = difference(row[GIVEN], -pull * elastic[member])
                else:
                    row[member] = pull
        for restraint in structure.support(name).restraints:
            row[name, restraint.name] = restraint.x if axis == "x" else restraint.y
        system.add(row)
    solution = system.solution()

    idle: set[Member] = set()
    for group in _self_straining_groups(rigid, system.free, solution):
        if not any(GIVEN in solution[member] or any(simple[member].tension.pieces) for member in group):
            idle |= group

    known = {GIVEN, *idle}

    def decided(unknown: Any) -> Value | None:
        return settle(solution[unknown].get(GIVEN, ZERO)) if solution[unknown].keys() <= known else None

    restraints = {key: decided(key) for key in held}

    def component(name: str, axis: str) -> Value | None:
        total = ZERO
        for restraint in structure.support(name).restraints:
            if share := restraint.x if axis == "x" else restraint.y:
                if (force := restraints[name, restraint.name]) is None:
                    return None
                total = difference(total, -force * share)
        return settle(total)

    reactions: dict[tuple[str, str], Value | None] = {}
    for name in (joint.name for joint in structure.joints):
        resisted = structure.support(name).resisted
        reactions |= {(name, axis): component(name, axis) for axis in "xy" if axis in resisted}
        if "rotation" in resisted:
            moment = -problem.couple_at(name)
            for end in structure.ends_at[name]:
                moment = difference(moment, -end_moments[end])
            reactions[name, "moment"] = restraints[name, "rotation"] = settle(moment)
    tensions = {m: settle(elastic[m]) if m in elastic else decided(m) for m in structure.members_and_bars}
    return Forces(reactions, tensions, frozenset(idle), restraints)


def _self_straining_groups(
    members: tuple[Member, ...], free: list[Any], solution: dict[Any, dict[Any, Value]]
) -> list[set[Member]]:
    """Sets of members that can pull against each other and the supports with no load at all."""
    groups: list[set[Member]] = []
    for redundant in free:
        group = {member for member in members if redundant in solution[member]}
        groups = [g for g in groups if not g & group] + [group.union(*(g for g in groups if g & group))]
    return groups
