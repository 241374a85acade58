"""What acts where a member or bar is cut through: axial force, shear and moment."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import THIN, Canvas
from solutiongen.figures.drafting.plane import dot, unit
from solutiongen.figures.symbols.arrows import arrow, curved_arrow, spots_round
from solutiongen.working.illustrations import Cut
from solutiongen.working.text import Text

_SHEAR = 8.5  # half the length of its arrow
_HYPOTENUSE = 15.0


def draw_cut(
    canvas: Canvas,
    cut: Cut,
    face: complex,
    along: complex,
    open_side: complex,
    length: float,
    beside: bool = False,
) -> None:
    """The arrows stand one beyond another from `face`. Labels go toward `open_side` where they can.

    The axial force is labelled beyond its arrow, unless `beside`.
    """
    side = along * 1j if dot(along * 1j, open_side) >= 0 else along * -1j
    reach = face
    if cut.shear:
        reach += 3.5 * along
        heading = complex(*cut.shear_direction)
        arrow(canvas, reach - _SHEAR * heading, reach + _SHEAR * heading, size=4.8)
        ends = [(reach + _SHEAR * way, way) for way in (side, -side)]
        canvas.label(cut.shear, [*ends, *((end, unit(way + along)) for end, way in ends)], rank=0)
    if cut.moment:
        centre = reach + (5.0 if cut.shear else -3.0) * along  # its ends stand clear of the shear's
        spots = curved_arrow(canvas, centre, along, cut.clockwise, 130, 9.5)
        if cut.axial:
            spots = [(centre + 7 * (along + way), unit(way + 0.6 * along)) for way in (-side, side)]
        canvas.label(cut.moment, spots)
        reach = centre + 9.5 * along
    if cut.axial:
        near, far = reach + 2.5 * along, reach + (2.5 + length) * along
        arrow(canvas, *((far, near) if cut.pushes else (near, far)), size=5.0)
        spots = spots_round(far, along, side)
        if beside:
            spots = [
                (far - back * along + 1.5 * way, way) for way in (side, -side) for back in (3, 9)
            ] + spots
        canvas.label(cut.axial, spots, rank=0)
        if cut.slope:
            middle = (far - 9 * along) if cut.pushes else far - (5 + _HYPOTENUSE / 2) * along
            draw_slope(canvas, middle, along, -side if cut.shear else side, cut.slope)


def draw_slope(
    canvas: Canvas, middle: complex, along: complex, side: complex, sides: tuple[Text, ...]
) -> None:
    """A right triangle whose hypotenuse lies on a line, with its run, rise and hypotenuse."""
    start, end = middle - along * _HYPOTENUSE / 2, middle + along * _HYPOTENUSE / 2
    corners = complex(end.real, start.imag), complex(start.real, end.imag)
    corner = max(corners, key=lambda point: dot(point - middle, side))
    canvas.line([start, corner, end], THIN)
    level, upright = (start, end) if corner == corners[0] else (end, start)
    out = unit(corner - upright), unit(corner - level)
    across = along * 1j if dot(along * 1j, side) < 0 else along * -1j
    places = ((level + corner) / 2, out[0]), ((upright + corner) / 2, out[1]), (middle, across)
    for text, (point, way) in zip(sides, places, strict=False):
        canvas.label(
            text,
            [(point + shift, way) for shift in (-0.6 * way, 0, 2 * unit(corner - middle), 2 * way)],
            rank=0,
        )
