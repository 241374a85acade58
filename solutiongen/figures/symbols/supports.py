"""Support symbols. Each is drawn in its own frame, in which the real axis leads away from the joint."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable

from solutiongen.figures.drafting.canvas import BOLD, HAIRLINE, HOLLOW, INK, PLAIN, THIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import (
    AXES,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    arc,
    circle,
    crowding,
    freest,
    unit,
)
from solutiongen.figures.symbols.lettering import degrees, spring_stiffness
from solutiongen.model.kinematics import Freedom
from solutiongen.model.problem import Problem
from solutiongen.model.values import Value

_BEARING = Pen(0.6, fill=0.87, closed=True)
_WHEEL = Pen(0.45, fill=1.0, closed=True)
_COIL = (0, 4, 5 + 3j, 7 - 3j, 9 + 3j, 11 - 3j, 13 + 3j, 15 - 3j, 16, 19)
_SPIRAL = [cmath.rect(1.5 + 6.5 * step / 36, cmath.tau * (step - 36) / 18) for step in range(37)]


def draw_supports(
    canvas: Canvas, layout: Layout, problem: Problem, full_size: float = 1.0, rated: bool = True
) -> None:
    """`rated` adds the stiffness of each spring."""
    for joint, support in problem.structure.supports.items():
        if (point := layout.joints.get(joint)) is None:
            continue
        size = min(full_size, max(0.5, layout.shortest_at.get(joint, 22) / 22))
        if support.angle:
            _sloping_roller(canvas, layout, joint, support.angle, size, rated)
        else:
            draw_support(canvas, layout, joint, support.kind, size)
        if support.side_spring:
            outer_first = (LEFT, RIGHT) if point.real <= layout.centre.real else (RIGHT, LEFT)
            away = _first_free(outer_first, layout.taken[joint])
            start = _clear_of(canvas, point, away, layout.spokes[joint])
            _spring(canvas, start, away * size)
            layout.taken[joint].append(away)
            if rated:
                spots = [(start + size * (12 * away + 7.5 * side), side) for side in (UP, DOWN)]
                spots[1:1] = [(start + size * (2 * away + 7.5 * UP), unit(UP + away))]
                text = spring_stiffness(support.side_spring, False, problem)
                canvas.label(text, [*spots, (start + 23 * size * away, away)])
        if support.spring:
            away = _first_free((DOWN, UP), layout.taken[joint])
            _spring(canvas, point, away * size)
            layout.taken[joint].append(away)
            if rated:
                spots = [(point + size * (14 * away + 4 * side), side) for side in (RIGHT, LEFT)]
                text = spring_stiffness(support.spring, False, problem)
                canvas.label(text, [*spots, (point + 23 * size * away, away)])
        if support.rotational_spring:
            away = freest((LEFT, RIGHT, UP, DOWN), layout.taken[joint])
            _rotational_spring(canvas, point, away * size)
            layout.taken[joint].append(away)
            if rated:
                spots = [(point + size * (12 * away + 9 * side), side) for side in (UP, DOWN)]
                text = spring_stiffness(support.rotational_spring, True, problem)
                canvas.label(text, [(point + 15 * size * DOWN, DOWN), *spots])


def draw_support(canvas: Canvas, layout: Layout, joint: str, kind: str, size: float = 1.0) -> None:
    point, spokes = layout.joints[joint], layout.spokes[joint]
    if kind == "fixed":
        away = -spokes[0] if len(spokes) == 1 else _wall_side(spokes)
        if away:
            _ground(canvas, point, away * size, 9, BOLD)
        else:
            away = _clamp(canvas, point, spokes, size)
    elif kind in ("pin", "roller"):
        away = _first_free(AXES if kind == "pin" else (DOWN, UP), spokes)
        _bearing(canvas, _clear_of(canvas, point, away, spokes), away * size, rolls=kind == "roller")
    elif kind in ("side-roller", "guided"):
        outer_first = (LEFT, RIGHT) if point.real <= layout.centre.real else (RIGHT, LEFT)
        away = _first_free(outer_first, spokes)
        point = _clear_of(canvas, point, away, spokes)
        if kind == "guided":
            _guide(canvas, point, away * size, crowding(UP, spokes) > 0.9 or crowding(DOWN, spokes) > 0.9)
        else:
            _bearing(canvas, point, away * size, rolls=True)
    else:
        return
    layout.taken[joint].append(away)


def draw_props(canvas: Canvas, layout: Layout, props: Iterable[Freedom], size: float = 1.0) -> None:
    """Black, to tell an imagined prop from a real support."""
    for joint, axis in props:
        if joint not in layout.own_joints:
            continue
        point = layout.joints[joint]
        away = _first_free((RIGHT, LEFT) if axis == "x" else (DOWN, UP), layout.taken[joint])
        point = _clear_of(canvas, point, away, layout.spokes[joint])
        frame = away * size
        canvas.line([point, point + frame * (8 + 3.5j), point + frame * (8 - 3.5j)], INK)
        _ground(canvas, point + 9.5 * frame, frame, 6)
        layout.taken[joint].append(away)


def _sloping_roller(
    canvas: Canvas, layout: Layout, joint: str, slope: Value, size: float, rated: bool
) -> None:
    point, angle = layout.joints[joint], math.radians(float(slope))
    away = DOWN * cmath.rect(1, angle)
    away = away if crowding(away, layout.spokes[joint]) < 0.9 else -away
    _bearing(canvas, point, away * size, rolls=True)
    layout.taken[joint].append(away)
    if rated:
        # The surface runs on downhill to a level line, and the angle is marked between them.
        uphill = cmath.rect(math.copysign(1, angle), angle)
        level = RIGHT if angle > 0 else LEFT
        seat = point + 10.4 * size * away
        foot = seat - 13 * uphill
        canvas.line([seat + 14 * uphill, foot, foot + 27 * level], THIN)
        canvas.line(arc(foot, 24, cmath.phase(level), angle), HAIRLINE)
        between = unit(level + uphill)
        spots = [(foot + 25 * between, level), (foot + 27 * level, level), (foot + 16 * level, DOWN)]
        canvas.label(degrees(slope if angle > 0 else -slope), spots, rank=0)


def _first_free(choices: tuple[complex, ...], taken: list[complex]) -> complex:
    for way in choices:
        if crowding(way, taken) < 0.75:
            return way
    return freest(choices, taken)


def _clear_of(canvas: Canvas, point: complex, away: complex, spokes: list[complex]) -> complex:
    """Where a member is in the way, the symbol stands on a short bracket."""
    if crowding(away, spokes) < 0.9:
        return point
    end = point + 10 * freest(sorted((away * 1j, away * -1j), key=lambda way: way.imag), spokes)
    canvas.line([point, end], BOLD)
    return end


def _wall_side(spokes: list[complex]) -> complex:
    """The way to a wall that every member leaves from the front; zero if there is none."""
    for away in (*AXES, -unit(sum(spokes))):
        if crowding(away, spokes) < -0.2:
            return away
    return 0j


def _ground(canvas: Canvas, point: complex, frame: complex, half: float, pen: Pen = PLAIN) -> None:
    count = round(2 * half / 2.8)
    step = 2j * half / count
    feet = [point + frame * (step * index - 1j * half) for index in range(count + 1)]
    slant = frame * (3.2 - step)
    canvas.paint([[foot, foot + slant] for foot in feet[1:]], HAIRLINE)
    canvas.paint([[feet[0], feet[-1]]], pen)
    canvas.keep_off([feet[0], feet[-1], feet[-1] + 3.2 * frame, feet[0] + 3.2 * frame, feet[0]])


def _clamp(canvas: Canvas, point: complex, spokes: list[complex], size: float) -> complex:
    """A fixed support that members pass through: a jaw on each free side."""
    away = freest(AXES, spokes)
    for side in (away, -away):
        if side == away or crowding(side, spokes) < 0.7:
            corners = [point + size * side * corner for corner in (0.8 - 4j, 8 - 4j, 8 + 4j, 0.8 + 4j)]
            hatching = [
                (0.8 + 1j, 3.8 + 4j),
                (0.8 - 2j, 6.8 + 4j),
                (1.8 - 4j, 8 + 2.2j),
                (4.8 - 4j, 8 - 0.8j),
            ]
            canvas.line(corners, HOLLOW)
            canvas.paint([[point + size * side * end for end in stroke] for stroke in hatching], HAIRLINE)
    return away


def _bearing(canvas: Canvas, point: complex, frame: complex, rolls: bool) -> None:
    depth = 7.4 if rolls else 10.4
    corners = (0.8, depth + 5j, depth - 5j)
    canvas.line([point + frame * corner for corner in corners], _BEARING)
    if rolls:
        canvas.symbol(
            [circle(point + frame * (8.9 + side), 1.4 * abs(frame)) for side in (2.8j, -2.8j)], _WHEEL
        )
    _ground(canvas, point + 10.4 * frame, frame, 7.5)


def _guide(canvas: Canvas, point: complex, frame: complex, beside_column: bool) -> None:
    if beside_column:
        canvas.line([point, point + 4 * frame], BOLD)
        point += 4 * frame
    canvas.line([point + 7j * frame, point - 7j * frame], Pen(1.3))
    canvas.symbol([circle(point + frame * (2.3 + side), 1.6 * abs(frame)) for side in (4j, -4j)], _WHEEL)
    _ground(canvas, point + 4.1 * frame, frame, 10)


def _spring(canvas: Canvas, point: complex, frame: complex) -> None:
    canvas.symbol([[point + frame * bend for bend in _COIL]])
    _ground(canvas, point + 19 * frame, frame, 7)


def _rotational_spring(canvas: Canvas, point: complex, frame: complex) -> None:
    canvas.symbol([[*(point + frame * bend for bend in _SPIRAL), point + 13 * frame]], THIN)
    _ground(canvas, point + 13 * frame, frame, 6)
