"""The bare structure, with a numbered arrow for each way that a joint can move."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import DIAGONALS, DOWN, UP, crowding, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.arrows import arrow, curved_arrow
from solutiongen.figures.symbols.members import draw_hinges, name_joints
from solutiongen.working.expression import Letter
from solutiongen.working.numbering import NumberedArrow, NumberedFreedoms
from solutiongen.working.text import Text

_MEMBER, _BAR = Pen(2.6, stroke=0.68), Pen(1.4, stroke=0.62)  # pale, as the arrows lie over them
_ARROW = Pen(0.8)
_REACH, _RADIUS = 23.0, 10.0


def draw(figure: NumberedFreedoms) -> Scene:
    structure = figure.problem.structure
    return at_full_size(
        structure, partial(_paint, figure), bay=100, storey=70, shortest=40 if figure.listed else 62
    )


def _paint(figure: NumberedFreedoms, canvas: Canvas, layout: Layout) -> None:
    structure = figure.problem.structure
    for member, bar in layout.bars.items():
        canvas.line([bar.start, bar.end], _BAR if member.is_bar else _MEMBER)
    for joint in layout.own_joints:
        own = [one for one in figure.arrows if one.joint == joint]
        if figure.listed and all(one.way in ((1, 0), (0, 1)) for one in own):
            _list_numbers(canvas, layout, joint, own)
        else:
            _draw_arrows(canvas, layout, joint, own, figure.clockwise)
    draw_hinges(canvas, layout, structure)
    name_joints(canvas, layout, rank=2)


def _number(one: NumberedArrow, layout: Layout) -> Text:
    """As a d with a subscript where a bare number could be taken for a joint's name."""
    name = Letter("d", one.code) if any(map(str.isdigit, layout.joints)) else one.code
    return (name,) if one.free else ("(", name, ")")


def _list_numbers(canvas: Canvas, layout: Layout, joint: str, own: list[NumberedArrow]) -> None:
    """Its number to the right, and then its number upward."""
    own = sorted(own, key=lambda one: one.way != (1, 0))
    ways = sorted((UP, DOWN, *DIAGONALS), key=lambda way: round(crowding(way, layout.taken[joint]), 2))
    spots = [(layout.joints[joint] + gap * way, way) for way in ways for gap in (2.0, 10.0)]
    numbers = [part for one in own for part in (", ", *_number(one, layout))]
    canvas.label(tuple(numbers[1:]), spots, rank=0)
    layout.taken[joint].append(ways[0])


def _draw_arrows(
    canvas: Canvas, layout: Layout, joint: str, own: list[NumberedArrow], clockwise: bool
) -> None:
    point, taken = layout.joints[joint], layout.taken[joint]
    reach = min(_REACH, max(14.0, 0.42 * layout.shortest_at.get(joint, 60.0)))
    for one in own:
        if one.way:
            way = complex(*one.way)
            tip = point + reach * way
            arrow(canvas, point, tip, _ARROW, 5.0)
            sides = sorted(
                (way * 1j, way * -1j),
                key=lambda side: crowding(unit(side + 2 * way), taken) - 0.01 * side.imag,
            )
            beside = [(tip - 2 * way + 1.5 * side, side) for side in sides]
            ahead = [(tip, way)] if crowding(way, layout.spokes[joint]) < 0.9 else []
            canvas.label(_number(one, layout), ahead + beside, rank=0)
            taken.append(way)
    for one in own:
        if not one.way:
            corners = (UP - 1, DOWN - 1, DOWN + 1, UP + 1)
            facing = min(map(unit, corners), key=lambda way: round(crowding(way, taken), 2))
            facing = UP if layout.is_level and len(own) == 1 else unit(UP - 1) if layout.is_level else facing
            canvas.label(
                _number(one, layout), curved_arrow(canvas, point, facing, clockwise, 170, _RADIUS), rank=0
            )
            taken.append(facing)
