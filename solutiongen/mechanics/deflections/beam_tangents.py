"""Moment-area on a determinate beam: a reference tangent for each length between hinges."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import count

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.along_beam import AlongBeam
from solutiongen.mechanics.deflections.mohr import Mohr, Tangent, set_out
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Place
from solutiongen.mechanics.worked import Worked
from solutiongen.model.structure import Member
from solutiongen.model.values import Value
from solutiongen.working.expression import NOTHING, Expr, Quantity, total_of_nonzero


@dataclass(eq=False)
class Length:
    """Members that are rigidly joined."""

    members: list[Member]
    resting: list[str] = field(default_factory=list)  # where a support or a neighbour decides the deflection
    clamped: str | None = None  # where a support decides the slope
    tangents: dict[Value, Tangent] = field(default_factory=dict)

    @property
    def joints(self) -> list[str]:
        return [self.members[0].start.name, *(member.end.name for member in self.members)]


class BeamTangents(AlongBeam):
    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        super().__init__(analysis, worked)
        self.mohr = Mohr(self.beam, count(1))
        self.mohr.pieces.cuts |= {self.beam.position(place)[0] for place in self.known_places()}
        self.lengths: list[Length] = []
        for member in self.beam.members:
            if not self.lengths or member.start_hinged or self.lengths[-1].members[-1].end_hinged:
                self.lengths.append(Length([]))
            self.lengths[-1].members.append(member)
        self._carriers: dict[str, Length] = {}  # the length that decides each joint's deflection
        self._settle_lengths()
        self._slopes: dict[tuple[Length, Value], Expr] = {}
        self._deflections: dict[Value, Expr] = {}
        self._middle: Value | None = None
        if len(self.lengths) == 1 and not self.lengths[0].clamped and self.is_symmetric:
            self._middle = self.beam.length / 2
            self.mohr.pieces.cuts.add(self._middle)

    def _settle_lengths(self) -> None:
        """Two facts fix a length, and it then carries its neighbours at the hinges."""
        waiting = list(self.lengths)
        for length in waiting:
            rigid = (end.joint.name for member in length.members for end in member.ends if not end.hinged)
            length.clamped = next((joint for joint in rigid if joint in self.supports.holding_slope), None)
        while waiting:
            known = {*self.supports.holding_deflection, *self._carriers}
            for length in waiting:
                length.resting = [joint for joint in length.joints if joint in known]
            length = next(one for one in waiting if len(one.resting) + bool(one.clamped) > 1)
            waiting.remove(length)
            self._carriers = dict.fromkeys(length.joints, length) | self._carriers

    def _length_of(self, member: Member) -> Length:
        return next(length for length in self.lengths if member in length.members)

    def set_out(self) -> None:
        set_out(self.working, [self.mohr])

    def moment(self, place: Place) -> Expr:
        return self.mohr.pieces.moment(*self.beam.position(place))

    def slope(self, place: Place) -> Expr:
        return self._slope(self._length_of(place.member), *self.beam.position(place))

    def _slope(self, length: Length, x: Value, side: int) -> Expr:
        if (length, x) not in self._slopes:
            tangent = self._tangent(length, x, sloping_only=True)
            known = [
                Tangent(at, slope, NOTHING) for (one, at), slope in self._slopes.items() if one is length
            ]
            named = (other for other in known if other.at in self.beam.names)
            nearest = min([tangent, *named], key=lambda other: self.mohr.pieces.count_between(x, other.at))
            self._slopes[length, x] = self.mohr.slope(x, side, nearest)
        return self._slopes[length, x]

    def deflection(self, place: Place) -> Expr:
        x, _ = self.beam.position(place)
        if (joint := self.beam.names.get(x)) in self.beam.joints:
            return self._joint_deflection(str(joint))
        return self._deflection(self._length_of(place.member), x)

    def _joint_deflection(self, joint: str) -> Expr:
        if joint in self.supports.holding_deflection:
            return self.supports.deflection(joint)
        return self._deflection(self._carriers[joint], self.beam.joints[joint])

    def _deflection(self, length: Length, x: Value) -> Expr:
        if x not in self._deflections:
            self._deflections[x] = self.mohr.deflection(x, self._tangent(length, x))
        return self._deflections[x]

    def _tangent(self, length: Length, x: Value, sloping_only: bool = False) -> Tangent:
        """The one to work from. With `sloping_only` its deflection may be left unworked."""
        if not length.clamped and self._middle is None:
            return self._at_a_support(length, x)
        at, slope = self._known_slope(length)
        if sloping_only:
            return Tangent(at, slope, NOTHING)
        if at not in length.tangents:
            rest = length.resting[0]
            deflection = self._joint_deflection(rest)
            if self.beam.joints[rest] != at:
                deflection = self.mohr.deflection_from(at, slope, self.beam.joints[rest], deflection)
            length.tangents[at] = Tangent(at, slope, deflection)
        return length.tangents[at]

    def _known_slope(self, length: Length) -> tuple[Value, Expr]:
        at = self.beam.joints[length.clamped] if length.clamped else self._middle
        assert at is not None
        if (length, at) not in self._slopes:
            if length.clamped:
                slope = self._slopes[length, at] = self.supports.slope(length.clamped)
                if not slope.value:
                    self.working.add(topics.level_tangent(point=length.clamped, symmetric=False))
            else:
                member = self.beam.member_at(at, BEYOND)
                self.name_point(Place(member, at - self.beam.start_of(member)))
                self._slopes[length, at] = NOTHING
                self.working.add(topics.level_tangent(point=self.beam.names[at], symmetric=True))
        return at, self._slopes[length, at]

    def _at_a_support(self, length: Length, x: Value) -> Tangent:
        """An overhang is worked from the support next to it, and a span from either."""
        first, last = (self.beam.joints[joint] for joint in length.resting)
        from_last = x >= last or (x > first and last in length.tangents and first not in length.tangents)
        at, other, side = (last, first, BEFORE) if from_last else (first, last, BEYOND)
        if at not in length.tangents:
            here, there = (self._joint_deflection(self.beam.names[point]) for point in (at, other))
            if other in length.tangents:
                slope = self.mohr.slope(at, side, length.tangents[other])
            else:
                names = {"point": self.beam.names[other], "tangent": self.beam.names[at]}
                level = not (here.value or there.value)
                self.working.add(topics.no_known_tangent(**names, level=level))
                rise = total_of_nonzero([there, -here, self.mohr.deviation(other, at)])
                lead = topics.tangent_slope(tangent=names["tangent"])
                slope = self.mohr.slope_line(at, side, rise / self.mohr.length(at, other), lead)
            self._slopes[length, at] = slope
            length.tangents[at] = Tangent(at, slope, here)
        return length.tangents[at]

    def slope_function(self, member: Member, start: Value, stop: Value) -> Quantity:
        return self.mohr.slope_function(start, stop, self._slope(self._length_of(member), start, BEYOND))

    def level_deflection(self, place: Place) -> Expr:
        x, _ = self.beam.position(place)
        rests = self._length_of(place.member).resting
        rest = min(rests, key=lambda joint: self.mohr.pieces.count_between(x, self.beam.joints[joint]))
        return self.mohr.deflection_from(x, NOTHING, self.beam.joints[rest], self._joint_deflection(rest))
