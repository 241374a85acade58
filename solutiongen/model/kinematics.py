"""How the joints can move with no stretch of a member that has no EA: sway modes and imposed movements."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from solutiongen.model.linear import Elimination
from solutiongen.model.loads import Misfit, Movement, Settlement, Warming
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Joint, Member, Structure
from solutiongen.model.values import ONE, ZERO, Value, difference


class Freedom(NamedTuple):
    joint: str
    axis: str  # x or y


Shape = dict[Freedom, Value]  # joint movements; those left out are zero


@lru_cache(maxsize=1024)
def freedoms_of(joint: str) -> tuple[Freedom, Freedom]:
    return Freedom(joint, "x"), Freedom(joint, "y")


def movement_of(shape: Shape, joint: str) -> tuple[Value, Value]:
    x, y = freedoms_of(joint)
    return shape.get(x, ZERO), shape.get(y, ZERO)


def drift(shape: Shape, member: Member) -> Value:
    """How far one end moves across the member past the other; positive turns it clockwise."""
    (x0, y0), (x1, y1) = movement_of(shape, member.start.name), movement_of(shape, member.end.name)
    x, y = difference(x1, x0), difference(y1, y0)
    return member.across(x, y) if x or y else ZERO


def movement_size(load: Movement) -> Value:
    return load.size if isinstance(load, Settlement) else load.extension


@dataclass(frozen=True)
class Kinematics:
    """Each mode moves one prop by 1 while the other props hold."""

    modes: dict[Freedom, Shape]
    imposed: dict[int, Shape]  # by place in problem.loads: the shape per unit size, props holding
    conflicts: list[int]  # places of the movements that the members cannot follow

    def imposed_shape(self, problem: Problem) -> Shape:
        total: Shape = {}
        for place, shape in self.imposed.items():
            size = movement_size(problem.loads[place])  # type: ignore[arg-type]
            for freedom, share in shape.items():
                total[freedom] = difference(total.get(freedom, ZERO), -share * size)
        return total


def in_banded_order(structure: Structure) -> list[Joint]:
    """The joints along the structure's longer side, so that elimination leaves its rows short."""
    places = {joint: (float(joint.x), float(joint.y)) for joint in structure.joints}
    columns, floors = (len(set(values)) for values in zip(*places.values(), strict=True))
    return sorted(places, key=lambda joint: places[joint][:: 1 if columns >= floors else -1])


def slides_freely(problem: Problem) -> bool:
    """A straight beam on rollers alone, which is let pass while nothing pushes it sideways."""
    structure = problem.structure
    held = any(support.resists("x") for support in structure.supports.values())
    return problem.force_axes == "y" and not held


def kinematics(problem: Problem, members: Sequence[Member], ties: Sequence[Shape] = ()) -> Kinematics:
    """The movements of the joints of `members`, which may be part of the structure.

    Each of `ties` is one more condition: a weighted sum of movements that must be zero.
    """
    if ties or problem.alphabet:  # an alphabet counts its guesses and its work
        return _kinematics(problem, members, ties)
    return _untied(problem, tuple(members))


@lru_cache(maxsize=8)  # the exact solution, the working and each slip all ask
def _untied(problem: Problem, members: tuple[Member, ...]) -> Kinematics:
    return _kinematics(problem, members, ())


def _kinematics(problem: Problem, members: Sequence[Member], ties: Sequence[Shape]) -> Kinematics:
    structure = problem.structure
    used = {end.joint.name for member in members for end in member.ends}
    joints = [joint for joint in structure.joints if joint.name in used or joint.name in structure.supports]
    # Elimination leaves the last unknowns free, so this puts props where a person would:
    # sideways before upward, the lowest floor first, at its left-hand end.
    by_floor = sorted(joints, key=lambda joint: (float(joint.y), float(joint.x)))
    preferred = tuple(freedoms_of(joint.name)[axis] for axis in (0, 1) for joint in by_floor)
    movements = {place: load for place, load in enumerate(problem.loads) if isinstance(load, Movement)}

    rows: list[Mapping[Any, Value]] = []
    if slides_freely(problem):
        rows.append({Freedom(next(iter(structure.supports), joints[0].name), "x"): ONE})
    for name, support in structure.supports.items():
        for restraint in support.restraints:
            if restraint.rigid and restraint.shares:
                row: dict[Any, Value] = {Freedom(name, axis): k for axis, k in restraint.shares.items()}
                for place, load in movements.items():
                    if isinstance(load, Settlement) and load.joint == name:
                        row[place] = -restraint.along(load.direction.x, load.direction.y)
                rows.append(row)
    for member in members:
        if member.axial_ratio is not None:
            continue
        # Without its length, the row of a level or upright member is the same in every draw of a question.
        x, y, length = (
            (member.dx, member.dy, member.length) if member.inclined else (member.cos, member.sin, ONE)
        )
        row = dict(
            zip((*freedoms_of(member.start.name), *freedoms_of(member.end.name)), (-x, -y, x, y), strict=True)
        )
        for place, load in movements.items():
            if isinstance(load, Misfit | Warming) and load.member is member:
                row[place] = -length
        rows.append(row)
    solve = _shapes.__wrapped__ if problem.alphabet else _shapes
    modes, imposed, conditions = solve(
        preferred, tuple(movements), tuple(tuple(row.items()) for row in (*rows, *ties))
    )

    conflicts: set[int] = set()
    for condition in conditions:
        gap = ZERO
        for place, share in condition.items():
            gap = difference(gap, share * movement_size(movements[place]))
        if gap:
            conflicts.update(condition)
    return Kinematics(modes, imposed, sorted(conflicts))


@lru_cache(maxsize=16)
def _shapes(
    preferred: tuple[Freedom, ...], causes: tuple[int, ...], rows: tuple[tuple[tuple[Any, Value], ...], ...]
) -> tuple[dict[Freedom, Shape], dict[int, Shape], list[dict[Any, Value]]]:
    """Of each mode and of each imposed movement, and the conditions that those movements must meet."""
    system: Elimination[Any] = Elimination(preferred[::-1], map(dict, rows))
    solution = system.solution()

    def shape(cause: Any) -> Shape:
        return {freedom: solution[freedom][cause] for freedom in preferred if cause in solution[freedom]}

    modes = {prop: shape(prop) for prop in system.free[::-1]}
    return modes, {place: shape(place) for place in causes}, system.conditions
