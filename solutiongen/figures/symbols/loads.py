"""Forces and couples on members and joints."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection
from typing import Literal

from solutiongen.figures.drafting.canvas import HAIRLINE, INK, PLAIN, Canvas
from solutiongen.figures.drafting.layout import Bar, Layout
from solutiongen.figures.drafting.plane import LEFT, RIGHT, UP, arc, circle, dot, unit
from solutiongen.figures.symbols.arrows import JointArrows, arrow, curved_arrow, spots_round
from solutiongen.figures.symbols.crowded_loads import draw_crowd, is_crowded
from solutiongen.figures.symbols.distributed_loads import Block, draw_distributed_loads
from solutiongen.figures.symbols.lettering import degrees, magnitude
from solutiongen.model.loads import (
    Direction,
    DistributedLoad,
    JointCouple,
    JointForce,
    PointLoad,
    SpanCouple,
    SpanLoad,
)
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import lettered

_SUPPORT_ROOM = 8.0  # to either side of a joint
_GLANCING = 0.15  # a load nearer than this sine to the member is drawn beside it


class DrawnLoads:
    """Draws the span loads of every bar in the layout, and the loads on the joints named."""

    def __init__(
        self,
        canvas: Canvas,
        layout: Layout,
        problem: Problem,
        joints: Collection[str],
        size: float = 1.0,
        only: Literal["forces", "couples", "all", "none"] = "all",
        axes: str = "xy",
        totals: bool = False,
    ) -> None:
        self.canvas, self.layout, self.units, self.size = canvas, layout, problem.units, size
        self.arrows = JointArrows(canvas, layout, size)
        self._sides: dict[str, list[complex]] = {}
        self._reach: dict[tuple[complex, complex], float] = {}
        self._crowds: dict[Member, tuple[complex, float]] = {}  # the side and depth of too many loads
        self._raised: dict[complex, float] = {}  # how high couples stand already, by the joint near them
        self._turned = {couple.joint for couple in problem.loads_of(JointCouple)}
        self.tells_all = True
        on_spans: list[SpanLoad] = []
        for member, bar in layout.bars.items():
            loads = [load for load in problem.span_loads.get(member, ()) if _counts(load, only, axes)]
            if is_crowded(bar, loads):
                self._crowd(bar, loads)
            else:
                on_spans += loads
        spread = [load for load in on_spans if isinstance(load, DistributedLoad)]
        self._blocks = draw_distributed_loads(canvas, layout, spread, problem.units, size, totals)
        for block in self._blocks:
            self._note_block(block)
        for point_load in sorted(
            (p for p in on_spans if isinstance(p, PointLoad)), key=lambda p: float(p.at)
        ):
            self._point_load(point_load)
        for load in on_spans:
            if isinstance(load, SpanCouple):
                self._span_couple(load)
        for couple in problem.loads_of(JointCouple):
            if couple.joint in joints and _counts(couple, only, axes):
                spots = self.arrows.couple(couple.joint, float(couple.size) > 0)
                canvas.label(magnitude(couple.size, self.units.moment), spots)
        for force in problem.loads_of(JointForce):
            if force.joint in joints and _counts(force, only, axes):
                self._joint_force(force)

    def free_side(self, bar: Bar) -> complex:
        """The side of a bar with fewer loads; failing that, under a beam and inside a frame."""
        balance = sum(dot(side, bar.left) for side in self._sides.get(bar.member.name, ()))
        if abs(balance) > 0.5:
            return -bar.left if balance > 0 else bar.left
        return -self.layout.outside(bar)

    def is_loaded(self, bar: Bar, side: complex) -> bool:
        return any(dot(side, other) > 0 for other in self._sides.get(bar.member.name, ()))

    def depth(self, bar: Bar, side: complex, at: float | None = None) -> float:
        """How far the distributed loads stand out on one side, at a place or anywhere."""
        crowded_side, crowd = self._crowds.get(bar.member, (0j, 0.0))
        return max(
            (
                block.depth
                for block in self._blocks
                if block.bar is bar and dot(block.side, side) > 0 and not block.is_on_plan
                if at is None or block.start <= at <= block.stop
            ),
            default=crowd if dot(crowded_side, side) > 0 else 0.0,
        )

    def _crowd(self, bar: Bar, loads: list[SpanLoad]) -> None:
        side, depth, tells_all = draw_crowd(self.canvas, self.layout, bar, loads, self.units, self.size)
        self._crowds[bar.member] = side, depth
        self._sides.setdefault(bar.member.name, []).append(side)
        self.tells_all &= tells_all

    def _note_block(self, block: Block) -> None:
        bar, member = block.bar, block.bar.member
        self._sides.setdefault(member.name, []).append(block.side)
        for joint, gap in (
            (member.start, block.start * bar.scale),
            (member.end, bar.length - block.stop * bar.scale),
        ):
            if gap < 4 and not block.is_on_plan:
                self.arrows.covered.setdefault(joint.name, []).append((block.side, block.depth))

    def _point_load(self, load: PointLoad) -> None:
        bar, at = self.layout.bars[load.member], float(load.at)
        back = -self.layout.heading(load.direction) * math.copysign(1, float(load.size))
        point, squareness = bar.at(at), dot(back, bar.left)
        side = bar.left if squareness > -1e-9 else -bar.left
        self._sides.setdefault(load.member.name, []).append(side)
        depth = self.depth(bar, side, at)
        if abs(squareness) < _GLANCING:
            tip = point + side * (depth + 4.5)
            self.canvas.line([point, tip + 2 * side], HAIRLINE)
            length = 22 * self.size
        else:
            tip = point + back / abs(squareness)
            length = max(22 * self.size, min(depth / abs(squareness), depth + 12) + 13 * self.size)
        if reach := self._reach.get((point, back)):
            # A second load at one place stands behind the first.
            tip, length = tip + back * (reach + 1.5), 16 * self.size
        elif self.canvas.labelled:
            # Close neighbours differ in length, so that each label plainly belongs to one.
            near = [
                reach
                for (other, way), reach in self._reach.items()
                if way == back and abs(other - point) < 27
            ]
            while any(abs(length - reach) < 9 for reach in near) and length < 60:
                length += 11
        tail = tip + back * length
        self._reach[point, back] = abs(tail - point)
        arrow(self.canvas, tail, tip, size=5.5 * self.size**0.5)
        self._label_force(load, tail, back, side if abs(squareness) < _GLANCING else RIGHT)

    def _span_couple(self, load: SpanCouple) -> None:
        bar = self.layout.bars[load.member]
        point, side = bar.at(float(load.at)), self.layout.outside(bar)
        radius, depth = 9 * self.size**0.5, self.depth(bar, side, float(load.at))
        name = min(
            (end.joint.name for end in bar.member.ends), key=lambda j: abs(self.layout.joints[j] - point)
        )
        joint, centre = self.layout.joints[name], point
        # It stands on a stem, clear of a load's arrows, the support or the arrows at the joint.
        clear = depth
        if abs(joint - point) < radius + _SUPPORT_ROOM:
            covered = [reach for way, reach in self.arrows.covered.get(name, ()) if dot(way, side) > 0]
            clear = max(depth, *covered, 8.0) + 13 * (name in self._turned)
            clear = max(clear, self._raised.get(joint, 0.0))
            self._raised[joint] = clear + 2 * radius + 12
        if clear:
            centre += side * (clear + radius)
            self.canvas.line([point, centre], PLAIN)
        self.canvas.symbol([circle(point, 1.7)], INK)
        self.canvas.keep_off(circle(centre, radius - 1))
        spots = curved_arrow(self.canvas, centre, side, float(load.size) > 0, 250, radius)
        self.canvas.label(magnitude(load.size, self.units.moment), spots)

    def _joint_force(self, load: JointForce) -> None:
        heading = self.layout.heading(load.direction) * math.copysign(1, float(load.size))
        far, outward = self.arrows.force(load.joint, heading, 24 * self.size)
        self._label_force(load, far, outward, self.arrows.outward(load.joint))

    def _label_force(
        self, load: PointLoad | JointForce, far: complex, outward: complex, side: complex
    ) -> None:
        spots = spots_round(far, outward, side)
        if abs(outward.imag) < 0.1:
            spots.insert(0, (far - 9 * outward + 1j, unit(UP + outward)))
        self.canvas.label(magnitude(load.size, self.units.force), spots)
        if self.canvas.labelled and self.layout.turn == 1:
            _mark_angle(self.canvas, far, -outward, load.direction)


def _counts(load: SpanLoad | JointForce | JointCouple, only: str, axes: str) -> bool:
    """Whether it enters the equations that the figure is for."""
    if isinstance(load, SpanCouple | JointCouple):
        return only in ("couples", "all")
    return only in ("forces", "all") and any(getattr(load.direction, axis) for axis in axes)


def _mark_angle(canvas: Canvas, corner: complex, shaft: complex, direction: Direction) -> None:
    """The acute angle between an arrow and the horizontal, at the arrow's far end."""
    if direction.degrees is None or lettered(direction.degrees) or not (direction.x and direction.y):
        return
    level = RIGHT if shaft.real > 0 else LEFT
    sweep = cmath.phase(shaft / level)
    canvas.line([corner, corner + 15 * level], HAIRLINE)
    canvas.line(arc(corner, 11, cmath.phase(level), sweep), HAIRLINE)
    turned = direction.degrees % 180
    between = unit(level + shaft)
    spots = [
        (corner + 13 * between, level),
        (corner + 15 * level, level),
        (corner + 9 * level, -1j * shaft.imag / abs(shaft.imag)),
    ]
    canvas.label(degrees(min(turned, 180 - turned)), spots, rank=0)
