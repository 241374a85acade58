"""Moment-area member by member, for frames and continuous beams: outward from a tangent that is known."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.peaks import Bending
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.continuity import find_sways
from solutiongen.mechanics.deflections.curvature import Curvature
from solutiongen.mechanics.deflections.joints import work_movement
from solutiongen.mechanics.deflections.mohr import Tangent, set_out
from solutiongen.mechanics.deflections.places import Deflections
from solutiongen.mechanics.deflections.runs import Place, Run
from solutiongen.mechanics.sway.movements import times_ei, work_imposed
from solutiongen.mechanics.sway.shapes import Sway
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, signed, total_of_nonzero
from solutiongen.working.steps import Note


class Tangents(Deflections):
    def __init__(self, analysis: Analysis, worked: Worked, bending: dict[Member, Bending]) -> None:
        super().__init__(analysis, worked)
        self.imposed = worked.imposed or work_imposed(analysis)
        self.curvature = Curvature(analysis, worked, bending, self.known_places())
        self.mohr = self.curvature.mohr
        self.sways: list[tuple[Sway, Expr]] = list(worked.sways or ())
        self._tangents: dict[Member, Tangent] = {}
        self._points: dict[tuple[Member, Value, str], Expr] = {}

    def prepare(self) -> None:
        if self.worked.sways is None:
            self.sways = find_sways(self.curvature, self.imposed)

    def set_out(self) -> None:
        set_out(self.working, self.mohr.values())

    def run_of(self, member: Member) -> Run:
        return self.mohr[member].run

    def moment(self, place: Place) -> Expr:
        return self.mohr[place.member].pieces.moment(*self.run_of(place.member).position(place))

    def work_movement(self, named: Named) -> None:
        work_movement(self.analysis, self.worked, named, self.movement)

    def slope(self, place: Place) -> Expr:
        member, x = place
        if (member, x, "theta") not in self._points:
            mohr = self.mohr[member]
            self._points[member, x, "theta"] = mohr.slope(*mohr.run.position(place), self.tangent(member))
        return self._points[member, x, "theta"]

    def deflection(self, place: Place) -> Expr:
        member, x = place
        if x in (ZERO, self.run_of(member).length) and member not in self.analysis.skeleton.arms:
            return self._across(member, member.ends[bool(x)].joint.name)
        if (member, x, "delta") not in self._points:
            self._points[member, x, "delta"] = self.mohr[member].deflection(x, self.tangent(member))
        return self._points[member, x, "delta"]

    def slope_function(self, member: Member, start: Value, stop: Value) -> Quantity:
        return self.mohr[member].slope_function(start, stop, self.slope(Place(member, start)))

    def level_deflection(self, place: Place) -> Expr:
        tangent = self.tangent(place.member)
        return self.mohr[place.member].deflection_from(place.x, NOTHING, tangent.at, tangent.deflection)

    def _distance(self, end: End) -> Value:
        return ZERO if end.is_start else self.run_of(end.member).length

    def tangent(self, member: Member) -> Tangent:
        if member not in self._tangents:
            if end := self.analysis.skeleton.arms.get(member):
                if not self.structure.support(end.joint.name).resists("rotation"):
                    self.working.add(topics.arm_slope(arm=member.name, joint=end.joint.name))
                slope = self.joint_slope(end.joint.name)
            else:
                support = self.structure.support
                held = (e for e in member.ends if not e.hinged and support(e.joint.name).holds("rotation"))
                end = next(held, None) or max(member.ends, key=self.curvature.knows_slope)
                slope = self._end_slope(end)
            self._tangents[member] = Tangent(self._distance(end), slope, self._across(member, end.joint.name))
        return self._tangents[member]

    def _named(self, name: Letter, expression: Expr, power: int, lead: Note | None = None) -> Expr:
        if not expression.value or isinstance(expression, Quantity):
            return expression if expression.value else NOTHING
        return self.working.line(name, expression, unit=self.working.unit(1, power), lead=lead)

    def _end_slope(self, end: End) -> Expr:
        member, joint = end.member, end.joint.name
        name = Letter("EI*theta", end.name if end.hinged else joint)
        if not end.hinged and (held := self.curvature.held_slope(joint)) is not None:
            self.working.add(topics.held_slope(joint=joint, level=not held.value))
            return self._named(name, held, 2)
        far, near = (self._across(member, e.joint.name) for e in reversed(member.ends))
        chord = total_of_nonzero([far, -near]) / self.analysis.loading.lengths[member]
        bent = self.curvature.bent_slope(end)
        return self._named(name, total_of_nonzero([bent, chord]), 2, topics.with_chord(member=member.name))

    def joint_slope(self, joint: str) -> Expr:
        arms = self.analysis.skeleton.arms
        if (held := self.curvature.held_slope(joint)) is not None:
            self.working.add(topics.held_slope(joint=joint, level=not held.value))
            return self._named(Letter("EI*theta", joint), held, 2)
        end = next(end for end in self.structure.rigid_ends_at(joint) if arms.get(end.member) != end)
        if end.member in arms or end.is_start:
            return self.slope(Place(end.member, self._distance(end)))
        return self._end_slope(end)

    def movement(self, freedom: Freedom) -> Expr:
        """To the right, or down."""
        arms, loading = self.analysis.skeleton.arms, self.analysis.loading
        tip = next((root.far for root in arms.values() if root.far.joint.name == freedom.joint), None)
        if tip is None:
            return times_ei(self.analysis, self.imposed, self.sways, freedom)
        member, root = tip.member, tip.far.joint.name
        own, other = (loading.cosine(member, axis) for axis in ("xy" if freedom.axis == "x" else "yx"))
        terms = [self.movement(Freedom(root, freedom.axis))]
        if other.value:
            deflection = self.deflection(Place(member, self._distance(tip)))
            terms.append(total_of_nonzero([deflection, -self.tangent(member).deflection]) * other)
        if member in self.imposed.extensions:
            sign = (-1 if tip.is_start else 1) * (1 if freedom.axis == "x" else -1)
            terms.append(signed(sign, self.working.ei * self.imposed.extensions[member] * own))
        return total_of_nonzero(terms)

    def _across(self, member: Member, joint: str) -> Expr:
        """How far a joint has moved toward the member's right-hand side."""
        if (member, ZERO, joint) not in self._points:
            cosines = [(axis, self.analysis.loading.cosine(member, other)) for axis, other in ("yx", "xy")]
            terms = [self.movement(Freedom(joint, axis)) * cosine for axis, cosine in cosines if cosine.value]
            lead = topics.joint_deflection(joint=joint, member=member.name)
            self._points[member, ZERO, joint] = self._named(
                Letter("EI*delta", joint), total_of_nonzero(terms), 3, lead
            )
        return self._points[member, ZERO, joint]
