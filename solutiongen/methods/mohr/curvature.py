"""What its own bending does to each member, and what the supports do to its end slopes."""

from __future__ import annotations

from solutiongen.methods.areas import Areas, work_areas
from solutiongen.methods.bending import Bending
from solutiongen.methods.free_moments import work_free_moments
from solutiongen.methods.setting import Setting, Worked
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
from solutiongen.working.steps import Note


class Curvature:
    """Each area and slope is worked on the page when first asked for."""

    def __init__(self, setting: Setting, worked: Worked, bending: dict[Member, Bending]) -> None:
        self.setting, self.page, self.worked, self.bending = setting, setting.page, worked, bending
        self._free = {member: own.free for member, own in bending.items() if own.free}
        self._areas: dict[tuple[Member, Value, Value], Areas] = {}
        self._bent: dict[End, Expr] = {}

    def areas(self, member: Member, start: Value, stop: Value) -> Areas:
        """Between supports the free and the fixing moments are taken apart, which keeps the pieces simple."""
        if (member, start, stop) not in self._areas:
            page, walk = self.page, self.bending[member].walk
            ends = walk.moment(0, ZERO), walk.moment(walk.stretches[-1], walk.breaks[-1])
            apart = (
                member not in self.setting.skeleton.arms and bool(walk.loads) and any(m.value for m in ends)
            )
            facts = {
                "member": member.name,
                "whole": (start, stop) == (ZERO, walk.breaks[-1]),
                "start": page.datum(start),
                "stop": page.datum(stop),
                "unit": page.unit(0, 1),
                "ratio": page.datum(member.ratio),
                "apart": apart,
            }
            note = Note("areas", facts, essential=True)
            if apart:
                free = self._free[member] = self._free.get(member) or work_free_moments(self.setting, member)
                peaks = [(x, moment) for _, x, moment in free.ordinates if start <= x <= stop]
                found = work_areas(free.walk, start, stop, fixing=ends, more=peaks, note=note)
            else:
                found = work_areas(walk, start, stop, note=note)
            self._areas[member, start, stop] = found
        return self._areas[member, start, stop]

    def bent_slope(self, end: End) -> Expr:
        """The slope from the chord: the far end's departure from the tangent, over the length."""
        if end not in self._bent:
            member, length = end.member, self.setting.loading.lengths[end.member]
            areas = self.areas(member, ZERO, length.value)
            moment = total_of_nonzero([length * areas.area, -areas.moment]) if end.is_start else -areas.moment
            slope = signed(self.page.sagging, moment / (self.page.datum(member.ratio) * length))
            self.page.note("chord_slope", member=member.name, near=end.joint.name, far=end.far.joint.name)
            level = not drift(self.page.exact.movements, member)
            name = (
                Letter("EI*theta", end.name if end.hinged else end.joint.name)
                if level
                else Letter("EI*phi", end.name)
            )
            self._bent[end] = self.page.line(name, slope, unit=self.page.unit(1, 2))
        return self._bent[end]

    def held_slope(self, joint: str) -> Expr | None:
        """Where the support decides it."""
        page, support = self.page, self.setting.structure.support(joint)
        if support.holds("rotation"):
            slip = self.setting.problem.slip_at(joint)
            return page.ei * page.named("theta", slip) if slip else NOTHING
        if support.rotational_spring:
            moment = page.turning(self.worked.reactions[joint, "moment"])
            return -moment / page.spring_over_ei(support.rotational_spring)
        return None
