"""The joints and sections that the problem asks for, and the largest deflection of a beam."""

from __future__ import annotations

from itertools import groupby

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.peaks import Bending
from solutiongen.mechanics.bending.roots import work_root
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.continuity import find_sways
from solutiongen.mechanics.deflections.curvature import Curvature
from solutiongen.mechanics.deflections.joints import finish, movements_wanted, work_movement
from solutiongen.mechanics.deflections.tangents import Tangents
from solutiongen.mechanics.sway.movements import work_imposed
from solutiongen.mechanics.worked import AtSection, Displacement, Worked
from solutiongen.model.problem import Section
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference
from solutiongen.working.expression import (
    Applied,
    Expr,
    Letter,
    Quantity,
    X,
    folded,
    signed,
    total_of_nonzero,
)
from solutiongen.working.text import Unit


def work_deflections(analysis: Analysis, worked: Worked, bending: dict[Member, Bending]) -> None:
    working = analysis.working
    sections = analysis.problem.sections if "sections" in analysis.problem.asked else ()
    working.add(topics.deflections_heading())
    working.add(topics.mohr(beam=analysis.structure.is_beam))
    imposed = worked.imposed or work_imposed(analysis)
    curvature = Curvature(analysis, worked, bending)
    sways = find_sways(curvature, imposed) if worked.sways is None else worked.sways
    tangents = Tangents(curvature, imposed, list(sways))
    for joint, wanted in groupby(movements_wanted(analysis, worked), lambda named: named.joint):
        working.add(topics.joint_heading(joint=joint))
        for named in wanted:
            if named.letter == "theta":
                worked.rotations[joint] = finish(
                    analysis, named, working.turning(tangents.joint_slope(joint))
                )
            else:
                work_movement(analysis, worked, named, tangents.movement)
    places = _Places(tangents, bending)
    worked.sections = [
        places.work_section(section, str(number) * (len(sections) > 1))
        for number, section in enumerate(sections, 1)
    ]
    if sections and analysis.structure.is_straight:
        worked.largest_deflection = places.work_largest()


class _Places:
    def __init__(self, tangents: Tangents, bending: dict[Member, Bending]) -> None:
        self.tangents, self.bending = tangents, bending
        self.analysis, self.working = tangents.analysis, tangents.working

    def work_section(self, section: Section, number: str) -> AtSection:
        working, member = self.working, section.member
        internal = self.bending[member].internal
        x = self.analysis.loading.place(member, section.at)
        working.add(
            topics.section_heading(
                number=number,
                member=member.name,
                start=member.start.name,
                at=working.datum(x),
                unit=working.unit(0, 1),
            )
        )
        k = next((k for k in internal.stretches if x < internal.breaks[k + 1]), internal.stretches[-1])
        shear, moment = internal.shear(k, x), internal.moment(k, x)
        jumps = (
            k > 0
            and x == internal.breaks[k]
            and (internal.shear(k - 1, x) is not shear or internal.moment(k - 1, x) is not moment)
        )
        units = working.unit(1, 0), working.unit(1, 1)
        working.add(
            topics.at_section(jumps=jumps, units=units, at=working.datum(x), shear=shear, moment=moment)
        )
        slope = self._finish("theta", x, self.tangents.slope(member, x))
        deflection = self._finish("delta", x, self.tangents.deflection(member, x))
        return AtSection(working.datum(x), shear, moment, slope, deflection)

    def work_largest(self) -> tuple[Member, Expr, Displacement] | None:
        """The exact deflected shape shows where to look; the place and the size are then worked."""
        working = self.working
        if (largest := working.exact.largest_deflection) is None:
            return None
        member, near = largest[0], largest[1].at
        internal, breaks = self.bending[member].internal, working.exact.spans[member].moment.breaks
        k = next(k for k, stop in enumerate(breaks[1:]) if difference(stop, near) >= 0)
        at_break = next((internal.breaks[n] for n in (k, k + 1) if not difference(breaks[n], near)), None)
        working.add(topics.largest_deflection_heading())
        if at_break is None:
            working.add(topics.largest_inside(member=member.name, start=member.start.name))
            place = self._zero_slope(member, k, near) or working.rounded(near, extra=0)
        else:
            place = working.datum(at_break)
            joint = {ZERO: member.start.name, internal.breaks[-1]: member.end.name}.get(at_break, "")
            working.add(topics.largest_at(member=member.name, start=member.start.name, joint=joint, at=place))
        size = self._finish("delta", place.value, self.tangents.deflection(member, place.value))
        working.add(topics.largest_value(size=(size.shown, Unit(size.unit))))
        return member, place, size

    def _finish(self, letter: str, x: Value, times_ei: Expr) -> Displacement:
        name = Applied(Letter(letter), self.working.datum(x))
        return self.analysis.displacement(name, times_ei, angle=letter == "theta")

    def _zero_slope(self, member: Member, k: int, near: Value) -> Quantity | None:
        working, internal = self.working, self.bending[member].internal
        start, stop = internal.breaks[k : k + 2]
        slope = self.tangents.slope(member, start)
        run = internal.run(start, None)
        terms = [
            folded(signed(working.sagging, internal.moment(k, start))) * run,
            folded(internal.shear(k, start)) * run**2 / 2,
        ]
        terms += internal.spread_terms(k, start, None, 3)
        terms += [working.warming_moment(load, run) for load in working.problem.gradients_on(member)]
        area = total_of_nonzero(terms)
        expression = total_of_nonzero([slope, -(area / working.datum(member.ratio))])
        working.add(
            topics.slope_function(
                start=working.datum(start), stop=working.datum(stop), unit=working.unit(0, 1)
            )
        )
        function = working.line(Applied(Letter("EI*theta"), X), expression, formula=False, extra=2)
        return work_root(working, function, member, (start, stop), near)
