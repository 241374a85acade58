"""Straight and curved arrows, and where they stand at a joint."""

from __future__ import annotations

import cmath
import math

from solutiongen.figures.drafting.canvas import BOLD, INK, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.placing import Spot
from solutiongen.figures.drafting.plane import (
    AXES,
    DIAGONALS,
    LEFT,
    RIGHT,
    UP,
    arc,
    circle,
    crowding,
    dot,
    freest,
    unit,
)

HEAD = 5.5
COUPLE_RADIUS = 10.0
_COUPLE = Pen(0.8)


def head(tip: complex, heading: complex, size: float = HEAD) -> list[complex]:
    return [tip, tip - heading * size * (1 + 0.33j), tip - heading * size * (1 - 0.33j)]


def arrow(canvas: Canvas, tail: complex, tip: complex, pen: Pen = BOLD, size: float = HEAD) -> None:
    heading = unit(tip - tail)
    size = min(size, abs(tip - tail))
    canvas.line([tail, tip - heading * 0.8 * size], pen)
    canvas.symbol([head(tip, heading, size)], INK)


def spots_round(far: complex, outward: complex, side: complex = RIGHT) -> list[Spot]:
    """Beyond the far end of an arrow, or beside it with `side` first."""
    across = outward * 1j if dot(outward * 1j, side + 0.1j) >= 0 else outward * -1j
    beside = [(far - 4 * outward + 1.5 * way, way) for way in (across, -across)]
    return [(far, outward), (far, unit(outward + across)), (far, unit(outward - across)), *beside]


def curved_arrow(
    canvas: Canvas,
    centre: complex,
    facing: complex,
    clockwise: bool,
    degrees: float,
    radius: float = COUPLE_RADIUS,
) -> list[Spot]:
    """An arc that bulges toward `facing`. Gives the spots for its label."""
    sweep = math.radians(-degrees if clockwise else degrees)
    start = cmath.phase(facing) - sweep / 2
    neck = sweep - math.copysign(4.2 / radius, sweep)
    shaft = arc(centre, radius, start, neck)
    tip = centre + cmath.rect(radius, start + sweep)
    canvas.line(shaft, _COUPLE)
    canvas.symbol([head(tip, unit(tip - shaft[-1]), 5.0)], INK)
    upward = 1 if (facing * 1j).imag >= 0 else -1
    ways = [facing * cmath.rect(1, upward * turn) for turn in (0, 0.8, -0.8)]
    ends = [
        (centre + radius * way, unit(way + 0.3 * facing))
        for way in (facing * 1j * upward, facing * -1j * upward)
    ]
    return [*((centre + radius * way, way) for way in ways), *ends]


class JointArrows:
    """Keeps the arrows at each joint off its members and off one another."""

    def __init__(self, canvas: Canvas, layout: Layout, size: float = 1.0) -> None:
        self.canvas, self.layout, self.size = canvas, layout, size
        self.covered: dict[str, list[tuple[complex, float]]] = {}  # direction and depth of loads at a joint
        self._arcs: dict[str, list[complex]] = {}
        self._raised: dict[str, float] = {}  # how far out a couple stands over a load
        self._offsets: dict[str, int] = {}

    def couple(self, joint: str, clockwise: bool, facing: complex | None = None) -> list[Spot]:
        layout = self.layout
        spokes, arcs = layout.spokes[joint], self._arcs.setdefault(joint, [])
        at_free_end = len(spokes) == 1 and len(layout.taken[joint]) == 1
        if facing is None:
            facing = -spokes[0] if at_free_end else freest((*AXES[::-1], *DIAGONALS), layout.taken[joint])
            if facing.real and facing.imag and self._depth(joint, facing):
                # At a loaded corner there is room beside the load.
                beside = (way for way in (LEFT, RIGHT, UP) if dot(way, facing) > 0)
                facing = min(beside, key=lambda way: self._depth(joint, way), default=facing)
        radius = COUPLE_RADIUS * min(1.0, self.size + 0.1) + 5 * len(arcs)
        arcs.append(facing)
        centre = point = layout.joints[joint]
        if depth := self._depth(joint, facing):
            # Among a load's arrows its head would be lost, so it stands over them on a stem.
            centre += (depth + 1) * facing
            self.canvas.line([point, centre + 3 * facing], PLAIN)
            self.canvas.symbol([circle(point, 1.7)], INK)
            self._raised[joint] = depth + 1 + radius
        return curved_arrow(self.canvas, centre, facing, clockwise, 140 if at_free_end else 150, radius)

    def force(
        self, joint: str, heading: complex, length: float = 24.0, reaction: bool = False, pulls: bool = False
    ) -> tuple[complex, complex]:
        """Pushes on the joint if there is room, or else pulls. Gives its far end and the way to that."""
        point, taken = self.layout.joints[joint], self.layout.taken[joint]

        def cost(side: complex) -> float:
            return 2.0 * (crowding(side, taken) > 0.9) + (reaction and self._is_loaded(joint, side))

        side = min((-heading, heading), key=cost)
        if joint in self.layout.pins and cost(side) == cost(-side):
            side = freest((side, -side), taken)  # outside a truss, and not among its bars
        side, gap = heading if pulls else side, 2.0
        if cost(side) >= 2:
            # Both ways are taken, so it runs alongside.
            count = self._offsets[joint] = self._offsets.get(joint, 0) + 1
            point += (6 * count + 9 * bool(self._arcs.get(joint))) * freest(
                sorted((side * 1j, side * -1j), key=lambda way: -way.imag), taken
            )
        elif crowding(side, self._arcs.get(joint, ())) > 0.3:
            if joint in self._raised:
                length = self._raised[joint] + 11 * self.size  # through the arc, to the joint itself
            else:
                gap = COUPLE_RADIUS + 5 * len(self._arcs[joint]) - 2
                length = min(length, 18.0)
        taken.append(side)
        near, far = (
            point + gap * side,
            point + max(gap + length, self._depth(joint, side) + 13 * self.size) * side,
        )
        arrow(self.canvas, *((near, far) if side == heading else (far, near)))
        return far, side

    def outward(self, joint: str) -> complex:
        away = self.layout.joints[joint] - self.layout.centre
        return (LEFT if away.real < 0 else RIGHT) if abs(away.real) > 1 else UP if away.imag > 1 else RIGHT

    def _depth(self, joint: str, side: complex) -> float:
        return max([depth for way, depth in self.covered.get(joint, ()) if dot(way, side) > 0.7], default=0.0)

    def _is_loaded(self, joint: str, side: complex) -> bool:
        """A beam's reactions all stand below it, whichever way they act."""
        return self._depth(joint, side) > 0 if not self.layout.is_level else side.imag > 0.9
