"""The figures of virtual work."""

from __future__ import annotations

from dataclasses import dataclass, field

from solutiongen.mechanics.virtual_work.applied import UnitLoad
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.model.asked import Named
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.working.illustrations import CoupleArrow, ForceArrow, Plot
from solutiongen.working.steps import Illustration
from solutiongen.working.text import Text

# For each member and bar, the movements (x + iy) of evenly spaced points from its start to its end.
Deflected = dict[Member, list[complex]]


@dataclass(frozen=True)
class SystemForces(Illustration):
    """The released structure off its supports, under the problem's loads or else under `unit`."""

    problem: Problem
    release: Release
    members: tuple[Member, ...]  # and bars; fewer than all where the rest carries nothing
    unit: UnitLoad | Named | None
    forces: tuple[ForceArrow, ...]
    couples: tuple[CoupleArrow, ...]
    labels: dict[str, Text] = field(default_factory=dict)  # by the name of a bar


@dataclass(frozen=True)
class SystemMoments(Illustration):
    """Its bending moments, at the same size."""

    problem: Problem
    release: Release
    members: tuple[Member, ...]
    plots: dict[Member, Plot]
    positive_side: int


@dataclass(frozen=True)
class ReleasePlan(Illustration):
    """real = released + X1 x unit + ..., as small sketches; or, unless `whole`, the released one alone."""

    problem: Problem
    release: Release
    whole: bool


@dataclass(frozen=True)
class ReleaseMovements(Illustration):
    """The released structure deflected by the loads, and then by each unit redundant."""

    problem: Problem
    release: Release
    shapes: tuple[Deflected, ...]
    names: tuple[tuple[Text, ...], ...]  # for each shape, of the movement at each release
