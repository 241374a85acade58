"""The unknown forces of a structure, and the equations of equilibrium of its free bodies.

A force is a `Named`: a reaction, a bar's tension, or the moment M, shear V or tension N at a member's
end, each in the signs of the page. A sloping roller has the one reaction N.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from solutiongen.mechanics.forces.free_bodies import shear_sense
from solutiongen.model.asked import Named
from solutiongen.model.caching import cached_property
from solutiongen.model.kinematics import in_banded_order
from solutiongen.model.linear import Elimination, subtract_multiple
from solutiongen.model.loads import DistributedLoad, JointCouple, JointForce, Load, PointLoad, SpanCouple
from solutiongen.model.polynomial import X
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Joint, JointOrMember, Member
from solutiongen.model.supports import Restraint
from solutiongen.model.values import ONE, ZERO, Value, difference, settle


class Way(NamedTuple):
    """A direction: `x` or `y`, `across` or `along` a member, or `normal` to the surface at a joint."""

    kind: str
    of: JointOrMember = ""


class Crossing(NamedTuple):
    """An unknown force on a free body. With no `way` it is a clockwise couple."""

    force: Named
    at: Joint
    sign: int
    way: Way | None


@dataclass(frozen=True, eq=False)
class Balance:
    """Of a free body: the clockwise moments about a joint, or the forces in a direction."""

    parts: tuple[JointOrMember, ...]
    sums: Joint | Way
    crossings: tuple[Crossing, ...]
    coefficients: dict[Named, Value]


def reaction(joint: str, restraint: Restraint) -> Named:
    return Named(restraint.letter, joint)


def tension(member: Member) -> Named:
    """At its start."""
    return Named.at("N", member.ends[0])


class Equilibrium:
    """With `axes` only y, it is that of a straight beam with no force along it."""

    def __init__(self, problem: Problem, axes: str) -> None:
        self.problem, self.structure, self.axes = problem, problem.structure, axes
        structure = self.structure
        self.restraints = {
            reaction(joint.name, restraint): restraint
            for joint in structure.joints
            for restraint in structure.support(joint.name).restraints
            if restraint.name != "x" or "x" in axes
        }
        self.forces = [*self.restraints, *map(tension, structure.bars)]
        self.forces += [crossing.force for end in structure.ends for crossing in self._at_end(end, 1)]
        self.everything = structure.members_and_joints

    def vector(self, way: Way) -> tuple[Value, Value]:
        if isinstance(member := way.of, Member):
            sense = shear_sense(member)
            along = way.kind == "along"
            return (member.cos, member.sin) if along else (-sense * member.sin, sense * member.cos)
        if way.kind == "normal":
            normal = self.structure.support(member).restraints[0]
            return normal.x, normal.y
        return (ONE, ZERO) if way.kind == "x" else (ZERO, ONE)

    def _at_end(self, end: End, sign: int) -> Iterator[Crossing]:
        """What the joint does to the member, or with -1 the reverse."""
        if not end.hinged:
            yield Crossing(Named.at("M", end), end.joint, sign * self.problem.style.clockwise, None)
        yield Crossing(Named.at("V", end), end.joint, sign, Way("across", end.member))
        if "x" in self.axes:
            outward = -sign if end.is_start else sign
            yield Crossing(Named.at("N", end), end.joint, outward, Way("along", end.member))

    def crossings(self, parts: Sequence[JointOrMember]) -> Iterator[Crossing]:
        inside, structure = set(parts), self.structure
        for part in parts:
            if isinstance(part, Member):
                for end in (end for end in part.ends if end.joint.name not in inside):
                    yield from self._at_end(end, 1)
                continue
            joint = structure.joint[part]
            for restraint in structure.support(part).restraints:
                if (force := reaction(part, restraint)) not in self.restraints:
                    continue
                if restraint.name == "rotation":
                    yield Crossing(force, joint, self.problem.style.clockwise, None)
                else:
                    yield Crossing(force, joint, 1, Way(restraint.name, part))
            for end in (end for end in structure.bars_at[part] if end.far.joint.name not in inside):
                pull = Way("along", end.member)
                yield Crossing(tension(end.member), joint, end.inward, pull)
            for end in (end for end in structure.ends_at[part] if end.member not in inside):
                yield from self._at_end(end, -1)

    def share(self, crossing: Crossing, sums: Joint | Way) -> Value:
        """What a unit of the force, before its sign, adds to the sum."""
        if crossing.way is None:
            return ONE if isinstance(sums, Joint) else ZERO
        if crossing.way == sums:
            return ONE
        x, y = self.vector(crossing.way)
        if isinstance(sums, Joint):
            return settle(crossing.at.lever(sums, x, y))
        other_x, other_y = self.vector(sums)
        return settle(difference(x * other_x, -y * other_y))

    def balances(self, parts: Sequence[JointOrMember], sums: Iterable[Joint | Way]) -> Iterator[Balance]:
        crossings = tuple(self.crossings(parts))
        for each in sums:
            shares = [(c, share) for c in crossings if (share := self.share(c, each))]
            if shares:
                coefficients = {c.force: c.sign * share for c, share in shares}
                yield Balance(tuple(parts), each, tuple(c for c, _ in shares), coefficients)

    @property
    def directions(self) -> list[Way]:
        return [Way(axis) for axis in self.axes]

    def member_directions(self, member: Member) -> list[Way]:
        return [Way("across", member), Way("along", member)][: len(self.axes)]

    @cached_property
    def elementary(self) -> list[Balance]:
        """Those of each member and each joint. Every other equation is a sum of these."""
        found: list[Balance] = []
        for member in self.structure.members:
            found += self.balances([member], [member.start, *self.member_directions(member)])
        for joint in in_banded_order(self.structure):
            found += self.balances([joint.name], [*self.directions, joint])
        return found

    def free(self, preferred: Sequence[Named], zero: Iterable[Named] = ()) -> list[Named]:
        """The forces that equilibrium leaves open, taken as early in `preferred` as they can be."""
        preferred = list(dict.fromkeys(preferred))
        left_out = {*preferred, *zero}
        order = [*(force for force in self.forces if force not in left_out), *reversed(preferred)]
        return Elimination(order, (balance.coefficients for balance in self.elementary)).free[::-1]

    def solved(
        self, released: Sequence[Named], cases: Mapping[Hashable, Sequence[Load]]
    ) -> dict[Named, dict[Any, Value]]:
        """Each force per unit of each released force, and under each case's loads, with nothing rounded."""
        on: dict[JointOrMember, list[tuple[Hashable, Load]]] = {}
        for case, loads in cases.items():
            for load in loads:
                on.setdefault(getattr(load, "joint", None) or load.member, []).append((case, load))  # type: ignore[union-attr]
        system: Elimination[Any] = Elimination([force for force in self.forces if force not in released])
        for balance in self.elementary:
            row: dict[Any, Value] = dict(balance.coefficients)
            for case, load in on.get(balance.parts[0], ()):
                subtract_multiple(row, -self._load_share(load, balance.sums), {case: ONE})
            system.add(row)
        return system.solution() | {force: {force: ONE} for force in released}

    def _load_share(self, load: Load, sums: Joint | Way) -> Value:
        """Moments are about the load's own joint, or the start of its member."""
        if isinstance(load, JointCouple | SpanCouple):
            return load.size if isinstance(sums, Joint) else ZERO
        if isinstance(load, DistributedLoad):
            size, moment = (
                part.integral(load.start, load.stop)
                for part in (load.per_member_length, load.per_member_length * X)
            )
        elif isinstance(load, PointLoad | JointForce):
            size, moment = load.size, load.size * getattr(load, "at", ZERO)
        else:
            return ZERO
        toward = load.direction
        if isinstance(sums, Joint):
            return ZERO if isinstance(load, JointForce) else moment * load.member.across(toward.x, toward.y)
        x, y = self.vector(sums)
        return size * difference(x * toward.x, -y * toward.y)
