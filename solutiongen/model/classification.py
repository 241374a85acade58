"""Whether a structure is stable under general loading, and how many redundants it has."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from solutiongen.model.graphs import reached
from solutiongen.model.kinematics import Freedom, Shape, in_banded_order
from solutiongen.model.linear import Elimination
from solutiongen.model.structure import Structure
from solutiongen.model.supports import HOLDS, Restraint
from solutiongen.model.values import ONE, Value


@dataclass(frozen=True)
class Classification:
    members: int
    bars: int
    reactions: dict[str, tuple[Restraint, ...]]  # by joint
    member_joints: int  # those that a member reaches, with three equations each
    bar_joints: int  # those that only bars reach, with two
    releases: dict[str, int]  # by joint: the equations that its hinge adds
    mechanisms: tuple[Shape, ...]  # the independent ways in which it can move with nothing strained

    @property
    def reaction_count(self) -> int:
        return sum(map(len, self.reactions.values()))

    @property
    def release_count(self) -> int:
        return sum(self.releases.values())

    @property
    def unknowns(self) -> int:
        return 3 * self.members + self.bars + self.reaction_count

    @property
    def equations(self) -> int:
        return 3 * self.member_joints + 2 * self.bar_joints + self.release_count

    @property
    def excess(self) -> int:
        """What the count alone says: below zero it is surely unstable, but otherwise not surely stable."""
        return self.unknowns - self.equations

    @property
    def stable(self) -> bool:
        return not self.mechanisms

    @property
    def degree(self) -> int | None:
        return self.excess if self.stable else None


@lru_cache(maxsize=8)
def classify(structure: Structure) -> Classification:
    releases = {}
    for name, ends in structure.ends_at.items():
        # Where every end is hinged, the last hinge only repeats the joint's own equation of moments.
        if count := min(sum(end.hinged for end in ends), max(len(ends) - 1, 0)):
            releases[name] = count
    member_joints = sum(map(bool, structure.ends_at.values()))
    return Classification(
        len(structure.members),
        len(structure.bars),
        {name: found for name in structure.supports if (found := acting_restraints(structure, name))},
        member_joints,
        len(structure.joints) - member_joints,
        releases,
        mechanisms(structure),
    )


def acting_restraints(structure: Structure, joint: str) -> tuple[Restraint, ...]:
    """A support cannot hold against turning what is only hinged to it."""
    turns = bool(structure.rigid_ends_at(joint))
    return tuple(r for r in structure.support(joint).restraints if turns or r.name != "rotation")


def _is_built_in(structure: Structure) -> bool:
    """Whether every joint is rigidly joined, through the members, to one fixed support."""

    def joined(joint: str) -> list[str]:
        return [end.far.joint.name for end in structure.rigid_ends_at(joint) if not end.far.hinged]

    fixed = next((j for j, at in structure.supports.items() if all(map(at.holds, HOLDS["fixed"]))), None)
    return fixed is not None and len(reached(fixed, joined)) == len(structure.joints)


def mechanisms(structure: Structure, held: Iterable[Freedom] = ()) -> tuple[Shape, ...]:
    """The small movements in which nothing bends or stretches, springs included."""
    if _is_built_in(structure):
        return ()
    joints = [joint.name for joint in in_banded_order(structure)]
    freedoms = [Freedom(name, axis) for name in joints for axis in "xy"]
    turning = [name for name in joints if structure.rigid_ends_at(name)]
    system: Elimination[Any] = Elimination([*turning, *freedoms], ({freedom: ONE} for freedom in held))
    for name in structure.supports:
        for restraint in acting_restraints(structure, name):
            system.add({Freedom(name, axis): k for axis, k in restraint.shares.items()} or {name: ONE})
    for member in structure.members_and_bars:
        stretch: dict[Any, Value] = {}
        turn: dict[Any, Value] = {}  # clockwise, times the square of the length
        for end, sign in zip(member.ends, (-1, 1), strict=True):
            x, y = (Freedom(end.joint.name, axis) for axis in "xy")
            stretch |= {x: sign * member.dx, y: sign * member.dy}
            turn |= {x: sign * member.dy, y: -sign * member.dx}
        system.add(stretch)
        for end in member.ends:
            if not end.hinged:
                system.add({end.joint.name: -(member.dx**2 + member.dy**2), **turn})
    if not system.free:
        return ()
    solution = system.solution()
    return tuple({f: solution[f][free] for f in freedoms if free in solution[f]} for free in system.free)
