"""Finding each label a place that touches nothing: where it was wanted, close by, or on a leader."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import TypeAlias

from solutiongen.figures.drafting.obstacles import Box, Obstacle, bounds, is_clear, stretch_inside, within
from solutiongen.figures.drafting.scene import MOST_HEIGHT

# A point, and the direction from it in which the label lies.
Spot: TypeAlias = tuple[complex, complex]

GAP = 2.6  # from a spot to its label
CLEARANCE = 1.7  # from a label to the middle of any line
_FROM_RIVALS = 6.2  # from a label to what it must not seem to belong to
_FROM_LEADERS = 3.0  # from a label to the leader of another
EDGE = 1.0  # round the scene, for the thickness of lines
_TALLEST = MOST_HEIGHT - 2 * EDGE
_BETWEEN_LABELS = 1.6  # more to either side, so that two numbers never read as one
_TURNS = tuple(cmath.rect(1, math.radians(turn)) for turn in (0, 30, -30, 60, -60, 90, -90, 135, -135, 180))
_LEADER_LENGTHS = ((8, 13, 20, 28, 37), (46, 56, 66, 76, 86, 96), tuple(range(108, 480, 12)))


class Placer:
    """Knows what is drawn so far, and how far the figure may grow."""

    def __init__(self, most_width: float) -> None:
        self.most_width = most_width
        self.obstacles: list[Obstacle] = []
        self.label_boxes: list[Box] = []
        self._extent: Box = (math.inf, math.inf, -math.inf, -math.inf)
        self._counted = 0

    @property
    def extent(self) -> Box:
        if self._counted < len(self.obstacles):
            left, bottom, right, top = self._extent
            for x0, y0, x1, y1, _, _ in self.obstacles[self._counted :]:
                left, bottom = x0 if x0 < left else left, y0 if y0 < bottom else bottom
                right, top = x1 if x1 > right else right, y1 if y1 > top else top
            self._extent, self._counted = (left, bottom, right, top), len(self.obstacles)
        return self._extent

    def span(self, left: float, right: float) -> None:
        """Count this width as used already."""
        x0, y0, x1, y1 = self.extent
        self._extent = (min(x0, left), y0, max(x1, right), y1)

    def is_clear(self, box: Box) -> bool:
        return is_clear(self.obstacles, _padded(box))

    def take(self, box: Box) -> None:
        left, bottom, right, top = box
        x0, y0, x1, y1 = self.extent
        self.label_boxes.append(box)
        self.obstacles.append((left - _BETWEEN_LABELS, bottom, right + _BETWEEN_LABELS, top, (), True))
        if left < x0 or bottom < y0 or right > x1 or top > y1:
            self._extent = (min(x0, left), min(y0, bottom), max(x1, right), max(y1, top))
        self._counted += 1

    def wanted(
        self, spots: Sequence[Spot], width: float, height: float, rivals: Sequence[Obstacle] = ()
    ) -> Box | None:
        for point, direction in spots:
            box = self._box(point + GAP * direction, direction, width, height)
            if not box or (rivals and not is_clear(rivals, _padded(box, _FROM_RIVALS))):
                continue
            if is_clear(self.obstacles, _padded(box)):
                return box
        return None

    def astride(self, start: complex, end: complex, width: float, height: float) -> Box | None:
        """A box centred on a line, that touches nothing else and leaves some of the line at each end."""
        others = [o for o in within(self.obstacles, _near_line(start, end, width)) if o[4] != (start, end)]
        labels = [obstacle for obstacle in others if not obstacle[4]]
        for apart, share in product((7.0, 0.0), (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78)):
            middle = start + (end - start) * share
            left, bottom = middle.real - width / 2, middle.imag - height / 2
            box = left, bottom, left + width, bottom + height
            enters, leaves = stretch_inside(start, end, _padded(box)) or (0.0, 1.0)
            in_a_row = within(labels, (left - apart, bottom, box[2] + apart, box[3]))
            shows = min(enters, 1 - leaves) * abs(end - start) > 5
            if shows and not in_a_row and is_clear(others, _padded(box)):
                return box
        return None

    def close_by(self, spots: Sequence[Spot], width: float, height: float) -> Box | None:
        """Near enough to one of its spots to need no leader."""
        for point, direction in spots[:2]:
            near = self._near(point, width + 10, height + 10)
            for turns in (_TURNS[:5], _TURNS[5:7]):
                for gap in (GAP, 4.5, 6.5):
                    for turn in turns:
                        box = self._box(point + gap * direction * turn, direction * turn, width, height)
                        if box and is_clear(near, _padded(box)):
                            return box
        return None

    def on_leader(
        self, spot: Spot, width: float, height: float, rivals: Sequence[Obstacle] = ()
    ) -> tuple[Box, complex] | None:
        """The nearest free box and the end of its leader, which passes no other label if it can."""
        point = spot[0]
        for length, turn in product((13, 19, 26, 34, 42), _TURNS[:3]) if rivals else ():
            end = point + length * spot[1] * turn
            box = self.wanted([(end - GAP * spot[1] * turn, spot[1] * turn)], width, height, rivals)
            if box and self.passes_clear(point, end):
                return box, complex(min(max(end.real, box[0]), box[2]), end.imag)
        for lengths in _LEADER_LENGTHS:
            near = self._near(point, lengths[-1] + width + 2, lengths[-1] + height + 2)
            fallback = None
            for box, end in self._around(spot, lengths, width, height):
                if is_clear(near, _padded(box)):
                    if self.passes_clear(point, end):
                        return box, end
                    fallback = fallback or (box, end)
                    if lengths is not _LEADER_LENGTHS[0]:
                        break
            if fallback:
                return fallback
        return None

    def passes_clear(self, point: complex, end: complex) -> bool:
        """Whether a leader, once it has left its point, keeps too far from every label to seem its own."""
        start = point + (end - point) * min(1.0, _FROM_LEADERS / abs(end - point))
        left, bottom, right, top = _near_line(start, end, _FROM_LEADERS)
        near = [b for b in self.label_boxes if b[0] < right and b[2] > left and b[1] < top and b[3] > bottom]
        return not any(stretch_inside(start, end, _padded(box, _FROM_LEADERS)) for box in near)

    def _around(
        self, spot: Spot, lengths: Sequence[int], width: float, height: float
    ) -> Iterator[tuple[Box, complex]]:
        point, direction = spot
        # Staying on its own side of the line matters more than a short leader.
        for turns in (_TURNS[:5], _TURNS[5:]):
            for length in lengths:
                for turn in turns:
                    heading = direction * turn
                    end = point + length * heading
                    if box := self._box(end, heading, width, height):
                        yield box, complex(min(max(end.real, box[0]), box[2]), end.imag)

    def _near(self, point: complex, across: float, up: float) -> list[Obstacle]:
        return within(
            self.obstacles, (point.real - across, point.imag - up, point.real + across, point.imag + up)
        )

    def _box(self, point: complex, direction: complex, width: float, height: float) -> Box | None:
        """The box that lies in that direction from the point, slid back within the figure's width."""
        across, up = _corner(direction)
        left, bottom = point.real + width * across, point.imag + height * up
        x0, y0, x1, y1 = self.extent
        # Most figures are far from their limits, wherever the label goes.
        room = self.most_width - 2 * EDGE
        fits_across = x0 <= left <= x1 - width or x1 - room <= left <= x0 + room - width
        if fits_across and (y1 - _TALLEST < bottom < y0 + _TALLEST - height and y1 - y0 < _TALLEST):
            return left, bottom, left + width, bottom + height
        room = max(room, x1 - x0)
        slid = min(max(left, x1 - room), x0 + room - width)
        too_tall = max(y1, bottom + height) - min(y0, bottom) > max(_TALLEST, y1 - y0)
        if too_tall or abs(slid - left) > width:
            return None
        return slid, bottom, slid + width, bottom + height


@lru_cache(maxsize=256)
def _corner(direction: complex) -> tuple[float, float]:
    """Where a box that lies in this direction starts, in shares of its width and height."""
    return (max(-1.0, min(1.0, 4 * direction.real)) - 1) / 2, (
        max(-1.0, min(1.0, 4 * direction.imag)) - 1
    ) / 2


def _near_line(start: complex, end: complex, reach: float) -> Box:
    left, bottom, right, top = bounds((start, end))
    return left - reach, bottom - reach, right + reach, top + reach


def _padded(box: Box, margin: float = CLEARANCE) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin
