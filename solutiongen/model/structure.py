"""Joints, members and bars. A beam is a frame in a line; x runs right and y up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from solutiongen.model.caching import cached_property
from solutiongen.model.supports import PLAIN, Support
from solutiongen.model.units import Rectangle, Stated
from solutiongen.model.values import ONE, Value, difference, square_root

__all__ = ["End", "Joint", "JointOrMember", "Member", "Structure", "Support", "joined"]

RigidityKind = Literal["valued", "factored", "letter"]


def joined(*joints: str) -> str:
    """The name of what runs through these joints: AB, or 1-2 where a name is a number."""
    return ("-" if any(map(str.isdigit, joints)) else "").join(joints)


@dataclass(frozen=True)
class Joint:
    name: str
    x: Value
    y: Value

    def lever(self, about: Joint, x: Value, y: Value) -> Value:
        """The clockwise moment of a force (x, y) that acts here."""
        return difference(difference(self.y, about.y) * x, difference(self.x, about.x) * y)


@dataclass(frozen=True, eq=False)
class Member:
    """It bends, unless it is a bar, and stretches only if it has an `axial_ratio`.

    Its right-hand side, going from start to end, is "down".
    """

    start: Joint
    end: Joint
    ratio: Value = ONE  # its flexural rigidity as a multiple of the structure's EI
    start_hinged: bool = False
    end_hinged: bool = False
    modulus: Stated | None = None  # where the member has an E or I of its own
    inertia: Stated | None = None
    axial_ratio: Value | None = None  # its axial rigidity as a multiple of the structure's EA
    area: Stated | None = None  # where it has one of its own
    is_bar: bool = False  # hinged at both ends and loaded only through them, so `ratio` means nothing

    @cached_property
    def name(self) -> str:
        return joined(self.start.name, self.end.name)

    @cached_property
    def reversed_name(self) -> str:
        return joined(self.end.name, self.start.name)

    @cached_property
    def dx(self) -> Value:
        return difference(self.end.x, self.start.x)

    @cached_property
    def dy(self) -> Value:
        return difference(self.end.y, self.start.y)

    @property
    def inclined(self) -> bool:
        return bool(self.dx and self.dy)

    @cached_property
    def length(self) -> Value:
        return square_root(self.dx**2 + self.dy**2) if self.inclined else abs(self.dx + self.dy)

    @cached_property
    def cos(self) -> Value:
        return self.dx / self.length

    @cached_property
    def sin(self) -> Value:
        return self.dy / self.length

    @cached_property
    def ends(self) -> tuple[End, End]:
        return End(self, True), End(self, False)

    def point(self, share: Value) -> tuple[Value, Value]:
        """That share of the way from its start to its end."""
        return self.start.x + share * self.dx, self.start.y + share * self.dy

    def across(self, x: Value, y: Value) -> Value:
        """The part of a vector that points toward the member's right-hand side."""
        return difference(x * self.sin, y * self.cos)

    def along(self, x: Value, y: Value) -> Value:
        return difference(x * self.cos, -y * self.sin)


class End(NamedTuple):
    """One end of a member: end AB is the A end of member AB or BA."""

    member: Member
    is_start: bool

    @property
    def joint(self) -> Joint:
        return self.member.start if self.is_start else self.member.end

    @property
    def far(self) -> End:
        return self.member.ends[self.is_start]

    @property
    def name(self) -> str:
        return self.member.name if self.is_start else self.member.reversed_name

    @property
    def inward(self) -> int:
        """1 where going from this end into the member is going from its start to its end."""
        return 1 if self.is_start else -1

    @property
    def hinged(self) -> bool:
        return self.member.start_hinged if self.is_start else self.member.end_hinged


JointOrMember = str | Member  # a joint goes by its name
_NO_SUPPORT = PLAIN["free"]


@dataclass(frozen=True, eq=False)
class Structure:
    """`ei` is the rigidity that the page calls EI, and `ei_kind` says how it is known.

    - valued: it has a value.
    - factored: it has none and the forces do not depend on it. `ei` is 1, springs are multiples
      of it, and displacements are to be read as multiples of 1/EI.
    - letter: it has none and the forces depend on it, so `ei` is the letter EI.

    `ea` and `ea_kind` say the same of EA. Only a truss's EA can be factored, and there EI means
    nothing. Where some parts bend and some stretch, each of the two is valued or a letter.
    """

    joints: tuple[Joint, ...]
    members: tuple[Member, ...]  # those that bend
    supports: dict[str, Support]  # by joint name; unsupported joints are left out
    ei: Value = ONE
    ei_kind: RigidityKind = "factored"
    modulus: Stated | None = None  # E, I and EI as given for the whole structure
    inertia: Stated | None = None
    stated_ei: Stated | None = None
    bars: tuple[Member, ...] = ()
    ea: Value = ONE
    ea_kind: RigidityKind = "factored"
    area: Stated | None = None  # the area and EA as given for the whole structure
    stated_ea: Stated | None = None

    @cached_property
    def joint(self) -> dict[str, Joint]:
        return {joint.name: joint for joint in self.joints}

    @property
    def name(self) -> str:
        return joined(*self.joint)

    @cached_property
    def rectangles(self) -> dict[Rectangle, list[Member]]:
        """The sections that were given by breadth and depth, each with the members that have it."""
        found: dict[Rectangle, list[Member]] = {}
        for member in self.members:
            inertia = member.inertia or (self.inertia if member.ratio == 1 else None)
            if inertia and inertia.rectangle:
                found.setdefault(inertia.rectangle, []).append(member)
        return found

    @cached_property
    def member(self) -> dict[str, Member]:
        return {member.name: member for member in self.members}

    @cached_property
    def bar(self) -> dict[str, Member]:
        return {bar.name: bar for bar in self.bars}

    @cached_property
    def members_and_bars(self) -> tuple[Member, ...]:
        return self.members + self.bars

    @cached_property
    def members_and_joints(self) -> tuple[JointOrMember, ...]:
        return *self.members, *self.joint

    @property
    def has_springs(self) -> bool:
        return any(not each.rigid for support in self.supports.values() for each in support.restraints)

    @cached_property
    def stretching(self) -> tuple[Member, ...]:
        """The members that have an EA, and the bars."""
        return tuple(member for member in self.members_and_bars if member.axial_ratio is not None)

    def axial_rigidity(self, member: Member) -> Value:
        assert member.axial_ratio is not None
        return member.axial_ratio * self.ea

    @property
    def factored_rigidity(self) -> Literal["EI", "EA"] | None:
        """The rigidity that is taken as 1, and that every displacement is still to be divided by."""
        if self.is_truss:
            return "EA" if self.ea_kind == "factored" else None
        return "EI" if self.ei_kind == "factored" else None

    @cached_property
    def ends(self) -> tuple[End, ...]:
        return tuple(end for member in self.members for end in member.ends)

    @cached_property
    def ends_at(self) -> dict[str, list[End]]:
        ends: dict[str, list[End]] = {joint.name: [] for joint in self.joints}
        for end in self.ends:
            ends[end.joint.name].append(end)
        return ends

    @cached_property
    def bars_at(self) -> dict[str, list[End]]:
        """As `ends_at` has the ends of the members, this has those of the bars."""
        ends: dict[str, list[End]] = {joint.name: [] for joint in self.joints}
        for bar in self.bars:
            for end in bar.ends:
                ends[end.joint.name].append(end)
        return ends

    def support(self, joint: str) -> Support:
        return self.supports.get(joint, _NO_SUPPORT)

    def rigid_ends_at(self, joint: str) -> list[End]:
        return [end for end in self.ends_at[joint] if not end.hinged]

    @property
    def is_truss(self) -> bool:
        return not self.members

    @cached_property
    def is_straight(self) -> bool:
        """Whether every member lies in one horizontal line, and there is no bar."""
        return not self.bars and not any(member.dy for member in self.members)

    @cached_property
    def is_beam(self) -> bool:
        """A straight structure whose members are listed, and named, from left to right."""
        chained = all(a.end is b.start for a, b in zip(self.members, self.members[1:], strict=False))
        return self.is_straight and chained and all(member.dx > 0 for member in self.members)
