"""The illustration of a structure's numbered freedoms."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.model.problem import Problem
from solutiongen.working.illustrations import Vector
from solutiongen.working.steps import Illustration


@dataclass(frozen=True)
class NumberedArrow:
    joint: str
    way: Vector | None  # None for a rotation
    code: str
    free: bool


@dataclass(frozen=True)
class NumberedFreedoms(Illustration):
    """The structure with no loads or supports, and an arrow for each of its code numbers."""

    problem: Problem
    arrows: tuple[NumberedArrow, ...]
    clockwise: bool
    listed: bool = False  # numbers along x and y stand beside their joints, with no arrows
