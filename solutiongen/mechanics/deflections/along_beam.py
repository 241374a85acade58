"""What the means of finding a determinate beam's movements have in common."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.joints import finish
from solutiongen.mechanics.deflections.places import Deflections
from solutiongen.mechanics.deflections.runs import Place, Run
from solutiongen.mechanics.deflections.supports import Supports, anchor
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO
from solutiongen.working.expression import Expr, Letter


class AlongBeam(Deflections):
    works_upward = False  # its own lines count movements as the answers do

    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        super().__init__(analysis, worked)
        self.beam = Beam(analysis, worked)
        self.supports = Supports(self.beam)

    def run_of(self, member: Member) -> Run:
        return self.beam

    def place_at(self, end: End) -> Place:
        return Place(end.member, ZERO if end.is_start else self.analysis.loading.lengths[end.member].value)

    def joint_slope(self, joint: str) -> Expr:
        return self.slope(self.place_at(self.structure.rigid_ends_at(joint)[0]))

    def work_movement(self, named: Named) -> None:
        analysis, joint = self.analysis, named.joint
        name = Letter(named.letter, joint)
        if named.letter == "u":
            size = self.supports.sideways(joint)
            self.working.add(
                topics.along_the_beam(joint=joint, anchor=anchor(self.structure), still=not size.value)
            )
            self.worked.movements[Freedom(joint, "x")] = finish(analysis, name, size, times_ei=False)
        else:
            size = self.deflection(self.place_at(self.structure.ends_at[joint][0]))
            lead = topics.upward() if size.value and not self.works_upward else None
            self.worked.movements[Freedom(joint, "y")] = -finish(analysis, name, -size, lead=lead)
