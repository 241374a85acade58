"""Where the stiffness matrix method applies, and the structure as it sees it."""

from __future__ import annotations

from functools import cached_property

from solutiongen.mechanics.obstacles import support_obstacle
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.model.classification import classify
from solutiongen.model.kinematics import Kinematics, kinematics
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Member


def obstacle(skeleton: Skeleton) -> str | None:
    """Statics has to find the forces along members with no EA."""
    structure = skeleton.structure
    return support_obstacle(structure) if any(m.axial_ratio is None for m in structure.members) else None


def compared(skeleton: Skeleton) -> bool:
    """Where nothing stretches it would only repeat slope-deflection."""
    return bool(skeleton.structure.stretching and classify(skeleton.structure).degree)


class Framework(Skeleton):
    """Every member and bar, less the cantilever arms that statics settles. Only a hinged end is pinned."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        structure = self.structure
        kept = {joint.name for joint in self.joints}
        moving = {named.joint for named in problem.asked.named("movements")}
        if structure.stretching or not self.core or moving - kept:
            self.arms, self.core, self.joints = {}, list(structure.members), list(structure.joints)
        self.parts = [*self.core, *structure.bars]
        self.sideways = "x" in problem.force_axes

    @cached_property
    def motion(self) -> Kinematics:
        return kinematics(self.problem, self.parts)

    @property
    def axes(self) -> str:
        asked = any(named.letter == "u" for named in self.problem.asked.named())
        return "xy" if self.sideways or asked else "y"

    def is_pinned(self, end: End) -> bool:
        return end.hinged

    def stretches(self, member: Member) -> bool:
        """A level beam's EA does not count while nothing pushes along it."""
        return self.sideways and member.axial_ratio is not None

    @cached_property
    def is_complete(self) -> bool:
        """Whether the members' matrices hold every force, so that they give the reactions too."""
        return not self.arms and (not self.sideways or all(map(self.stretches, self.parts)))
