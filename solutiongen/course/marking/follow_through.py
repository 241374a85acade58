"""The reactions and bending moments that statics gives for a student's own end moments."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.marking.slipped import Slipped
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.slips.slip import by_statics
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, Value
from solutiongen.solver.solution import WorkedSolution

_MOST_ROUTES = 4


def following_from(solution: WorkedSolution, values: Mapping[AskedNumber, Value]) -> Iterator[Slipped]:
    """Wrong moments need not balance, so that the reactions depend on the route. Each usual one is given.

    An overhang's shear may come from its moment or its loads, and a foot's from its column or the whole.
    """
    exact, skeleton = solution.working.exact, Skeleton(solution.problem)
    own = _end_moments(solution, values)
    bars = dict(exact.bar_forces)
    for number, value in values.items():
        if number.group == "bar_forces" and number.answer.named and number.answer.named.end:
            bars[number.answer.named.end.member] = value
    by_loads = own | {end: exact.end_moments[end] for arm in skeleton.arms for end in arm.ends}
    for moments in (own, by_loads)[: 1 + (own != by_loads)]:
        for unbalanced in _routes(skeleton):
            yield Slipped(solution, by_statics(exact, moments, bars, unbalanced))


def _routes(skeleton: Skeleton) -> list[set[Freedom]]:
    """The joints whose balance is left to the last: those that sway, or else one support's that way."""
    props = set(skeleton.motion.modes)
    tips = {Freedom(root.far.joint.name, axis) for root in skeleton.arms.values() for axis in "xy"}
    axes = {prop.axis for prop in props}
    supports = [{Freedom(joint, axis) for axis in axes} for joint in skeleton.structure.supports if axes]
    return [tips | last for last in (props, *supports[:_MOST_ROUTES])]


def _end_moments(solution: WorkedSolution, values: Mapping[AskedNumber, Value]) -> dict[End, Value]:
    """One that is not given balances its joint if it is the only one there, and is otherwise the true one."""
    problem, true = solution.problem, solution.working.exact.end_moments
    given = {
        number.answer.named.end: value * problem.style.clockwise
        for number, value in values.items()
        if number.group == "end_moments" and number.answer.named and number.answer.named.end
    }
    moments = true | given
    for joint in problem.structure.joint:
        ends = problem.structure.rigid_ends_at(joint)
        missing = [end for end in ends if end not in given]
        if len(missing) == 1 and not problem.structure.support(joint).resists("rotation"):
            moments[missing[0]] += sum((true[end] - moments[end] for end in ends), ZERO)
    return moments
