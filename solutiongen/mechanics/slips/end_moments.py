"""Slips in a method that finds end moments, worked by solving again with the wrong law at some ends."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from solutiongen.exact.stiffness import EndLaw, Equations, end_laws
from solutiongen.mechanics.fixed_end.moments import MARKS, FixedEndMoments
from solutiongen.mechanics.hung.finding import without_hung_parts
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.slips import topics
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip, forces_of, joint_movements_of
from solutiongen.mechanics.working import Working, end_moment
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import JointCouple, Load, Settlement
from solutiongen.model.structure import End
from solutiongen.model.values import sample
from solutiongen.working.expression import as_printed


def fixed_end_checkpoint(working: Working, fixed_end: FixedEndMoments) -> Checkpoint:
    values = [
        (end_moment(end, MARKS[cause]), as_printed(moment))
        for cause, moments in fixed_end.totals.items()
        for end, moment in moments.items()
    ]
    values += [
        (end_moment(end), as_printed(moment)) for end, moment in fixed_end.arms.items() if moment.value
    ]
    return Checkpoint(topics.fixed_end_checkpoint(), values, working.unit(1, 1))


class EndMomentSlips:
    """Each slip is yielded only where it can be made. With `movements`, the method finds those on the way."""

    def __init__(self, procedure: Procedure, movements: bool = False) -> None:
        self.exact, self.movements = procedure.working.exact, movements
        self.problem = self.exact.problem
        skeleton = procedure.skeleton
        self.skeleton = without_hung_parts(Skeleton(self.problem)) if skeleton.mirror else skeleton
        self.simple = {member: span.simple for member, span in self.exact.spans.items()}
        self.equations = Equations(self.problem, self.simple)
        self.laws = {end: law for span in self.simple.values() for end, law in end_laws(span).items()}
        self.ends = [end for member in self.skeleton.core for end in member.ends if not end.hinged]
        pinned = self.skeleton.is_pinned
        self.toward_pins = [end for end in self.ends if pinned(end.far) and not pinned(end)]

    def turns(self, end: End) -> bool:
        """Whether its joint is one of those to be balanced."""
        node = self.skeleton.node_of[end]
        return not node.held and not node.pinned

    def with_far_end_free(self, end: End) -> EndLaw:
        """The law of an end whose far end carries no moment."""
        (near, far, chord, fixed), other = self.laws[end], self.laws[end.far]
        return EndLaw(
            near - other.far / 2, far - other.near / 2, chord - other.chord / 2, fixed - other.fixed / 2
        )

    def outcome(
        self, laws: Mapping[End, EndLaw], loads: Sequence[Load] | None = None, propped: Sequence[Freedom] = ()
    ) -> Outcome:
        equations = self.equations
        if loads is not None or propped:
            problem = self.problem if loads is None else replace(self.problem, loads=tuple(loads))
            equations = Equations(problem, self.simple, propped)
        solved = equations.solve({**self.laws, **laws})
        return forces_of(solved) | joint_movements_of(solved) if self.movements else forces_of(solved)

    def wrong_sign(self, propped: bool) -> Iterator[Slip]:
        """The largest fixed-end moment reversed, at a joint that turns if there is one."""
        fixed = {
            end: self.laws[end].fixed for end in self.ends if not (propped and self.skeleton.is_pinned(end))
        }
        fixed |= {end: self.with_far_end_free(end).fixed for end in self.toward_pins if propped}
        if loaded := [end for end in reversed(fixed) if fixed[end]]:
            end = max(loaded, key=lambda end: (self.turns(end), abs(sample(fixed[end]))))
            law = self.laws[end]._replace(fixed=self.laws[end].fixed - 2 * fixed[end])
            yield Slip(topics.slip_sign(end=end.name), ("fixed_end",), self.outcome({end: law}))

    def no_sway(self, *sections: str) -> Iterator[Slip]:
        if props := list(self.skeleton.motion.modes):
            yield Slip(topics.slip_sway(), sections, self.outcome({}, propped=props))

    def equal_stiffness(self, *sections: str) -> Iterator[Slip]:
        if len({member.ratio for member in self.skeleton.core}) > 1:
            laws = {}
            for end in self.ends:
                (near, far, chord, fixed), ratio = self.laws[end], end.member.ratio
                laws[end] = EndLaw(near / ratio, far / ratio, chord / ratio, fixed)
            yield Slip(topics.slip_equal_ei(), sections, self.outcome(laws))

    def no_overhang(self, *sections: str) -> Iterator[Slip]:
        """A couple cancels what each overhang puts on its joint."""
        nodes = [node for node in self.skeleton.nodes if not node.held and not node.spring]
        moments = {arm: self.exact.end_moments[arm] for node in nodes for arm in node.arms}
        if couples := [JointCouple(arm.joint.name, moment) for arm, moment in moments.items() if moment]:
            yield Slip(topics.slip_overhang(), sections, self.outcome({}, [*self.problem.loads, *couples]))

    def settlement_reversed(self, *sections: str) -> Iterator[Slip]:
        if self.problem.loads_of(Settlement):
            loads = [replace(n, size=-n.size) if isinstance(n, Settlement) else n for n in self.problem.loads]
            yield Slip(topics.slip_settlement(), sections, self.outcome({}, loads))
