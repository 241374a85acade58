"""The sections that the problem asks for, and the largest deflection of a beam."""

from __future__ import annotations

from typing import Any

from solutiongen.methods.bending import Bending
from solutiongen.methods.mohr.continuity import find_sways
from solutiongen.methods.mohr.curvature import Curvature
from solutiongen.methods.mohr.tangents import Tangents
from solutiongen.methods.movements import work_imposed
from solutiongen.methods.roots import work_root
from solutiongen.methods.setting import Displacement, Setting, Worked
from solutiongen.model.loads import Gradient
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
from solutiongen.working.steps import Unit


def work_deflections(setting: Setting, worked: Worked, bending: dict[Member, Bending]) -> None:
    page, sections = setting.page, setting.problem.sections
    page.heading("deflections")
    page.note("mohr", beam=setting.structure.is_beam)
    imposed = worked.imposed or work_imposed(setting)
    curvature = Curvature(setting, worked, bending)
    sways = find_sways(curvature, imposed) if worked.sways is None else worked.sways
    places = _Places(Tangents(curvature, imposed, list(sways)), bending)
    worked.sections = [
        places.work_section(section, str(number) * (len(sections) > 1))
        for number, section in enumerate(sections, 1)
    ]
    if setting.structure.is_straight:
        worked.largest_deflection = places.work_largest()


class _Places:
    def __init__(self, tangents: Tangents, bending: dict[Member, Bending]) -> None:
        self.tangents, self.bending = tangents, bending
        self.setting, self.page = tangents.setting, tangents.page

    def work_section(self, section: Section, number: str) -> dict[str, Any]:
        page, member = self.page, section.member
        walk = self.bending[member].walk
        x = self.setting.loading.place(member, section.at)
        page.heading(
            "section",
            2,
            number=number,
            member=member.name,
            start=member.start.name,
            at=page.datum(x),
            unit=page.unit(0, 1),
        )
        k = next((k for k in walk.stretches if x < walk.breaks[k + 1]), walk.stretches[-1])
        found: dict[str, Any] = {"at": page.datum(x), "shear": walk.shear(k, x), "moment": walk.moment(k, x)}
        jumps = (
            k > 0
            and x == walk.breaks[k]
            and (walk.shear(k - 1, x) is not found["shear"] or walk.moment(k - 1, x) is not found["moment"])
        )
        page.note("at_section", True, jumps=jumps, units=(page.unit(1, 0), page.unit(1, 1)), **found)
        found["slope"] = self._finish("theta", x, self.tangents.slope(member, x))
        found["deflection"] = self._finish("delta", x, self.tangents.deflection(member, x))
        return found

    def work_largest(self) -> tuple[Member, Expr, Displacement] | None:
        """The exact deflected shape shows where to look; the place and the size are then worked."""
        page = self.page
        if (largest := page.exact.largest_deflection) is None:
            return None
        member, near = largest[0], largest[1].at
        walk, breaks = self.bending[member].walk, page.exact.spans[member].moment.breaks
        k = next(k for k, stop in enumerate(breaks[1:]) if difference(stop, near) >= 0)
        at_break = next((walk.breaks[n] for n in (k, k + 1) if not difference(breaks[n], near)), None)
        page.heading("largest_deflection", 2)
        if at_break is None:
            page.note("largest_inside", member=member.name, start=member.start.name)
            place = self._zero_slope(member, k, near) or page.rounded(near, extra=0)
        else:
            place = page.datum(at_break)
            joint = {ZERO: member.start.name, walk.breaks[-1]: member.end.name}.get(at_break, "")
            page.note("largest_at", member=member.name, start=member.start.name, joint=joint, at=place)
        size = self._finish("delta", place.value, self.tangents.deflection(member, place.value))
        page.note("largest_value", True, size=(size.shown, Unit(size.unit)))
        return member, place, size

    def _finish(self, letter: str, x: Value, times_ei: Expr) -> Displacement:
        name = Applied(Letter(letter), self.page.datum(x))
        return self.setting.displacement(name, times_ei, angle=letter == "theta")

    def _zero_slope(self, member: Member, k: int, near: Value) -> Quantity | None:
        page, walk = self.page, self.bending[member].walk
        start, stop = walk.breaks[k : k + 2]
        slope = self.tangents.slope(member, start)
        run = walk.run(start, None)
        terms = [
            folded(signed(page.sagging, walk.moment(k, start))) * run,
            folded(walk.shear(k, start)) * run**2 / 2,
        ]
        terms += walk.spread_terms(k, start, None, 3)
        for load in (load for load in page.problem.loads_of(Gradient) if load.member is member):
            curvature = page.named("alpha", load.alpha) * page.named("T", load.difference)
            terms.append(page.rigidity(member) * curvature * run / page.named("d", load.depth))
        area = total_of_nonzero(terms)
        expression = total_of_nonzero([slope, -(area / page.datum(member.ratio))])
        page.note("slope_function", start=page.datum(start), stop=page.datum(stop), unit=page.unit(0, 1))
        function = page.line(Applied(Letter("EI*theta"), X), expression, formula=False, extra=2)
        return work_root(page, function, member, (start, stop), near)
