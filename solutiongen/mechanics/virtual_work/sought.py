"""The movements that a problem asks for, each with the unit load that finds it."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.virtual_work.applied import UnitLoad
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import slides_freely
from solutiongen.model.loads import DOWN, RIGHT, Direction, JointCouple, JointForce, PointLoad, SpanCouple
from solutiongen.model.problem import Problem, Section
from solutiongen.model.values import ONE


@dataclass(frozen=True)
class Sought:
    """A joint's movement, or the slope or deflection at a section. It is positive the way the load acts."""

    load: UnitLoad
    place: Named | Section

    @property
    def turns(self) -> bool:
        return isinstance(self.load, JointCouple | SpanCouple)


def movements_sought(problem: Problem) -> list[Sought]:
    """In the order asked. A section's slope comes before its deflection."""
    sought = []
    for item in problem.asked.items:
        if isinstance(item, Named) and item.kind == "movements":
            force = JointForce(item.joint, ONE, RIGHT if item.letter == "u" else DOWN)
            couple = JointCouple(item.joint, ONE * problem.style.clockwise)
            sought.append(Sought(couple if item.letter == "theta" else force, item))
        elif item == "sections":
            for section in problem.sections:
                member = section.member
                across = Direction(member.sin, -member.cos, "normal")
                sought.append(Sought(SpanCouple(member, ONE, section.at), section))
                sought.append(Sought(PointLoad(member, ONE, section.at, across), section))
    return sought


def axes_for(problem: Problem) -> str:
    """A straight beam has no forces along it unless a load, or a unit load, acts that way."""
    sideways = any(named.letter == "u" for named in problem.asked.named("movements"))
    return "yx" if sideways else problem.force_axes


def sliding_obstacle(problem: Problem) -> str | None:
    """A beam on rollers alone cannot carry a unit load along it."""
    if slides_freely(problem) and "x" in axes_for(problem):
        return "nothing holds the beam sideways, so it cannot carry a unit load that way"
    return None
