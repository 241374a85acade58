"""Loads and imposed movements. Distances run from the member's start; couples are clockwise."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value


@dataclass(frozen=True)
class Direction:
    """A unit vector. Its name is `down`, `up`, `left`, `right`, `normal` (to either side) or `angle`."""

    x: Value
    y: Value
    name: str
    degrees: Value | None = None  # anticlockwise from +x, for `angle`


DOWN = Direction(ZERO, -ONE, "down")
UP = Direction(ZERO, ONE, "up")
LEFT = Direction(-ONE, ZERO, "left")
RIGHT = Direction(ONE, ZERO, "right")


@dataclass(frozen=True)
class PointLoad:
    """Strictly inside the member: one at its very end is a JointForce."""

    member: Member
    size: Value
    at: Value
    direction: Direction = DOWN
    whole: PointLoad | None = field(default=None, compare=False)  # as typed, along several members


@dataclass(frozen=True)
class DistributedLoad:
    member: Member  # for the `whole` of several pieces, one that spans theirs
    intensity: Polynomial  # in the distance from the member's start, never zero throughout
    start: Value
    stop: Value
    direction: Direction = DOWN
    projected: bool = False
    # How it was typed, which only the statement and the figure show.
    whole: DistributedLoad | None = field(default=None, compare=False)  # what it is one span's piece of
    total: Value | None = field(default=None, compare=False)

    @property
    def per_member_length(self) -> Polynomial:
        if not self.projected:
            return self.intensity
        return self.intensity * abs(self.member.across(self.direction.x, self.direction.y))


@dataclass(frozen=True)
class SpanCouple:
    member: Member
    size: Value
    at: Value
    whole: SpanCouple | None = field(default=None, compare=False)  # as typed, along several members


@dataclass(frozen=True)
class JointForce:
    joint: str
    size: Value
    direction: Direction = DOWN


@dataclass(frozen=True)
class JointCouple:
    joint: str
    size: Value


@dataclass(frozen=True)
class Settlement:
    """The ground under a support moves: a rigid restraint follows it, and so does a spring's base."""

    joint: str
    size: Value
    direction: Direction = DOWN


@dataclass(frozen=True)
class SupportRotation:
    joint: str
    size: Value


@dataclass(frozen=True)
class Misfit:
    member: Member
    size: Value  # too long is positive

    @property
    def extension(self) -> Value:
        return self.size


@dataclass(frozen=True)
class Warming:
    member: Member
    rise: Value
    alpha: Value

    @property
    def extension(self) -> Value:
        return self.alpha * self.rise * self.member.length


@dataclass(frozen=True)
class Gradient:
    member: Member
    difference: Value  # by which the right-hand face is warmer
    depth: Value
    alpha: Value


SpanLoad: TypeAlias = PointLoad | DistributedLoad | SpanCouple
Movement: TypeAlias = Settlement | Misfit | Warming
Load: TypeAlias = SpanLoad | JointForce | JointCouple | Movement | SupportRotation | Gradient
