"""Slopes and deflections by Mohr's moment-area theorems, after any method.

Everything is worked times EI. Slopes are clockwise, and deflections toward a member's right-hand
side (down, on a beam).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from solutiongen.methods.areas import Areas, work_areas
from solutiongen.methods.bending import Bending
from solutiongen.methods.free_moments import work_free_moments
from solutiongen.methods.movements import Sway, support_slip, work_imposed, work_sway
from solutiongen.methods.roots import work_root
from solutiongen.methods.setting import Displacement, Setting, Worked
from solutiongen.methods.sway import times_ei
from solutiongen.model.kinematics import Freedom, drift
from solutiongen.model.loads import Gradient
from solutiongen.model.problem import Section
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value, difference
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    Quantity,
    X,
    as_printed,
    folded,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.in_turn import Condition, solve_in_turn
from solutiongen.working.simultaneous import Unknown
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class Tangent:
    """An end of a member whose slope and deflection are known."""

    end: End
    slope: Expr
    deflection: Expr


class Deflections:
    def __init__(self, setting: Setting, worked: Worked, bending: dict[Member, Bending]) -> None:
        self.setting, self.page, self.worked, self.bending = setting, setting.page, worked, bending
        self.structure = setting.structure
        self._areas: dict[tuple[Member, Value, Value], Areas] = {}
        self._tangents: dict[Member, Tangent] = {}
        self._bent: dict[End, Expr] = {}
        self._points: dict[tuple[Member, Value, str], Expr] = {}
        self.page.heading("deflections")
        self.page.note("mohr", beam=self.structure.is_beam, over_ei=self.structure.ei_kind == "factored")
        self.imposed = worked.imposed or work_imposed(setting)
        self.sways: list[tuple[Sway, Expr]] = list(
            self._find_sways() if worked.sways is None else worked.sways
        )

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
        found["slope"] = self._finish("theta", x, self.slope(member, x))
        found["deflection"] = self._finish("delta", x, self.deflection(member, x))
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
        return member, place, self._finish("delta", place.value, self.deflection(member, place.value))

    def _finish(self, letter: str, x: Value, times_ei: Expr) -> Displacement:
        name = Applied(Letter(letter), self.page.datum(x))
        return self.setting.displacement(name, times_ei, angle=letter == "theta")

    def _zero_slope(self, member: Member, k: int, near: Value) -> Quantity | None:
        page, walk = self.page, self.bending[member].walk
        start, stop = walk.breaks[k : k + 2]
        slope = self.slope(member, start)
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

    def areas(self, member: Member, start: Value, stop: Value) -> Areas:
        """Between supports the free and the fixing moments are taken apart, which keeps the pieces simple."""
        if (member, start, stop) not in self._areas:
            page, bending = self.page, self.bending[member]
            walk = bending.walk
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
                bending.free = bending.free or work_free_moments(self.setting, member)
                peaks = [(x, moment) for _, x, moment in bending.free.ordinates if start <= x <= stop]
                found = work_areas(bending.free.walk, start, stop, fixing=ends, more=peaks, note=note)
            else:
                found = work_areas(walk, start, stop, note=note)
            self._areas[member, start, stop] = found
        return self._areas[member, start, stop]

    def _over_ratio(self, member: Member, area: Expr) -> Expr:
        """An area of the moment diagram as one of M/EI, times EI, sagging positive."""
        return signed(self.page.sagging, area / self.page.datum(member.ratio)) if area.value else NOTHING

    def _moment_about(self, areas: Areas, x: Value) -> Expr:
        """Of an area that lies before x; of one beyond x, its negative."""
        arm = Quantity(Letter("x"), self.page.datum(x))
        return total_of_nonzero([arm * areas.area, -areas.moment])

    def slope(self, member: Member, x: Value) -> Expr:
        return self._from_tangent(member, x, "theta")

    def deflection(self, member: Member, x: Value) -> Expr:
        return self._from_tangent(member, x, "delta")

    def _from_tangent(self, member: Member, x: Value, letter: str) -> Expr:
        if (member, x, letter) in self._points:
            return self._points[member, x, letter]
        page, length = self.page, self.setting.loading.lengths[member].value
        if letter == "delta" and x in (ZERO, length) and member not in self.setting.skeleton.arms:
            return self._across(member, member.ends[bool(x)].joint.name)
        tangent = self.tangent(member)
        origin = ZERO if tangent.end.is_start else length
        if x == origin:
            return tangent.slope if letter == "theta" else tangent.deflection
        onward = 1 if tangent.end.is_start else -1
        areas = self.areas(member, min(origin, x), max(origin, x))
        if letter == "theta":
            terms = [tangent.slope, signed(-onward, self._over_ratio(member, areas.area))]
        else:
            departure = self._over_ratio(member, self._moment_about(areas, x))
            terms = [
                tangent.deflection,
                tangent.slope * page.named("x", x - origin),
                signed(-onward, departure),
            ]
        name = Applied(Letter(f"EI*{letter}"), page.datum(x))
        lead = Note("theorem", {"first": letter == "theta"})
        unit = page.unit(1, 2 if letter == "theta" else 3)
        self._points[member, x, letter] = page.line(name, total_of_nonzero(terms), unit=unit, lead=lead)
        return self._points[member, x, letter]

    def tangent(self, member: Member) -> Tangent:
        if member not in self._tangents:
            if root := self.setting.skeleton.arms.get(member):
                end, slope = root, self._joint_slope(root.joint.name)
            else:
                end = member.ends[0]
                slope = self._end_slope(end)
            self._tangents[member] = Tangent(end, slope, self._across(member, end.joint.name))
        return self._tangents[member]

    def _held_slope(self, joint: str) -> Expr | None:
        """Where the support decides it."""
        page, support = self.page, self.structure.support(joint)
        if support.holds("rotation"):
            slip = support_slip(self.setting, joint)
            return page.ei * page.named("theta", slip) if slip else NOTHING
        if support.rotational_spring:
            moment = page.turning(self.worked.reactions[joint, "moment"])
            return -moment / page.spring_over_ei(support.rotational_spring)
        return None

    def _named(self, name: Letter, expression: Expr, power: int, lead: Note | None = None) -> Expr:
        if not expression.value or isinstance(expression, Quantity):
            return expression if expression.value else NOTHING
        return self.page.line(name, expression, unit=self.page.unit(1, power), lead=lead)

    def _end_slope(self, end: End) -> Expr:
        member, joint = end.member, end.joint.name
        name = Letter("EI*theta", end.name if end.hinged else joint)
        if not end.hinged and (held := self._held_slope(joint)) is not None:
            self.page.note("held_slope", joint=joint, level=not held.value)
            return self._named(name, held, 2)
        far, near = (self._across(member, e.joint.name) for e in reversed(member.ends))
        chord = total_of_nonzero([far, -near]) / self.setting.loading.lengths[member]
        bent = self._bent_slope(end)
        return self._named(
            name, total_of_nonzero([bent, chord]), 2, Note("with_chord", {"member": member.name})
        )

    def _bent_slope(self, end: End) -> Expr:
        """The slope from the chord: the far end's departure from the tangent, over the length."""
        if end not in self._bent:
            member, length = end.member, self.setting.loading.lengths[end.member]
            areas = self.areas(member, ZERO, length.value)
            moment = total_of_nonzero([length * areas.area, -areas.moment]) if end.is_start else -areas.moment
            slope = signed(self.page.sagging, moment / (self.page.datum(member.ratio) * length))
            self.page.note("chord_slope", near=end.joint.name, far=end.far.joint.name)
            level = not drift(self.page.exact.movements, member)
            name = (
                Letter("EI*theta", end.name if end.hinged else end.joint.name)
                if level
                else Letter("EI*phi", end.name)
            )
            self._bent[end] = self.page.line(name, slope, unit=self.page.unit(1, 2))
        return self._bent[end]

    def _joint_slope(self, joint: str) -> Expr:
        arms = self.setting.skeleton.arms
        if (held := self._held_slope(joint)) is not None:
            self.page.note("held_slope", joint=joint, level=not held.value)
            return self._named(Letter("EI*theta", joint), held, 2)
        end = next(end for end in self.structure.rigid_ends_at(joint) if arms.get(end.member) != end)
        if end.member in arms or end.is_start:
            return self.slope(
                end.member, ZERO if end.is_start else self.setting.loading.lengths[end.member].value
            )
        return self._end_slope(end)

    def _movement(self, freedom: Freedom) -> Expr:
        """To the right, or down."""
        arms, loading = self.setting.skeleton.arms, self.setting.loading
        tip = next((root.far for root in arms.values() if root.far.joint.name == freedom.joint), None)
        if tip is None:
            return times_ei(self.setting, self.imposed, self.sways, freedom)
        member, root = tip.member, tip.far.joint.name
        own, other = (loading.cosine(member, axis) for axis in ("xy" if freedom.axis == "x" else "yx"))
        terms = [self._movement(Freedom(root, freedom.axis))]
        if other.value:
            deflection = self.deflection(member, ZERO if tip.is_start else loading.lengths[member].value)
            terms.append(total_of_nonzero([deflection, -self.tangent(member).deflection]) * other)
        if member in self.imposed.extensions:
            sign = (-1 if tip.is_start else 1) * (1 if freedom.axis == "x" else -1)
            terms.append(signed(sign, self.page.ei * self.imposed.extensions[member] * own))
        return total_of_nonzero(terms)

    def _across(self, member: Member, joint: str) -> Expr:
        """How far a joint has moved toward the member's right-hand side."""
        if (member, ZERO, joint) not in self._points:
            cosines = [(axis, self.setting.loading.cosine(member, other)) for axis, other in ("yx", "xy")]
            terms = [
                self._movement(Freedom(joint, axis)) * cosine for axis, cosine in cosines if cosine.value
            ]
            lead = Note("joint_deflection", {"joint": joint, "member": member.name})
            self._points[member, ZERO, joint] = self._named(
                Letter("EI*delta", joint), total_of_nonzero(terms), 3, lead
            )
        return self._points[member, ZERO, joint]

    def _find_sways(self) -> list[tuple[Sway, Expr]]:
        """After statics the joint movements are still unknown: rigid joints must keep their angles."""
        setting, page = self.setting, self.page
        if not setting.skeleton.motion.modes:
            return []
        page.heading("continuity", 2)
        page.note("continuity")
        shapes = [work_sway(setting, prop) for prop in setting.skeleton.motion.modes]
        sways = {sway: Unknown(page.unknown("EI*Delta", sway.number), page.unit(1, 3)) for sway in shapes}
        conditions = []
        for node in setting.skeleton.nodes:
            if not node.ends or node.ends[0].hinged:
                continue
            held = self._held_slope(node.joint)
            pairs = (
                zip(node.ends, node.ends[1:], strict=False)
                if held is None
                else ((e, None) for e in node.ends)
            )
            for end, other in pairs:
                facts = {"joint": node.joint, "end": end.member.name, "other": other and other.member.name}
                conditions.append(Condition(Note("same_slope", facts), [-held] if held is not None else []))
                self._add_slopes(conditions[-1], sways, [(1, end)] + ([(-1, other)] if other else []))
        for name, support in self.structure.supports.items():
            if support.spring:
                freedom = Freedom(name, "y")
                squash = self.worked.reactions[name, "y"] / page.spring_over_ei(support.spring)
                known = [times_ei(setting, self.imposed, [], freedom), -squash]
                conditions.append(Condition(Note("spring_law", {"joint": name}), known))
                for sway, unknown in sways.items():
                    conditions[-1].add(
                        unknown, -sway.shape.get(freedom, ZERO), as_printed(sway.moves.get(freedom, NOTHING))
                    )
        found = solve_in_turn(page, list(sways.values()), conditions, in_full=True)
        for sway, unknown in sways.items():
            self.worked.movements[sway.prop] = setting.displacement(sway.letter, found[unknown])
        return [(sway, found[unknown]) for sway, unknown in sways.items()]

    def _add_slopes(
        self, condition: Condition, sways: dict[Sway, Unknown], ends: list[tuple[int, End]]
    ) -> None:
        lengths = self.setting.loading.lengths
        for sign, end in ends:
            condition.known.append(signed(sign, self._bent_slope(end)))
            if end.member in self.imposed.drifts:
                condition.known.append(
                    signed(sign, self.page.ei * self.imposed.drifts[end.member] / lengths[end.member])
                )
        for sway, unknown in sways.items():
            turning = [(sign, end.member) for sign, end in ends if end.member in sway.drifts]
            exact = ZERO
            for sign, member in turning:
                exact = difference(exact, -sign * drift(sway.shape, member) / member.length)
            condition.add(
                unknown, exact, total(signed(s, sway.drifts[m] / lengths[m].printed) for s, m in turning)
            )


def work_deflections(setting: Setting, worked: Worked, bending: dict[Member, Bending]) -> None:
    deflections = Deflections(setting, worked, bending)
    sections = setting.problem.sections
    worked.sections = [
        deflections.work_section(section, str(number) * (len(sections) > 1))
        for number, section in enumerate(sections, 1)
    ]
    if setting.structure.is_straight:
        worked.largest_deflection = deflections.work_largest()
