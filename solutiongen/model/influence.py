"""What `influence` asks for: some effects of a downward unit load, its path, and the loads that move."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from solutiongen.model.asked import INFLUENCE, Asked, Named
from solutiongen.model.caching import cached_property
from solutiongen.model.structure import End, Joint, Member
from solutiongen.model.style import Style
from solutiongen.model.values import ZERO, Value, difference


@dataclass(frozen=True)
class Effect:
    """A force that has a name, or else the `moment` or `shear` at a section of a member."""

    kind: str
    named: Named | None = None
    member: Member | None = None
    at: Value = ZERO  # from the member's start
    point: str = ""  # the name that the page gives a section inside its member
    over_joint: bool = False  # a bending moment that is the same on both sides of a beam's joint

    @property
    def end(self) -> End | None:
        """The member end that it is at, if any."""
        if self.member and not self.point:
            return self.member.ends[bool(self.at)]
        return self.named.end if self.named else None

    @property
    def letter(self) -> str:
        """At a member's end M is the end moment, so the bending moment there is m."""
        if self.named:
            return self.named.letter
        return "V" if self.kind == "shear" else "M" if self.point or self.over_joint else "m"

    @property
    def subscript(self) -> str:
        if self.named:
            return self.named.subscript
        if not self.end:
            return self.point
        return self.end.joint.name if self.over_joint else self.end.name

    @property
    def name(self) -> str:
        return f"{self.letter}_{self.subscript}"

    @property
    def is_moment(self) -> bool:
        return self.letter in "Mm"

    def sign(self, style: Style) -> int:
        """Between the course's signs and the fixed ones, clockwise and sagging."""
        return style.sagging if self.kind == "moment" else style.clockwise if self.is_moment else 1


class Leg(NamedTuple):
    """From one joint of the path to the next: along a member, or else along a simple stringer."""

    first: Joint
    last: Joint
    member: Member | None
    start: Value  # distances along the path
    stop: Value

    @property
    def length(self) -> Value:
        return difference(self.stop, self.start)

    @property
    def backward(self) -> bool:
        return bool(self.member and self.member.start.name != self.first.name)

    def place_of(self, at: Value) -> Value:
        """A distance from its member's start, as one along the path."""
        return difference(self.stop, at) if self.backward else self.start + at


@dataclass(frozen=True, eq=False)
class Influence:
    effects: tuple[Effect, ...]
    legs: tuple[Leg, ...]
    places: tuple[Value, ...]  # where the ordinates are tabulated
    by_statics: bool  # the structure is determinate under vertical loads, so its lines are straight
    step: Value | None = None
    axles: tuple[Value, ...] = ()
    spacing: tuple[Value, ...] = ()
    udl: Value = ZERO

    @property
    def length(self) -> Value:
        return self.legs[-1].stop

    @property
    def has_loads(self) -> bool:
        return bool(self.axles or self.udl)

    @property
    def asked(self) -> Asked:
        return Asked(INFLUENCE[: 1 + self.has_loads])

    @cached_property
    def joints(self) -> dict[str, Value]:
        """Those of the path, each with its distance along it."""
        return {self.legs[0].first.name: ZERO} | {leg.last.name: leg.stop for leg in self.legs}

    @cached_property
    def sections(self) -> list[Effect]:
        """One effect for each named point inside a member."""
        return list({effect.point: effect for effect in self.effects if effect.point}.values())

    @cached_property
    def stations(self) -> dict[str, Value]:
        """The joints and the sections on the path, in order."""
        found = {self.legs[0].first.name: ZERO}
        for leg in self.legs:
            inside = [(leg.place_of(s.at), s.point) for s in self.sections if s.member is leg.member]
            found |= {name: place for place, name in sorted(inside)} | {leg.last.name: leg.stop}
        return found

    def station_at(self, place: Value) -> str:
        return next((name for name, at in self.stations.items() if not difference(at, place)), "")

    @cached_property
    def offsets(self) -> tuple[Value, ...]:
        """Of each axle from the first."""
        return tuple(accumulate(self.spacing, initial=ZERO))

    @property
    def is_reversible(self) -> bool:
        """Whether the train is the same from either end."""
        return self.axles == self.axles[::-1] and self.spacing == self.spacing[::-1]


def stretch_at(breaks: Sequence[Value], place: Value, side: int) -> int | None:
    """Which stretch between the breaks a load is on, or None if it is off the path.

    It stands just beyond `place` if `side` is 1, and just before it if -1. With 0 it is just beyond,
    or at the end of the path just before.
    """
    for index, stop in enumerate(breaks):
        if (gap := difference(stop, place)) > 0 or (not gap and side < 0):
            return index - 1 if index else None
    return len(breaks) - 2 if not side and not difference(breaks[-1], place) else None


def distinct(places: Sequence[Value]) -> list[Value]:
    """In order, each once."""
    ordered = sorted(places)
    return [place for n, place in enumerate(ordered) if not n or difference(place, ordered[n - 1])]
