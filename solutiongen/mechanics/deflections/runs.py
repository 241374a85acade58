"""A straight run of members with one distance x along it, and its shear and bending moment."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import NamedTuple

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.internal_forces import InternalForces, integrated_load
from solutiongen.mechanics.bending.peaks import Bending, bending_along
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.forces.free_bodies import shear_by_moments, shear_sense
from solutiongen.mechanics.loads.loading import Block, Spread
from solutiongen.mechanics.worked import Worked
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value, sample
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    X,
    folded,
    signed,
    total_of_nonzero,
)

BEFORE, BEYOND = -1, 1  # the two sides of a point


class Place(NamedTuple):
    member: Member
    x: Value  # from the member's start


def in_order(distances: set[Value]) -> list[Value]:
    return sorted(distances, key=sample)


class Run(ABC):
    def __init__(self, analysis: Analysis, members: tuple[Member, ...]) -> None:
        self.analysis, self.working, self.members = analysis, analysis.working, members
        self.joints = {members[0].start.name: ZERO}
        self.spreads: list[Spread] = []
        breaks = set()
        for member in members:
            start = self.joints[member.start.name]
            self.joints[member.end.name] = start + analysis.loading.lengths[member].value
            own = self.working.exact.spans[member].moment.breaks
            breaks |= {start + analysis.loading.place(member, x) for x in own}
            for load in analysis.loading.across[member]:
                if isinstance(load, Spread):
                    blocks = tuple(Block(block.force, start + block.at) for block in load.blocks)
                    intensity = load.intensity.shifted(-start)
                    self.spreads.append(Spread(intensity, start + load.start, start + load.stop, blocks))
        self.breaks = in_order(breaks)
        self.length = self.breaks[-1]
        self.names = {x: joint for joint, x in self.joints.items()}  # other points are added as they are met

    @abstractmethod
    def moment(self, x: Value, side: int) -> Expr:
        """In the sign of the course. It is worked on the page when first asked for, as is the shear."""

    @abstractmethod
    def shear(self, x: Value, side: int) -> Expr: ...

    def start_of(self, member: Member) -> Value:
        return self.joints[member.start.name]

    def position(self, place: Place) -> tuple[Value, int]:
        """Its distance and side: just beyond the place, unless the member ends there."""
        x = self.start_of(place.member) + place.x
        return x, BEFORE if x == self.joints[place.member.end.name] else BEYOND

    def member_at(self, x: Value, side: int) -> Member:
        stops = ((member, self.joints[member.end.name]) for member in self.members)
        return next((m for m, stop in stops if x < stop or (x == stop and side < 0)), self.members[-1])

    def end_at(self, x: Value, side: int) -> End | None:
        return next((e for e in self.member_at(x, side).ends if self.joints[e.joint.name] == x), None)

    def name(self, letter: Letter, x: Value, side: int = 0) -> Expr:
        """A quantity at a point. Given a side, the two slopes at a hinge are told apart by their members."""
        if x not in self.names:
            return Applied(letter, self.working.datum(x))
        end = self.end_at(x, side) if side else None
        return Letter(letter.name, end.name if end and end.hinged else self.names[x], letter.sup)

    def exact(self, function: str, x: Value, side: int) -> Polynomial:
        """The true `moment`, `slope` or `deflection` on that side of x, in powers of the distance from it."""
        member = self.member_at(x, side)
        local = x - self.start_of(member)
        pieces = list(getattr(self.working.exact.spans[member], function))
        stops = [self.analysis.loading.place(member, stop) for _, stop, _ in pieces]
        k = next((k for k, stop in enumerate(stops) if local < stop or (local == stop and side < 0)), -1)
        shifted: Polynomial = pieces[k][2].shifted(local)
        return shifted

    def intensity(self, x: Value, side: int = BEYOND) -> Polynomial:
        """The spread load on that side of x, in powers of the distance from it."""
        over = [
            load.intensity
            for load in self.spreads
            if (load.start <= x < load.stop if side > 0 else load.start < x <= load.stop)
        ]
        return sum(over, Polynomial()).shifted(x)

    def growing_area(self, start: Value, stop: Value, moment: Expr) -> Expr:
        """The sagging area from `start`, where M is `moment`, to any x before `stop`."""
        working, member = self.working, self.member_at(start, BEYOND)
        run = X - working.named("a", start) if start else X
        terms = [
            folded(signed(working.sagging, moment)) * run,
            folded(self.shear(start, BEYOND)) * run**2 / 2,
            *(-term for term in integrated_load(working, self.intensity(start), run, 3, stop - start)),
        ]
        terms += [working.warming_moment(load, run) for load in working.problem.gradients_on(member)]
        return total_of_nonzero(terms) / working.datum(member.ratio)


class _FromEndMoments(InternalForces):
    """The shear at its start is worked only if a line needs it."""

    def __init__(self, analysis: Analysis, member: Member, end_moments: Mapping[End, Expr]) -> None:
        near, far = (analysis.working.bending_at(end, end_moments[end]) for end in member.ends)
        super().__init__(analysis, member, (near, far), None)
        self.mark, self.end_moments = "", end_moments

    def shear(self, stretch: int, x: Value) -> Expr:
        if (stretch, x) == (0, ZERO) and not self._shears:
            near, far = self.member.ends
            size = signed(shear_sense(self.member), shear_by_moments(self.analysis, near, self.end_moments))
            name, lead = Applied(Letter("V"), NOTHING), topics.shear_from_moments(joint=far.joint.name)
            self._shears[0, ZERO] = self.working.force(name, size, lead=lead, formula=False)
        return super().shear(stretch, x)


class OneMember(Run):
    """Its forces come from those at its ends."""

    def __init__(self, analysis: Analysis, member: Member, worked: Worked, known: Bending | None) -> None:
        super().__init__(analysis, (member,))
        if not known and all(end in worked.end_shears for end in member.ends):
            known = bending_along(analysis, worked, member)
        self.internal = known.internal if known else _FromEndMoments(analysis, member, worked.end_moments)

    def _stretch(self, x: Value, side: int) -> int:
        stretches, stops = self.internal.stretches, self.internal.breaks[1:]
        return next((k for k in stretches if x < stops[k] or (x == stops[k] and side < 0)), stretches[-1])

    def moment(self, x: Value, side: int) -> Expr:
        return self.internal.moment(self._stretch(x, side), x)

    def shear(self, x: Value, side: int) -> Expr:
        return self.internal.shear(self._stretch(x, side), x)
