"""Dimension chains: spans, heights and the places of loads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from solutiongen.figures.drafting.canvas import GUIDE, HAIRLINE, PLAIN, Canvas
from solutiongen.figures.drafting.layout import Bar, Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, dot, unit
from solutiongen.figures.symbols.lettering import amount
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference
from solutiongen.working.text import Text

TIER = 13.0  # from one chain to the next


_LONG_EXTENSION = 60.0


class Station(NamedTuple):
    point: complex  # on the structure
    value: Value
    clear: float = 4.0  # its extension line starts this far from the point
    among_bars: bool = False


def load_places(problem: Problem, member: Member, sections: bool = False) -> list[Value]:
    """The places strictly inside a member that need a dimension, in order."""
    places: list[Value] = []
    for load in problem.span_loads.get(member, ()):
        places += (load.start, load.stop) if isinstance(load, DistributedLoad) else (load.at,)
    if sections:
        places += [section.at for section, _ in problem.marked_sections if section.member is member]
    length = float(member.length)
    inside = {share: place for place in places if 0 < (share := round(float(place) / length, 9)) < 1}
    return [inside[share] for share in sorted(inside)]


def readable(canvas: Canvas, bar: Bar, places: Sequence[Value]) -> Sequence[Value]:
    """The places, or none if they are too many to dimension. Evenly spaced ones share a figure."""
    if len(places) > bar.most_labels + 2:
        gaps = [round(float(b - a) * bar.scale, 6) for a, b in pairwise(places)]
        if sum(1 for _ in groupby(gaps)) > bar.most_labels:
            canvas.lost += 1
            return ()
    return places


def stations_on(bar: Bar, places: Iterable[Value], end_clear: float = 4.0) -> list[Station]:
    inner = [Station(bar.at(float(place)), place) for place in places]
    return [Station(bar.start, ZERO, end_clear), *inner, Station(bar.end, bar.member.length, end_clear)]


def draw_chain(
    canvas: Canvas, stations: Sequence[Station], side: complex, level: float, unit_name: str
) -> None:
    """A chain on the line that lies `level` from the origin toward `side`.

    Figures stand on top of a level chain. Beside any other they go outward.
    """
    feet = [station.point + side * (level - dot(station.point, side)) for station in stations]
    along = unit(feet[-1] - feet[0])
    tick = along * (1.7 + 1.7j)
    canvas.paint([[feet[0] - 2 * along, feet[-1] + 2 * along]], HAIRLINE)
    canvas.keep_off((feet[0] - 2 * along, feet[-1] + 2 * along), solid=False)
    for index, (station, foot) in enumerate(zip(stations, feet, strict=True)):
        if 1 < index < len(feet) - 2 and abs(feet[index + 2] - feet[index - 2]) < 14:
            continue  # ticks so close would run together
        canvas.symbol([[foot - tick, foot + tick]], PLAIN)
        if abs(foot - station.point) > station.clear:
            start = station.point + side * station.clear
            if abs(foot - start) > (12 if station.among_bars else _LONG_EXTENSION):
                # Drawn firm all the way, it would pass for a member.
                canvas.yielding_line(start, foot - 6 * side, GUIDE)
                start = foot - 6 * side
            canvas.yielding_line(start, foot + 2.5 * side)
    facing = UP if abs(side.imag) > 0.99 else side
    lengths = [difference(after.value, before.value) for before, after in pairwise(stations)]
    for length, group in groupby(zip(lengths, pairwise(feet), strict=True), key=lambda piece: piece[0]):
        pieces = [piece for _, piece in group]
        text = amount(length, unit_name)
        if len(pieces) > 2 and _room_needed(text, along) > abs(pieces[0][1] - pieces[0][0]):
            text, pieces = (f"{len(pieces)} at ", *text), [(pieces[0][0], pieces[-1][1])]
        for start, end in pieces:
            middle, slack = (start + end) / 2, abs(end - start) - _room_needed(text, along)
            nudge = along * min(max(slack / 2, 0.0) + 1.5, abs(end - start) / 4)
            spots = [(middle - 0.6 * facing, facing), (middle + facing, facing), (middle - facing, -facing)]
            spots += [(middle + shift + way, way) for way in (facing, -facing) for shift in (nudge, -nudge)]
            canvas.exact_label(text, spots if slack > -10 else (), (middle, DOWN if facing == UP else facing))


def dimension_bar(
    canvas: Canvas,
    bar: Bar,
    places: Sequence[Value],
    side: complex,
    offset: float,
    unit_name: str,
    end_clear: float = 4.0,
) -> None:
    stations = stations_on(bar, readable(canvas, bar, places), end_clear)
    draw_chain(canvas, stations, side, dot(bar.start, side) + offset, unit_name)


def dimension_beam(
    canvas: Canvas, layout: Layout, problem: Problem, sections: bool = False, clear: float = 16
) -> None:
    """Under all else: the places of loads, and below them the spans."""
    canvas.place_labels()
    # Close under a stiffness, a length would read as the bottom of a fraction.
    lowest_label = min((box[1] for box in canvas.placer.label_boxes), default=0.0)
    level, unit_name = max(11.5 - canvas.extent[1], min(17 - lowest_label, 28.0)), problem.units.length
    divided = [
        (bar, readable(canvas, bar, load_places(problem, member, sections)))
        for member, bar in layout.bars.items()
    ]
    for bar, places in divided:
        if places:
            draw_chain(canvas, stations_on(bar, places, level), DOWN, level, unit_name)
    if any(places for _, places in divided):
        canvas.place_labels()
        level = max(level + TIER, 10 - canvas.extent[1])
    joints = problem.structure.joint
    stations = [Station(point, joints[name].x, clear) for name, point in layout.joints.items()]
    draw_chain(canvas, sorted(stations, key=lambda station: station.point.real), DOWN, level, unit_name)


def dimension_frame(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    """Bays below the frame, and storeys on the side with less standing out from it."""
    canvas.place_labels()
    left, bottom, right, _ = canvas.extent
    joints, unit_name = problem.structure.joint, problem.units.length
    xs = [point.real for point in layout.joints.values()]
    side, level = (LEFT, 7 - left) if min(xs) - left < right - max(xs) - 12 else (RIGHT, right + 7)
    lowest = min(point.imag for point in layout.joints.values())
    bays: dict[float, Station] = {}
    storeys: dict[float, Station] = {}
    for name, point in sorted(layout.joints.items(), key=lambda item: -item[1].imag):
        clear = {"free": 5.0, "fixed": 10.0}.get(problem.structure.support(name).kind, 16.0)
        bays[round(point.real, 6)] = Station(
            point, joints[name].x, clear, name in layout.pins and point.imag > lowest + 1
        )
    for name, point in sorted(layout.joints.items(), key=lambda item: dot(item[1], side)):
        storeys[round(point.imag, 6)] = Station(point, joints[name].y, 12.0)
    if len(bays) > 1:
        draw_chain(canvas, [bays[x] for x in sorted(bays)], DOWN, 11.5 - bottom, unit_name)
    if len(storeys) > 1:
        draw_chain(canvas, [storeys[y] for y in sorted(storeys)], side, level, unit_name)


def _room_needed(text: Text, along: complex) -> float:
    return (measure(text).width + 4) * abs(along.real) + 9 * abs(along.imag)
