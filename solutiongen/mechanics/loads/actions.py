"""Forces and couples at points of the structure, for taking moments and resolving."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from solutiongen.mechanics.loads.loading import Loading
from solutiongen.model.loads import JointCouple, JointForce, SpanCouple
from solutiongen.model.structure import Joint, JointOrMember, Member
from solutiongen.model.values import ZERO, Value, difference, settle
from solutiongen.working.expression import NOTHING, Expr


@dataclass(frozen=True)
class Action:
    """A force (x right, y up) and a clockwise couple; NOTHING for the parts that it lacks."""

    at: tuple[Value, Value]
    x: Expr = NOTHING
    y: Expr = NOTHING
    couple: Expr = NOTHING
    share: Value = ZERO  # how far along its member it acts, from 0 to 1


class Actions:
    """The loads of a problem, by the joint or member that they act on."""

    def __init__(self, loading: Loading) -> None:
        self.loading = loading
        working = self.working = loading.working
        self.on: dict[JointOrMember, list[Action]] = {joint.name: [] for joint in working.structure.joints}
        for load in working.problem.loads:
            if isinstance(load, JointForce | JointCouple):
                joint = working.structure.joint[load.joint]
                if isinstance(load, JointCouple):
                    action = Action((joint.x, joint.y), couple=working.named("M", load.size))
                else:
                    size = working.named("P", load.size, load.joint)
                    x, y = (_times(size, loading.component(load.direction, axis)) for axis in "xy")
                    action = Action((joint.x, joint.y), x, y)
                self.on[load.joint].append(action)
        for member in working.structure.members:
            self.on[member] = list(self._span_actions(member))

    def _span_actions(self, member: Member) -> Iterable[Action]:
        for load in self.working.problem.span_loads[member]:
            if isinstance(load, SpanCouple):
                yield Action(member.point(load.at / member.length), couple=self.working.named("M", load.size))
                continue
            x, y = (self.loading.component(load.direction, axis, member) for axis in "xy")
            for block in self.loading.resultants(load):
                share = settle(block.at / member.length)
                yield Action(member.point(share), _times(block.force, x), _times(block.force, y), share=share)

    def of(self, parts: Iterable[JointOrMember]) -> list[Action]:
        return [action for part in parts for action in self.on[part]]

    def moments(self, actions: Iterable[Action], about: Joint) -> list[Expr]:
        """Their clockwise moments, a term for each force component and couple."""
        terms = []
        for action in actions:
            if action.x is not NOTHING and (rise := difference(action.at[1], about.y)):
                terms.append(action.x * self.working.named("y", rise))
            if action.y is not NOTHING and (run := difference(about.x, action.at[0])):
                terms.append(action.y * self.working.named("x", run))
            if action.couple is not NOTHING:
                terms.append(action.couple)
        return terms

    def resolved(self, actions: Iterable[Action], x: Expr, y: Expr) -> list[Expr]:
        """Their components in the direction (x, y)."""
        pairs = (pair for action in actions for pair in ((action.x, x), (action.y, y)))
        return [force * share for force, share in pairs if force is not NOTHING and share.value]


def components(actions: Iterable[Action], axis: str) -> list[Expr]:
    return [force for action in actions if (force := getattr(action, axis)) is not NOTHING]


def _times(force: Expr, share: Expr) -> Expr:
    return NOTHING if share is NOTHING else force * share
