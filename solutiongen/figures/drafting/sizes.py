"""How much of the page a figure of the whole structure takes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple, TypeAlias

from solutiongen.figures.drafting.canvas import DASHED, Canvas, fitted
from solutiongen.figures.drafting.layout import Layout, beam_layout, frame_layout, position, truss_strips
from solutiongen.figures.drafting.obstacles import bounds
from solutiongen.figures.drafting.plane import LEFT, RIGHT, UP, median, unit
from solutiongen.figures.drafting.rows import side_by_side, stacked
from solutiongen.figures.drafting.scene import FULL_WIDTH, MOST_HEIGHT, Scene
from solutiongen.model.structure import Member, Structure

HALF_WIDTH = 222.0  # two of these stand side by side
_SPANS_IN_A_STRIP = 10
_MOST_STRIPS = 5
_TRUSS_WIDTH, _TRUSS_HEIGHT = 365.0, 440.0

Painter: TypeAlias = Callable[[Canvas, Layout], None]


class Proportions(NamedTuple):
    """The structure's width in ordinary bays, and its height in ordinary storeys."""

    bays: float
    storeys: float


@lru_cache(maxsize=16)
def proportions(structure: Structure) -> Proportions:
    places = [position(joint) for joint in structure.joints]
    runs = [position(member.end) - position(member.start) for member in structure.members_and_bars]
    beams = [abs(run.real) for run in runs if abs(run.real) >= abs(run.imag)]
    columns = [abs(run.imag) for run in runs if abs(run.real) < abs(run.imag)]
    width = max(p.real for p in places) - min(p.real for p in places)
    height = max(p.imag for p in places) - min(p.imag for p in places)
    return Proportions(width / median(beams) if beams else 1.0, height / median(columns) if columns else 1.0)


def is_simple_frame(structure: Structure) -> bool:
    """Whether its diagrams can be read at half the width of the page."""
    if structure.is_truss:
        return len(structure.bars) <= 7
    bays, storeys = proportions(structure)
    on_top = sum(1 for member in structure.members if abs(float(member.dx)) >= abs(float(member.dy)))
    tips = {name for name, ends in structure.ends_at.items() if len(ends) == 1} - structure.supports.keys()
    branches = any(sum(e.far.joint.name not in tips for e in ends) > 2 for ends in structure.ends_at.values())
    one_bay = (on_top <= 2 and len(structure.members) <= 4 and not branches) or bays < 1.3
    return not structure.is_straight and one_bay and len(structure.members_and_bars) <= 6 and storeys < 2.5


def at_full_size(
    structure: Structure, paint: Painter, bay: float = 110, storey: float = 75, shortest: float = 36
) -> Scene:
    """Allows so many points for each bay and storey of a frame. A beam takes the full width.

    A truss is folded into strips sooner than have its ordinary bars under `shortest`.
    """
    if structure.is_beam:
        return _beam_scene(structure, paint)
    if structure.is_truss or len(structure.bars) > 8:
        return _truss_scene(structure, paint, max(0.66 * bay, 1.15 * shortest), shortest)
    bays, storeys = proportions(structure)
    width = 340.0 if structure.is_straight else min(340.0, bay * (bays + 0.7))
    return at_size(structure, paint, width, min(460.0, storey * (storeys + 0.45)), FULL_WIDTH)


def at_half_width(structure: Structure, paint: Painter, size: float = 1.0) -> Scene:
    height = 110.0 if proportions(structure).storeys < 1.7 else 180.0
    return at_size(structure, paint, 148.0 * size, height * size, HALF_WIDTH)


def part_of_truss(bars: Sequence[Member], paint: Painter) -> Scene:
    """Large enough for the arrows at a cut to stand clear of one another."""
    left, bottom, right, top = bounds([position(end.joint) for bar in bars for end in bar.ends])
    scale = 86 / median(float(bar.length) for bar in bars)
    width, height = min(_TRUSS_WIDTH, scale * (right - left)), min(210.0, scale * (top - bottom))

    def drawn_at(size: float) -> Canvas:
        canvas = Canvas()
        paint(canvas, frame_layout(bars, size * width or 1.0, size * height or 1.0))
        return canvas

    return fitted(drawn_at)


def at_size(structure: Structure, paint: Painter, width: float, height: float, most_width: float) -> Scene:
    def drawn_at(size: float) -> Canvas:
        canvas = Canvas(most_width)
        members = structure.members_and_bars
        paint(canvas, frame_layout(members, size * width, size * height, structure.joints))
        return canvas

    return fitted(drawn_at, most_width)


def _truss_scene(structure: Structure, paint: Painter, usual: float, shortest: float) -> Scene:
    left, bottom, right, top = bounds([position(joint) for joint in structure.joints])
    wide, tall = right - left, top - bottom
    lengths = sorted(float(member.length) for member in structure.members_and_bars)
    ordinary = lengths[len(lengths) // 3]
    axis, long, room = (RIGHT, wide, _TRUSS_WIDTH) if wide >= tall else (UP, tall, _TRUSS_HEIGHT)
    for count in range(min(_MOST_STRIPS, ceil(0.9 * shortest * long / ordinary / room)), 1, -1):
        layouts = truss_strips(structure, axis, count, room, usual / ordinary)
        scenes = [_truss_strip(structure, layout, paint) for layout in layouts]
        scene = stacked(scenes) if axis == RIGHT else side_by_side(scenes, FULL_WIDTH)
        if scene.height <= MOST_HEIGHT and scene.width <= FULL_WIDTH:
            return scene
    scale = max(usual / ordinary, 1.8 * usual / long)
    width, height = min(_TRUSS_WIDTH, scale * wide), min(_TRUSS_HEIGHT, scale * tall)
    return at_size(structure, paint, width or 1.0, height or 1.0, FULL_WIDTH)


def _truss_strip(structure: Structure, layout: Layout, paint: Painter) -> Scene:
    canvas = Canvas()
    for member in structure.members_and_bars:
        for end in member.ends if member not in layout.bars else ():
            if (point := layout.joints.get(end.joint.name)) is not None:
                onward = unit(position(end.far.joint) - position(end.joint))
                canvas.line([point, point + 13 * onward], DASHED)
                layout.spokes[end.joint.name].append(onward)
                layout.taken[end.joint.name].append(onward)
    paint(canvas, layout)
    return canvas.scene()


def _beam_scene(structure: Structure, paint: Painter) -> Scene:
    """A beam of many spans is folded into strips, each of which repeats the last joint of the one before."""
    spans = len(structure.members)
    count = min(_MOST_STRIPS, ceil(spans / _SPANS_IN_A_STRIP))
    while True:
        cuts = [round(spans * index / count) for index in range(count + 1)]
        scene = stacked([_strip(structure, start, stop, paint) for start, stop in pairwise(cuts)])
        if scene.height <= MOST_HEIGHT or count == 1:
            return scene
        count -= 1


def _strip(structure: Structure, start: int, stop: int, paint: Painter) -> Scene:
    canvas, members = Canvas.full_width(), structure.members[start:stop]
    layout = beam_layout(members)
    layout.is_strip = len(members) < len(structure.members)
    for joint, onward, goes_on in (
        (members[0].start.name, LEFT, start > 0),
        (members[-1].end.name, RIGHT, stop < len(structure.members)),
    ):
        if goes_on:
            canvas.line(
                [layout.joints[joint], layout.joints[joint] + 15 * onward], DASHED._replace(width=1.0)
            )
            layout.spokes[joint].append(onward)
            layout.taken[joint].append(onward)
    if start:
        layout.own_joints.remove(members[0].start.name)
    paint(canvas, layout)
    return canvas.scene()
