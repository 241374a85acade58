"""Free bodies of a truss (a joint, one side of a cut, or the whole), and the equations that each offers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations

from solutiongen.mechanics.trusses.truss import Force, Pair, Pull, Truss, cross, is_bar, meeting, offset
from solutiongen.model.caching import cached_property
from solutiongen.model.linear import subtract_multiple
from solutiongen.model.values import Value

# The effort of an equation, by which the route is chosen.
_RESOLVING, _ABOUT_A_JOINT, _ABOUT_A_POINT, _COMBINING = 1.0, 1.2, 2.4, 3.2
_EACH_TERM = 0.1
_EACH_OTHER_CUT_BAR = 1.5  # so that a bar is found from the loads alone wherever it can be


@dataclass(eq=False)
class Balance:
    """Forces along an `axis`, moments about a joint or where two lines meet, or two balances combined."""

    body: Body
    terms: dict[Force, Value]  # the coefficient of each unknown that is in it, up to that unknown's scale
    effort: float
    axis: str = ""
    about: str = ""
    meeting: tuple[Pull, ...] = ()
    parts: tuple[Balance, ...] = ()
    removed: Force = ""  # what cancels between the parts

    @classmethod
    def combining(cls, first: Balance, second: Balance, removed: Force) -> Balance:
        terms = dict(first.terms)
        subtract_multiple(terms, first.terms[removed] / second.terms[removed], second.terms)
        terms.pop(removed, None)
        effort = _COMBINING + max(first.effort, second.effort) - _RESOLVING
        return cls(second.body, terms, effort, parts=(first, second), removed=removed)


class Body:
    def __init__(self, truss: Truss, joints: Iterable[str]) -> None:
        self.truss, self.joints = truss, tuple(joints)
        inside = set(self.joints)
        self.pulls = [pull for name in self.joints for pull in truss.pulls[name] if pull.toward not in inside]
        self.forces = [pull.force for pull in self.pulls]
        self.bars = [pull for pull in self.pulls if pull.toward]
        self.loads = [load for name in self.joints for load in truss.loads[name]]
        self.is_joint, self.is_whole = len(self.joints) == 1, len(self.joints) == len(truss.at)
        self.is_cut = not (self.is_joint or self.is_whole)

    @cached_property
    def resolved(self) -> tuple[Balance, Balance]:
        return self._resolving(0), self._resolving(1)

    @cached_property
    def balances(self) -> list[Balance]:
        found = [*self.resolved, *(() if self.is_joint else self._moments()), *self._across_slopes()]
        return [balance for balance in found if balance.terms]

    def _effort(self, base: float, terms: dict[Force, Value], loads: int) -> float:
        others = max(0, sum(map(is_bar, terms)) - 1) if self.is_cut else 0
        return base + _EACH_TERM * (len(terms) + loads) + _EACH_OTHER_CUT_BAR * others

    def _resolving(self, axis: int) -> Balance:
        terms = {pull.force: pull.way[axis] for pull in self.pulls if pull.way[axis]}
        loads = sum(bool(load.direction.y if axis else load.direction.x) for load in self.loads)
        return Balance(self, terms, self._effort(_RESOLVING, terms, loads), axis="xy"[axis])

    def _across_slopes(self) -> Iterator[Balance]:
        """At right angles to a sloping force, which then drops out with any that are parallel to it."""
        sloping: list[Pull] = []
        for pull in self.pulls:
            if all(pull.way) and all(cross(pull.way, other.way) for other in sloping):
                sloping.append(pull)
                if self.is_joint or sum(not cross(pull.way, other.way) for other in self.pulls) > 1:
                    yield Balance.combining(*self.resolved, pull.force)

    def _moments(self) -> Iterator[Balance]:
        truss, at = self.truss, self.truss.at
        joints = dict.fromkeys(name for pull in self.pulls for name in (pull.joint, pull.toward) if name)
        points: dict[Pair, tuple[Pull, ...]] = {}
        for first, second in combinations(self.bars or self.pulls, 2):
            if cross(first.way, second.way) and not _share_a_joint(first, second):
                point = meeting(at[first.joint], first.way, at[second.joint], second.way)
                if name := truss.joint_at(point):
                    joints[name] = None
                else:
                    points.setdefault(point, (first, second))
        for name in joints:
            terms = self._levers(at[name])
            yield Balance(self, terms, self._effort(_ABOUT_A_JOINT, terms, len(self.loads)), about=name)
        for point, pulls in points.items():
            terms = self._levers(point)
            yield Balance(self, terms, self._effort(_ABOUT_A_POINT, terms, len(self.loads)), meeting=pulls)

    def _levers(self, pole: Pair) -> dict[Force, Value]:
        levers = {pull.force: cross(pull.way, offset(pole, self.truss.at[pull.joint])) for pull in self.pulls}
        return {force: lever for force, lever in levers.items() if lever}


def _share_a_joint(first: Pull, second: Pull) -> bool:
    return bool({first.joint, first.toward} & {second.joint, second.toward} - {""})
