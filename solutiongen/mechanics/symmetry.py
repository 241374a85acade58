"""Finding that a structure mirrors about a vertical axis, and that its loads do too."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import (
    DistributedLoad,
    Gradient,
    JointCouple,
    JointForce,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    SpanCouple,
    SupportRotation,
    Warming,
)
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Joint, Member, Structure
from solutiongen.model.values import ONE, ZERO, Value, difference


@dataclass(frozen=True)
class Mirror:
    axis: Value
    joints: dict[str, str]
    ends: dict[End, End]
    parity: int = 1  # of the loading: 1 symmetric, -1 antisymmetric

    @property
    def name(self) -> str:
        return "symmetric" if self.parity > 0 else "antisymmetric"

    def side(self, joint: Joint) -> int:
        """-1 left of the axis, 0 on it, 1 right of it."""
        return 0 if self.joints[joint.name] == joint.name else -1 if joint.x < self.axis else 1

    def twin(self, member: Member) -> Member:
        return self.ends[member.ends[0]].member

    def image(self, freedom: Freedom) -> tuple[Freedom, int]:
        """The mirror freedom, and the sign with which it follows this one."""
        return Freedom(self.joints[freedom.joint], freedom.axis), self.parity * (
            -1 if freedom.axis == "x" else 1
        )


def mirror_of(structure: Structure) -> Mirror | None:
    """The structure's mirror, leaving aside which supports hold it sideways."""
    if structure.stretching or any(s.angle or s.side_spring for s in structure.supports.values()):
        return None
    axis = sum((joint.x for joint in structure.joints), ZERO) / len(structure.joints)
    joints = {}
    for joint in structure.joints:
        x = 2 * axis - joint.x
        twin = next(
            (j for j in structure.joints if not difference(j.y, joint.y) and not difference(j.x, x)), None
        )
        if twin is None:
            return None
        joints[joint.name] = twin.name
        here, there = structure.support(joint.name), structure.support(twin.name)
        alike = all(here.holds(part) == there.holds(part) for part in ("y", "rotation"))
        if not alike or (here.spring, here.rotational_spring) != (there.spring, there.rotational_spring):
            return None
    by_joints = {(end.joint.name, end.far.joint.name): end for end in structure.ends}
    ends = {}
    for (near, far), end in by_joints.items():
        image = by_joints.get((joints[near], joints[far]))
        if image is None or image.hinged != end.hinged or image.member.ratio != end.member.ratio:
            return None
        ends[end] = image
    return Mirror(axis, joints, ends)


def loads_follow(problem: Problem, mirror: Mirror, loads: list[Load]) -> bool:
    """Whether the loads equal their own mirror image, times the parity."""
    gap: dict[Any, Value] = defaultdict(lambda: ZERO)
    for load in loads:
        for key, image, sign, value in _signature(load, mirror):
            gap[key] = difference(gap[key], value)
            gap[image] = difference(gap[image], -value * sign * mirror.parity)
    straight = problem.structure.is_straight
    return not any(value for key, value in gap.items() if not (straight and key[1] == "x"))


def _signature(load: Load, mirror: Mirror) -> list[tuple[Any, Any, int, Value]]:
    """Numbers that add up over loads and fix them: (key, its mirror key, the sign in the mirror, value)."""
    if isinstance(load, JointForce | Settlement | JointCouple | SupportRotation):
        kind, twin = type(load), mirror.joints[load.joint]
        if isinstance(load, JointCouple | SupportRotation):
            return [((load.joint, kind), (twin, kind), -1, load.size)]
        parts = (("x", -1, load.direction.x), ("y", 1, load.direction.y))
        return [((load.joint, a, kind), (twin, a, kind), sign, load.size * share) for a, sign, share in parts]
    entries: list[tuple[Any, Any, int, Value]] = []
    for end in load.member.ends:
        image = mirror.ends[end]
        if isinstance(load, Misfit | Warming):
            entries.append(((end, "length"), (image, "length"), 1, load.extension))
            continue
        if isinstance(load, Gradient):
            curvature = load.alpha * load.difference / load.depth * end.inward
            entries.append(((end, "curvature"), (image, "curvature"), -1, curvature))
            continue
        distance = Polynomial([ZERO, ONE] if end.is_start else [load.member.length, -ONE])
        weight = Polynomial([ONE])
        for power in range(6):
            if isinstance(load, SpanCouple):
                entries.append(
                    ((end, "couple", power), (image, "couple", power), -1, load.size * weight(load.at))
                )
            else:
                size = _weighted(load, weight)
                for axis, sign, share in (("x", -1, load.direction.x), ("y", 1, load.direction.y)):
                    entries.append(((end, axis, power), (image, axis, power), sign, size * share))
            weight *= distance
    return entries


def _weighted(load: PointLoad | DistributedLoad, weight: Polynomial) -> Value:
    if isinstance(load, PointLoad):
        return load.size * weight(load.at)
    return (load.per_member_length * weight).integral(load.start, load.stop)
