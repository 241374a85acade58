"""What its own bending does to each member, and what the supports do to its end slopes."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.areas import Areas, work_areas
from solutiongen.mechanics.bending.free_moments import work_free_moments
from solutiongen.mechanics.bending.peaks import Bending
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.worked import Worked
from solutiongen.model.kinematics import drift
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    signed,
    total_of_nonzero,
)


class Curvature:
    """Each area and slope is worked on the page when first asked for."""

    def __init__(self, analysis: Analysis, worked: Worked, bending: dict[Member, Bending]) -> None:
        self.analysis, self.working, self.worked, self.bending = analysis, analysis.working, worked, bending
        self._free = {member: own.free for member, own in bending.items() if own.free}
        self._areas: dict[tuple[Member, Value, Value], Areas] = {}
        self._bent: dict[End, Expr] = {}

    def areas(self, member: Member, start: Value, stop: Value) -> Areas:
        """Between supports the free and the fixing moments are taken apart, which keeps the pieces simple."""
        if (member, start, stop) not in self._areas:
            working, internal = self.working, self.bending[member].internal
            ends = internal.moment(0, ZERO), internal.moment(internal.stretches[-1], internal.breaks[-1])
            apart = (
                member not in self.analysis.skeleton.arms
                and bool(internal.loads)
                and any(m.value for m in ends)
            )
            note = topics.areas(
                member=member.name,
                whole=(start, stop) == (ZERO, internal.breaks[-1]),
                start=working.datum(start),
                stop=working.datum(stop),
                unit=working.unit(0, 1),
                ratio=working.datum(member.ratio),
                apart=apart,
            )
            if apart:
                free = self._free[member] = self._free.get(member) or work_free_moments(self.analysis, member)
                peaks = [(x, moment) for _, x, moment in free.ordinates if start <= x <= stop]
                found = work_areas(free.internal, start, stop, fixing=ends, more=peaks, note=note)
            else:
                found = work_areas(internal, start, stop, note=note)
            self._areas[member, start, stop] = found
        return self._areas[member, start, stop]

    def bent_slope(self, end: End) -> Expr:
        """The slope from the chord: the far end's departure from the tangent, over the length."""
        if end not in self._bent:
            member, length = end.member, self.analysis.loading.lengths[end.member]
            areas = self.areas(member, ZERO, length.value)
            moment = total_of_nonzero([length * areas.area, -areas.moment]) if end.is_start else -areas.moment
            slope = signed(self.working.sagging, moment / (self.working.datum(member.ratio) * length))
            self.working.add(
                topics.chord_slope(member=member.name, near=end.joint.name, far=end.far.joint.name)
            )
            level = not drift(self.working.exact.movements, member)
            name = (
                Letter("EI*theta", end.name if end.hinged else end.joint.name)
                if level
                else Letter("EI*phi", end.name)
            )
            self._bent[end] = self.working.line(name, slope, unit=self.working.unit(1, 2))
        return self._bent[end]

    def held_slope(self, joint: str) -> Expr | None:
        """Where the support decides it."""
        working, support = self.working, self.analysis.structure.support(joint)
        if support.holds("rotation"):
            turn = self.analysis.problem.support_rotation_at(joint)
            return working.ei * working.named("theta", turn) if turn else NOTHING
        if support.rotational_spring:
            moment = working.turning(self.worked.reactions[joint, "moment"])
            return -moment / working.spring_over_ei(support.rotational_spring)
        return None
