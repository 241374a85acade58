"""What one system of forces is loaded by: the problem's loads, a unit load, or a unit redundant."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.loads.actions import Action
from solutiongen.mechanics.loads.loading import Couple, Point, Transverse
from solutiongen.model.loads import JointCouple, JointForce, PointLoad, SpanCouple
from solutiongen.model.structure import JointOrMember, Member
from solutiongen.working.expression import Number, sign_of, signed

UnitLoad = JointForce | JointCouple | PointLoad | SpanCouple  # a force on a member is at right angles to it


@dataclass(frozen=True)
class AppliedLoads:
    """The loads as printed: as resultants on each part, and as they lie across each member."""

    on: dict[JointOrMember, list[Action]] = field(default_factory=dict)
    across: dict[Member, list[Transverse]] = field(default_factory=dict)

    def of(self, parts: Iterable[JointOrMember]) -> list[Action]:
        return [action for part in parts for action in self.on.get(part, ())]

    @classmethod
    def real(cls, analysis: Analysis) -> AppliedLoads:
        return cls(analysis.actions.on, analysis.loading.across)

    @classmethod
    def unit(cls, analysis: Analysis, load: UnitLoad) -> AppliedLoads:
        loading, one = analysis.loading, signed(sign_of(load.size), Number(1))
        if isinstance(load, JointForce | JointCouple):
            joint = analysis.structure.joint[load.joint]
            if isinstance(load, JointCouple):
                return cls({load.joint: [Action((joint.x, joint.y), couple=one)]})
            x, y = (loading.component(load.direction, axis) for axis in "xy")
            return cls({load.joint: [Action((joint.x, joint.y), x, y)]})
        member = load.member
        share, at = load.at / member.length, loading.place(member, load.at)
        point = member.point(share)
        if isinstance(load, SpanCouple):
            return cls({member: [Action(point, couple=one, share=share)]}, {member: [Couple(load.size, at)]})
        x, y = (loading.component(load.direction, axis, member) for axis in "xy")
        return cls({member: [Action(point, x, y, share=share)]}, {member: [Point(load.size, at)]})
