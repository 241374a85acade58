"""Slips in finding the reactions of a determinate structure, each as the loads that it really takes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from solutiongen.exact.stiffness import ExactSolution, solve_exactly
from solutiongen.mechanics.slips import topics
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip, reactions_of
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.model.asked import Named
from solutiongen.model.loads import (
    Direction,
    DistributedLoad,
    JointCouple,
    JointForce,
    Load,
    PointLoad,
    SpanCouple,
)
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE, ZERO, Value, sample
from solutiongen.working.expression import Letter, as_printed

_SECTIONS = ("reactions", "truss_reactions", "real_forces")
Misreading = Callable[[Load], Load]


def reactions_checkpoint(working: Working, worked: Worked) -> Checkpoint:
    """The forces that are found on the way, where they are not asked for."""
    named = {Named.reaction(*key): size for key, size in worked.reactions.items() if key[1] != "moment"}
    values = [
        (Letter(force.letter, force.subscript), as_printed(size))
        for force, size in named.items()
        if force not in working.problem.asked and size.value
    ]
    return Checkpoint(topics.reactions_checkpoint(), values, working.unit(1, 0))


def reaction_slips(exact: ExactSolution) -> Iterator[Slip]:
    """They stop at the reactions, for what a student makes of wrong ones depends on where they cut."""
    problem = exact.problem
    if not problem.asked.any_of("reactions"):
        return
    if swapped := swapped_reactions(exact):
        yield Slip(topics.slip_levers(), _SECTIONS, reactions_of({**exact.forces.reactions, **swapped}))
    misreadings = (
        (topics.slip_resultant, _intensity_for_resultant),
        (topics.slip_third, _from_the_wrong_end),
        (topics.slip_half, _without_the_half),
        (topics.slip_couple, _reversed_couple),
        (topics.slip_components, _swapped_components),
    )
    for label, misread in misreadings:
        if outcome := _under(problem, misread):
            yield Slip(label(), _SECTIONS, outcome)
    if not any(end.hinged for end in problem.structure.ends) and (outcome := _under(problem, _level)):
        sideways = {key: size for key, size in exact.forces.reactions.items() if key[1] == "x"}
        if len(sideways) == 1:
            yield Slip(topics.slip_sideways(), _SECTIONS, outcome | reactions_of(sideways))


def swapped_reactions(exact: ExactSolution) -> dict[tuple[str, str], Value]:
    """On two supports, with every lever arm measured from the wrong one."""
    reactions = exact.forces.reactions
    upward = {key: size for key, size in reactions.items() if key[1] == "y" and size is not None}
    if (
        len(upward) != 2
        or exact.problem.has_horizontal_load
        or any(part == "moment" for _, part in reactions)
    ):
        return {}
    return dict(zip(upward, reversed(upward.values()), strict=True))


def _under(problem: Problem, misread: Misreading) -> Outcome | None:
    loads = tuple(map(misread, problem.loads))
    if all(new is old for new, old in zip(loads, problem.loads, strict=True)):
        return None
    return reactions_of(solve_exactly(replace(problem, loads=loads)).forces.reactions)


def _intensity_for_resultant(load: Load) -> Load:
    if not isinstance(load, DistributedLoad) or load.intensity.degree or load.total or load.projected:
        return load
    whole = load.whole or load
    length = whole.stop - whole.start
    return load if sample(length) != length else replace(load, intensity=load.intensity * (ONE / length))


def _is_triangle(load: DistributedLoad) -> bool:
    ends = load.intensity(load.start), load.intensity(load.stop)
    return load.intensity.degree == 1 and not all(ends) and not load.whole


def _from_the_wrong_end(load: Load) -> Load:
    if not (isinstance(load, DistributedLoad) and _is_triangle(load)):
        return load
    return replace(load, intensity=load.intensity.of(Polynomial([load.start + load.stop, -ONE])))


def _without_the_half(load: Load) -> Load:
    if not (isinstance(load, DistributedLoad) and _is_triangle(load)):
        return load
    return replace(load, intensity=load.intensity * (2 * ONE))


def _reversed_couple(load: Load) -> Load:
    return replace(load, size=-load.size) if isinstance(load, JointCouple | SpanCouple) else load


def _swapped_components(load: Load) -> Load:
    if not (isinstance(load, JointForce | PointLoad) and load.direction.name == "angle"):
        return load
    x, y = load.direction.x, load.direction.y
    sign = 1 if x * y > 0 else -1
    return replace(load, direction=Direction(sign * y, sign * x, "angle")) if x and y else load


def _level(load: Load) -> Load:
    """Without its part sideways."""
    if not (isinstance(load, JointForce | PointLoad | DistributedLoad) and load.direction.x):
        return load
    if isinstance(load, DistributedLoad) and load.projected:
        return replace(
            load, intensity=load.per_member_length, projected=False, direction=_upright(load.direction)
        )
    return replace(load, direction=_upright(load.direction))


def _upright(direction: Direction) -> Direction:
    return Direction(ZERO, direction.y, "angle")
