"""A determinate truss as forces on pins, in plain numbers: letters stand at their sample values."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

from solutiongen.model.caching import cached_property
from solutiongen.model.classification import acting_restraints
from solutiongen.model.kinematics import in_banded_order
from solutiongen.model.linear import Elimination
from solutiongen.model.loads import JointForce
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE, ZERO, Value, difference, sample, settle

Force: TypeAlias = str | tuple[str, str]  # a bar by its name, or a reaction by its joint and restraint
Pair: TypeAlias = tuple[Value, Value]


class Pull(NamedTuple):
    """The way that an unknown force acts on a joint when it is positive."""

    force: Force
    joint: str
    way: Pair  # of any length
    exact: Pair  # the same, with its letters
    toward: str = ""  # a bar's other joint


def cross(first: Pair, second: Pair) -> Value:
    return difference(first[0] * second[1], first[1] * second[0])


def offset(origin: Pair, point: Pair) -> Pair:
    return difference(point[0], origin[0]), difference(point[1], origin[1])


def meeting(start: Pair, way: Pair, other_start: Pair, other_way: Pair) -> Pair:
    """Where two lines cross."""
    reach = cross(offset(start, other_start), other_way) / cross(way, other_way)
    return settle(difference(start[0], -reach * way[0])), settle(difference(start[1], -reach * way[1]))


def is_bar(force: Force) -> bool:
    return isinstance(force, str)


class Truss:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        structure = self.structure = problem.structure
        self.at = {joint.name: (sample(joint.x), sample(joint.y)) for joint in structure.joints}
        self.pulls: dict[str, list[Pull]] = {name: [] for name in self.at}
        for name, ends in structure.bars_at.items():
            for end in ends:
                bar, far, sign = end.member, end.far.joint.name, end.inward
                way = offset(self.at[name], self.at[far])
                self.pulls[name].append(Pull(bar.name, name, way, (sign * bar.dx, sign * bar.dy), far))
        self.reactions: dict[Force, Pull] = {}
        for name in structure.supports:
            for restraint in acting_restraints(structure, name):
                force, way = (name, restraint.name), (restraint.x, restraint.y)
                self.reactions[force] = Pull(force, name, way, way)
                self.pulls[name].append(self.reactions[force])
        self.loads: dict[str, list[JointForce]] = {name: [] for name in self.at}
        for load in problem.loads_of(JointForce):
            self.loads[load.joint] += [load] * bool(load.size)
        self.forces: list[Force] = [*self.reactions, *structure.bar]

    @cached_property
    def resultants(self) -> dict[str, Pair]:
        """Of the loads at each joint."""
        found = {}
        for name, loads in self.loads.items():
            x = y = ZERO
            for load in loads:
                x = difference(x, -sample(load.size) * sample(load.direction.x))
                y = difference(y, -sample(load.size) * sample(load.direction.y))
            found[name] = x, y
        return found

    @cached_property
    def values(self) -> dict[Force, Value]:
        """Every force unrounded. They tell the working how many places to keep, and which are zero."""
        joints = [joint.name for joint in in_banded_order(self.structure)]
        order = list(dict.fromkeys(pull.force for name in joints for pull in self.pulls[name]))
        system: Elimination[Any] = Elimination(order)
        for name in joints:
            for axis in (0, 1):
                row = {pull.force: pull.way[axis] for pull in self.pulls[name]}
                system.add({None: self.resultants[name][axis], **row})
        lengths: dict[Force, Value] = {bar.name: sample(bar.length) for bar in self.structure.bars}
        return {f: parts.get(None, ZERO) * lengths.get(f, ONE) for f, parts in system.solution().items()}

    def joint_at(self, point: Pair) -> str | None:
        return self._by_place.get(_roughly(point))

    @cached_property
    def _by_place(self) -> dict[tuple[float, ...], str]:
        return {_roughly(point): name for name, point in self.at.items()}

    @cached_property
    def twins(self) -> dict[Force, Force]:
        """Each bar's mirror image in an upright axis; empty unless loads and supports are mirrored too."""
        xs = [x for x, _ in self.at.values()]
        width = min(xs) + max(xs)
        image = {name: self.joint_at((difference(width, x), y)) for name, (x, y) in self.at.items()}
        between = {(p.joint, p.toward): p.force for pulls in self.pulls.values() for p in pulls if p.toward}
        # The only reaction with a part sideways is zero under such loads, so it needs no image.
        sideways = [pull for pull in self.reactions.values() if pull.way[0]]
        idle = sideways if len(sideways) == 1 and not sideways[0].way[1] else []
        held = {
            name: [pull.way for pull in pulls if not pull.toward and pull not in idle]
            for name, pulls in self.pulls.items()
        }
        for name, twin in image.items():
            if twin is None or len(held[name]) != len(held[twin]):
                return {}
            x, y = self.resultants[name]
            if any(offset((-x, y), self.resultants[twin])):
                return {}
            if any(cross((-x, y), way) for (x, y), way in zip(held[name], held[twin], strict=True)):
                return {}
        twins = {bar: between.get((image[a] or "", image[b] or "")) for (a, b), bar in between.items()}
        return {bar: twin for bar, twin in twins.items() if twin} if all(twins.values()) else {}

    def from_the_left(self, joints: Iterable[str]) -> list[str]:
        return sorted(joints, key=self.at.__getitem__)


def _roughly(point: Pair) -> tuple[float, ...]:
    """Fine enough to part the letters' sample values, yet blind to the noise of an irrational."""
    return tuple(float(part) for part in point)
