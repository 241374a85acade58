"""Forces whose line is known and whose size is not: a sloping roller's reaction, and a bar's tension."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces import slanted_topics as topics
from solutiongen.model.loads import Direction
from solutiongen.model.structure import End, Joint
from solutiongen.model.values import Value, difference
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition
from solutiongen.working.expression import NOTHING, Expr, Letter, as_printed, signed, total
from solutiongen.working.illustrations import ForceArrow, FreeBody


@dataclass(frozen=True)
class LineOfAction:
    """A unit vector, exact and as printed, by axis."""

    exact: dict[str, Value]
    printed: dict[str, Expr]

    def lever(self, analysis: Analysis, at: Joint, about: Joint) -> tuple[Value, Expr]:
        """The clockwise moment of a unit force along it."""
        arms = {"x": difference(at.y, about.y), "y": difference(about.x, at.x)}
        return at.lever(about, self.exact["x"], self.exact["y"]), total(
            analysis.working.datum(arm) * self.printed[axis]
            for axis, arm in arms.items()
            if arm and self.exact[axis]
        )

    def part(self, axis: str, size: Expr) -> Expr:
        return size * self.printed[axis] if self.exact[axis] else NOTHING

    def arrow(self, joint: str, label: Letter, pulls: bool = False) -> ForceArrow:
        return ForceArrow(joint, (float(self.exact["x"]), float(self.exact["y"])), (label,), pulls)


def normal_letter(joint: str) -> Letter:
    return Letter("N", joint)


def sloping_rollers(analysis: Analysis) -> dict[str, LineOfAction]:
    """The line of each one's reaction, pointing away from its surface."""
    lines = {}
    for name, support in analysis.structure.supports.items():
        if support.angle:
            normal = support.restraints[0]
            # Along the surface, the sine and cosine are those of the angle that the problem gives.
            surface = Direction(normal.y, -normal.x, "angle", support.angle)
            cos, sin = (analysis.loading.component(surface, axis) for axis in "xy")
            lines[name] = LineOfAction({"x": normal.x, "y": normal.y}, {"x": -sin, "y": cos})
    return lines


def note_sloping_rollers(analysis: Analysis) -> None:
    for name in sloping_rollers(analysis):
        angle = analysis.working.datum(abs(analysis.structure.supports[name].angle))
        analysis.working.add(topics.sloping_roller(joint=name, force=normal_letter(name), angle=angle))


def resolve_normal(analysis: Analysis, joint: str, normal: Expr) -> dict[tuple[str, str], Expr]:
    """A sloping roller's reaction as its parts to the right and upward."""
    line = sloping_rollers(analysis)[joint]
    return {
        (joint, axis): analysis.working.force(
            Letter(name, joint), line.part(axis, normal), lead=topics.normal_part(axis=axis)
        )
        for axis, name in (("x", "H"), ("y", "R"))
    }


def roller_conditions(
    analysis: Analysis, reactions: Mapping[tuple[str, str], Unknown]
) -> Iterator[Condition]:
    """A sloping roller's reaction has no part along its surface."""
    for joint, normal in sloping_rollers(analysis).items():
        condition = Condition(topics.no_friction(joint=joint))
        condition.add(reactions[joint, "x"], normal.exact["y"], normal.printed["y"])
        condition.add(reactions[joint, "y"], -normal.exact["x"], -normal.printed["x"])
        yield condition


def pull_of(analysis: Analysis, end: End) -> LineOfAction:
    """The way that a bar in tension pulls on the joint at this end."""
    bar, sign = end.member, end.inward
    printed = {axis: signed(sign, as_printed(analysis.loading.cosine(bar, axis))) for axis in "xy"}
    return LineOfAction({"x": sign * bar.cos, "y": sign * bar.sin}, printed)


def with_bars_cut(analysis: Analysis, whole: FreeBody) -> FreeBody:
    """The members and joints alone, with each bar's tension pulling on both its joints."""
    structure = analysis.structure
    pulls = [
        pull_of(analysis, end).arrow(end.joint.name, Letter("N", bar.name), pulls=True)
        for bar in structure.bars
        for end in bar.ends
    ]
    return FreeBody(
        analysis.problem, structure.members, whole.loaded_joints, (*whole.forces, *pulls), whole.couples
    )
