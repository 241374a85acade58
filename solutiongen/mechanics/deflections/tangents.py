"""The slope and deflection anywhere, working outward from a tangent that is known."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.bending.areas import Areas
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.curvature import Curvature
from solutiongen.mechanics.sway.equilibrium import times_ei
from solutiongen.mechanics.sway.shapes import Imposed, Sway
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    Quantity,
    signed,
    total_of_nonzero,
)
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class Tangent:
    """An end of a member whose slope and deflection are known."""

    end: End
    slope: Expr
    deflection: Expr


class Tangents:
    def __init__(self, curvature: Curvature, imposed: Imposed, sways: list[tuple[Sway, Expr]]) -> None:
        self.curvature, self.imposed, self.sways = curvature, imposed, sways
        self.analysis, self.working, self.structure = (
            curvature.analysis,
            curvature.working,
            curvature.analysis.structure,
        )
        self._tangents: dict[Member, Tangent] = {}
        self._points: dict[tuple[Member, Value, str], Expr] = {}

    def slope(self, member: Member, x: Value) -> Expr:
        return self._from_tangent(member, x, "theta")

    def deflection(self, member: Member, x: Value) -> Expr:
        return self._from_tangent(member, x, "delta")

    def _from_tangent(self, member: Member, x: Value, letter: str) -> Expr:
        if (member, x, letter) in self._points:
            return self._points[member, x, letter]
        working, length = self.working, self.analysis.loading.lengths[member].value
        if letter == "delta" and x in (ZERO, length) and member not in self.analysis.skeleton.arms:
            return self._across(member, member.ends[bool(x)].joint.name)
        tangent = self.tangent(member)
        origin = ZERO if tangent.end.is_start else length
        if x == origin:
            return tangent.slope if letter == "theta" else tangent.deflection
        onward = 1 if tangent.end.is_start else -1
        areas = self.curvature.areas(member, min(origin, x), max(origin, x))
        if letter == "theta":
            terms = [tangent.slope, signed(-onward, self._over_ratio(member, areas.area))]
        else:
            departure = self._over_ratio(member, self._moment_about(areas, x))
            terms = [
                tangent.deflection,
                tangent.slope * working.named("x", x - origin),
                signed(-onward, departure),
            ]
        name = Applied(Letter(f"EI*{letter}"), working.datum(x))
        lead = topics.theorem(first=letter == "theta")
        unit = working.unit(1, 2 if letter == "theta" else 3)
        self._points[member, x, letter] = working.line(name, total_of_nonzero(terms), unit=unit, lead=lead)
        return self._points[member, x, letter]

    def _over_ratio(self, member: Member, area: Expr) -> Expr:
        """An area of the moment diagram as one of M/EI, times EI, sagging positive."""
        return (
            signed(self.working.sagging, area / self.working.datum(member.ratio)) if area.value else NOTHING
        )

    def _moment_about(self, areas: Areas, x: Value) -> Expr:
        """Of an area that lies before x; of one beyond x, its negative."""
        arm = Quantity(Letter("x"), self.working.datum(x))
        return total_of_nonzero([arm * areas.area, -areas.moment])

    def tangent(self, member: Member) -> Tangent:
        if member not in self._tangents:
            if root := self.analysis.skeleton.arms.get(member):
                self.working.add(topics.arm_slope(arm=member.name, joint=root.joint.name))
                end, slope = root, self.joint_slope(root.joint.name)
            else:
                end = member.ends[0]
                slope = self._end_slope(end)
            self._tangents[member] = Tangent(end, slope, self._across(member, end.joint.name))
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
            return self.slope(
                end.member, ZERO if end.is_start else self.analysis.loading.lengths[end.member].value
            )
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
            deflection = self.deflection(member, ZERO if tip.is_start else loading.lengths[member].value)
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
