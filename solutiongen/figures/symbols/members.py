"""The structure itself: members, hinges, joint names, and the guides under a beam."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import lru_cache

from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HOLLOW, MEMBER, Canvas, Pen
from solutiongen.figures.drafting.layout import Bar, Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.placing import Spot
from solutiongen.figures.drafting.plane import (
    AXES,
    DIAGONALS,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    circle,
    crowding,
    dot,
    unit,
)
from solutiongen.model.structure import Member, Structure
from solutiongen.working.illustrations import Vector
from solutiongen.working.text import Text

_SHARES = (0.5, 0.38, 0.62, 0.26, 0.74)
BAR = Pen(0.8)
_FAINT = Pen(0.5, stroke=0.45)


def draw_members(canvas: Canvas, layout: Layout, pen: Pen = MEMBER, faint: Collection[Member] = ()) -> None:
    runs: list[list[complex]] = []
    for bar in layout.bars.values():
        canvas.keep_off((bar.start, bar.end), solid=False)
        if bar.member in faint:
            canvas.paint([[bar.start, bar.end]], _FAINT)
            continue
        if bar.member.is_bar:
            canvas.yielding_line(bar.start, bar.end, pen._replace(width=min(pen.width, BAR.width)))
            continue
        # One run round a corner gives it a clean mitre.
        if runs and runs[-1][-1] == bar.start and dot(runs[-1][-1] - runs[-1][-2], bar.along) > -1e-6:
            runs[-1].append(bar.end)
        else:
            runs.append([bar.start, bar.end])
    canvas.paint(runs, pen)


def draw_hinges(canvas: Canvas, layout: Layout, structure: Structure, size: float = 1.0) -> None:
    centres = []
    for member, bar in layout.bars.items():
        for hinged, joint, inward in (
            (member.start_hinged, member.start.name, bar.along),
            (member.end_hinged, member.end.name, -bar.along),
        ):
            if hinged:
                others_rigid = structure.rigid_ends_at(joint)
                centres.append(layout.joints[joint] + (4.2 * size * inward if others_rigid else 0))
    for centre in dict.fromkeys(centres):
        canvas.symbol([circle(centre, 2.4 * size)], HOLLOW)


def name_joints(canvas: Canvas, layout: Layout, rank: int = 0) -> None:
    for joint in layout.joints:
        spots = _under_beam(layout, joint) if layout.is_level else _round_joint(layout, joint)
        canvas.label((joint,), spots, rank)


def beside(bar: Bar, side: complex, offset: float = 0.8) -> list[Spot]:
    """Spots along a bar, from its middle outward, on that side first."""
    return [(bar.share(share) + offset * way, way) for way in (side, -side) for share in _SHARES]


def label_bar(canvas: Canvas, bar: Bar, text: Text, side: complex) -> bool:
    """Beside a level bar, and in a gap in any other. False if it has no room there."""
    canvas.place_labels()  # the names of its joints have fewer places to go
    if abs(bar.along.imag) < 0.2:
        spots = [(bar.share(share) + 0.3 * way, way) for way in (side, -side) for share in _SHARES[:3]]
        if measure(text).width < bar.length - 8 and canvas.label_now(text, spots):
            return True
    return canvas.label_through(text, bar.start, bar.end)


def label_member(canvas: Canvas, bar: Bar, text: Text, side: complex) -> Text:
    """What finds no room on a bar is given back, to be said in a note."""
    if not bar.member.is_bar:
        canvas.label(text, beside(bar, side), rank=2)
    elif text and not label_bar(canvas, bar, text, side):
        return f"{bar.member.name}: ", *text
    return ()


def draw_guides(canvas: Canvas, layout: Layout, above: bool = True, below: bool = True) -> None:
    """Faint lines through a beam's joints, to the edges of the figure, once all else is drawn."""
    canvas.place_labels()
    _, bottom, _, top = canvas.extent
    for point in layout.joints.values():
        ends = complex(point.real, bottom if below else 0), complex(point.real, top if above else 0)
        canvas.yielding_line(*ends, GUIDE)


def _under_beam(layout: Layout, joint: str) -> list[Spot]:
    """Level with one another, to the side of the support."""
    point, taken = layout.joints[joint], layout.taken[joint]
    first = LEFT if crowding(LEFT, layout.spokes[joint]) < 0.5 else RIGHT
    row = point - 5.7j
    spots = [(row + gap * side, side) for side in (first, -first) for gap in (3.0, 5.5)]
    if len(taken) == len(layout.spokes[joint]):
        spots.insert(0, (point - 0.3j, DOWN))
    return [*spots, (point + 0.5j, UP), (point + 1j, unit(UP + first)), (point + 14 * DOWN, DOWN)]


def _round_joint(layout: Layout, joint: str) -> list[Spot]:
    point, taken = layout.joints[joint], layout.taken[joint]
    return list(_round(point, tuple(taken), layout.centre))


@lru_cache(maxsize=512)
def _round(point: complex, taken: tuple[complex, ...], centre: complex) -> tuple[Spot, ...]:
    outward = unit(point - centre)
    ways = sorted((*DIAGONALS, *AXES), key=lambda way: crowding(way, taken) - 0.1 * dot(way, outward))
    return tuple([(point + gap * way, way) for gap in (1.0, 5.0, 10.0) for way in ways[:6]])


_MOVED = DASHED._replace(width=0.9)


def draw_chords(
    canvas: Canvas, layout: Layout, movements: Mapping[str, Vector], reach: float
) -> dict[str, complex]:
    """Gives the joints' new places."""
    greatest = max([abs(complex(*move)) for move in movements.values()], default=0.0)
    scale = min(reach, max(8.0, 0.3 * layout.usual_length)) / greatest if greatest else 0.0
    moved = {
        j: point + scale * complex(*movements[j]) for j, point in layout.joints.items() if j in movements
    }
    for member, bar in layout.bars.items():
        if member.start.name in moved and member.end.name in moved:
            chord = [moved[member.start.name], moved[member.end.name]]
            if chord != [bar.start, bar.end]:
                canvas.line(chord, _MOVED)
    return moved
