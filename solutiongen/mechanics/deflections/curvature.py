"""What its own bending does to each member, and what the supports do to its end slopes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.peaks import Bending
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.mohr import EI_THETA, Mohr
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, OneMember, Place
from solutiongen.mechanics.worked import Worked
from solutiongen.model.kinematics import drift
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO
from solutiongen.working.expression import NOTHING, Expr, Letter, signed, total_of_nonzero


class Curvature:
    """Each area and slope is worked on the page when first asked for."""

    def __init__(
        self, analysis: Analysis, worked: Worked, bending: dict[Member, Bending], cuts: Sequence[Place]
    ) -> None:
        self.analysis, self.working, self.worked = analysis, analysis.working, worked
        numbers = count(1)
        self.mohr = {
            member: Mohr(OneMember(analysis, member, worked, bending.get(member)), numbers)
            for member in analysis.structure.members
        }
        for member, x in cuts:
            self.mohr[member].pieces.cuts.add(x)
        self._bent: dict[End, Expr] = {}

    def knows_slope(self, end: End) -> bool:
        return end in self._bent

    def bent_slope(self, end: End) -> Expr:
        """The slope from the chord: the far end's deviation over the length, or else by the first theorem."""
        if end not in self._bent:
            working, mohr = self.working, self.mohr[end.member]
            near, far = (ZERO, mohr.run.length)[:: end.inward]
            if self.knows_slope(end.far):
                areas = (signed(end.inward, area) for area in mohr.pieces.area(near, far))
                slope = total_of_nonzero([self._bent[end.far], *areas])
                mohr.draw_tangent(near, BEYOND if end.is_start else BEFORE)
            else:
                slope = mohr.deviation(far, near) / mohr.length(near, far)
            name: Expr = Letter("EI*phi", end.name)
            if level := not drift(working.exact.movements, end.member):
                name = mohr.run.name(EI_THETA, near, BEYOND if end.is_start else BEFORE)
            lead = topics.from_the_chord(tangent=end.joint.name, member=end.member.name, level=level)
            self._bent[end] = working.line(name, slope, unit=working.unit(1, 2), lead=lead)
        return self._bent[end]

    def held_slope(self, joint: str) -> Expr | None:
        """Where the support decides it."""
        working, support = self.working, self.analysis.structure.support(joint)
        if support.holds("rotation"):
            turn = self.analysis.problem.support_rotation_at(joint)
            return working.ei * working.named("theta", turn) if turn else NOTHING
        if support.rotational_spring:
            ends = self.analysis.structure.rigid_ends_at(joint)
            couple = working.named("M", self.analysis.problem.couple_at(joint))
            moment = total_of_nonzero(
                [*(working.turning(self.worked.end_moments[end]) for end in ends), -couple]
            )
            return -moment / working.spring_over_ei(support.rotational_spring, "r")
        return None
