"""What a label must keep off, and whether a box meets it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TypeAlias

Box: TypeAlias = tuple[float, float, float, float]  # left, bottom, right, top
# Its bounding box, the line through it (empty where the whole box is taken), and whether the
# inside of that line is taken too. Plain tuples, because this is the inner loop of every figure.
Obstacle: TypeAlias = tuple[float, float, float, float, Sequence[complex], bool]


def bounds(points: Sequence[complex]) -> Box:
    left = right = points[0].real
    bottom = top = points[0].imag
    for point in points:  # three times as quick as min and max, for the few points that most have
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def obstacle(outline: Sequence[complex], solid: bool = True) -> Obstacle:
    return *bounds(outline), outline, solid


def within(obstacles: Iterable[Obstacle], box: Box) -> list[Obstacle]:
    left, bottom, right, top = box
    return [o for o in obstacles if o[0] < right and o[2] > left and o[1] < top and o[3] > bottom]


def is_clear(obstacles: Iterable[Obstacle], box: Box) -> bool:
    left, bottom, right, top = box
    for x0, y0, x1, y1, line, solid in obstacles:
        if x0 >= right or x1 <= left or y0 >= top or y1 <= bottom:
            continue
        if not line or _line_meets(line, box) or (solid and _encloses(line, left, bottom)):
            return False
    return True


def stretch_inside(start: complex, end: complex, box: Box) -> tuple[float, float] | None:
    """The shares of the way from start to end between which a segment is in the box."""
    enters, leaves = 0.0, 1.0
    step = end - start
    for origin, run, low, high in (
        (start.real, step.real, box[0], box[2]),
        (start.imag, step.imag, box[1], box[3]),
    ):
        if run:
            first, second = (low - origin) / run, (high - origin) / run
            enters, leaves = max(enters, min(first, second)), min(leaves, max(first, second))
        elif not low < origin < high:
            return None
    return (enters, leaves) if enters < leaves else None


def _line_meets(line: Sequence[complex], box: Box) -> bool:
    left, bottom, right, top = box
    middle_x, middle_y = (left + right) / 2, (bottom + top) / 2
    half_width, half_height = middle_x - left, middle_y - bottom
    x0, y0 = line[0].real, line[0].imag
    for point in line[1:]:
        x1, y1 = point.real, point.imag
        reaches_across = (x0 > left or x1 > left) and (x0 < right or x1 < right)
        if reaches_across and (y0 > bottom or y1 > bottom) and (y0 < top or y1 < top):
            dx, dy = x1 - x0, y1 - y0
            off_middle = abs(dx * (middle_y - y0) - dy * (middle_x - x0))
            if off_middle <= abs(dx) * half_height + abs(dy) * half_width:
                return True
        x0, y0 = x1, y1
    return False


def _encloses(outline: Sequence[complex], x: float, y: float) -> bool:
    inside = False
    a = outline[-1]
    for b in outline:
        if (a.imag > y) != (b.imag > y) and x < a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag):
            inside = not inside
        a = b
    return inside
