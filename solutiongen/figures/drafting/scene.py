"""A drawing as plain data, in points (1/72 inch), x right and y up from its lower left corner."""

from __future__ import annotations

from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeAlias

from solutiongen.working.text import Text

Point: TypeAlias = tuple[float, float]

FULL_WIDTH = 450.0  # the text is 460 points wide on either paper
# What a beam, or a row of sketches, spreads across. It is less while one is drawn for a phone.
PAGE_WIDTH = ContextVar("PAGE_WIDTH", default=FULL_WIDTH)
SMALL_WIDTH = 165.0  # a figure that stands beside text
MOST_HEIGHT = 560.0
LABEL_SIZE = 8.0  # Latin Modern at 8 pt; mathematics in text style, with fractions as a/b


@dataclass(slots=True)
class Path:
    """Straight pieces through each run of points. Grey runs from 0 (black) to 1 (white)."""

    points: Sequence[Sequence[complex]]  # of each run, from the origin
    width: float = 0.4  # 0 for no stroke
    stroke: float = 0.0
    fill: float | None = None
    closed: bool = False
    dash: tuple[float, ...] = ()
    origin: complex = 0j

    @property
    def runs(self) -> list[list[Point]]:
        """Where the points lie in the scene."""
        dx, dy = self.origin.real, self.origin.imag
        return [[(point.real + dx, point.imag + dy) for point in run] for run in self.points]


@dataclass(slots=True)
class Label:
    """Upright, one line. `x` is its middle and `y` its baseline; the rest is its estimated box."""

    text: Text
    x: float
    y: float
    width: float
    height: float  # above the baseline
    depth: float  # below it


@dataclass(slots=True, eq=False, weakref_slot=True)
class Scene:
    """Everything lies inside width by height. Paths are painted in order, then the labels.

    Once it is drawn it does not change, so what is made of it can be kept.
    """

    width: float
    height: float
    paths: list[Path]
    labels: list[Label]
    lost: int = 0  # labels that found no room
