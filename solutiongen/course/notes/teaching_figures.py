"""The figures that go with the theory. They hold letters only; their captions are in the templates."""

from __future__ import annotations

import cmath
from collections.abc import Callable
from functools import partial

from solutiongen.course.notes.algebra import LETTERS
from solutiongen.course.notes.pad import Pad, Words, bent, curve
from solutiongen.figures.arrows import arrow
from solutiongen.figures.canvas import DASHED, GUIDE, HAIRLINE, INK, THIN, Pen
from solutiongen.figures.plane import DOWN, LEFT, RIGHT, UP, arc, circle
from solutiongen.figures.scene import Scene
from solutiongen.model.style import Style
from solutiongen.working.expression import Letter, signed

_BLOCK = Pen(0.9, fill=0.94, closed=True)
_V = Letter("V")


def teaching_figure(name: str, style: Style) -> Scene:
    pad = Pad(style)
    FIGURES[name](pad)
    return pad.scene()


def shape_figure(height: Callable[[float], float], style: Style) -> Scene:
    """The figure under a curve whose greatest height is 1."""
    pad = Pad(style)
    pad.diagram(curve(0j, 60, lambda t: 22 * float(height(t))), 0)
    return pad.scene()


def _angle(pad: Pad, corner: complex, first: complex, second: complex, radius: float, name: Words) -> None:
    """The angle between two directions, named just outside its arc."""
    sweep = cmath.phase(second / first)
    points = arc(corner, radius, cmath.phase(first), sweep)
    pad.line(points, THIN)
    middle = cmath.rect(1, cmath.phase(first) + sweep / 2)
    pad.label(name, corner + radius * middle, middle)


def _end_moments(pad: Pad) -> None:
    pad.line([0j, 110 + 0j])
    for point, outward, name in ((0j, LEFT, "AB"), (110 + 0j, RIGHT, "BA")):
        pad.end_moment(point, outward, Letter("M", name))
        pad.label(name[0], point - 4 * outward - 1j, DOWN)


def _slice(pad: Pad, loaded: bool) -> None:
    """A short piece of beam, with the shear and the moment on each face in their positive senses."""
    sagging = pad.style.sagging > 0
    pad.line([-14j, 44 - 14j, 44 + 14j, 14j], _BLOCK)
    pad.force(-6 - 13j, -6 + 13j, _V)
    arrow(pad.canvas, 50 + 13j, 50 - 13j, size=4.8)
    pad.label(_V + Letter("dV") if loaded else _V, 50 - 14j, DOWN + RIGHT * loaded)
    pad.couple(-8 + 0j, LEFT, sagging, LETTERS.M, 13)
    pad.couple(52 + 0j, RIGHT, not sagging, LETTERS.M + Letter("dM") if loaded else LETTERS.M, 13)
    if loaded:
        pad.spread(14j, 44, lambda _: 11)
        pad.label(LETTERS.w, 22 + 26j)
        pad.dimension(-20j, 44 - 20j, Letter("dx"))


def _load_shear_moment(pad: Pad) -> None:
    """Three simple spans, each over its shear and moment diagrams."""
    span, side = 104.0, pad.sagging_side
    axis = -86.0 - 9 * side
    for left in (0j, 146 + 0j, 292 + 0j):
        pad.line([left, left + span])
        pad.support("pin", left, RIGHT)
        pad.support("roller", left + span, LEFT)
    pad.spread(0j, span, lambda _: 10)
    pad.label(LETTERS.w, span / 2 + 11j)
    pad.diagram([-28j, span - 56j], -42)
    pad.moments(axis * 1j, span, lambda t: 96 * t * (1 - t))

    foot = 146 + span / 3
    pad.force(foot + 18j, foot + 1j, LETTERS.P, RIGHT)
    pad.diagram([146 - 26j, foot - 26j, foot - 50j, 146 + span - 50j], -42)
    pad.diagram([complex(146, axis), complex(foot, axis + 24 * side), complex(146 + span, axis)], axis)

    foot = 292 + span / 2
    pad.couple(foot + 2j, UP, True, Letter("C"))
    pad.diagram([292 - 52j, 292 + span - 52j], -42)
    jump = [complex(foot, axis - 13 * side), complex(foot, axis + 13 * side)]
    pad.diagram([complex(292, axis), *jump, complex(292 + span, axis)], axis)
    pad.label(_V, -8 - 42j, LEFT)
    pad.label(LETTERS.M, complex(-8, axis), LEFT)


def _tangents(pad: Pad) -> None:
    """A sagging length AB with the tangents at its ends, over its curvature diagram."""
    span, first, second = 200.0, 0.27, -0.33
    end = complex(span)
    pad.line(bent(0j, end, first, second))
    pad.line([0j, span * complex(1, -first)], DASHED)
    crossing = span * -second / (first - second) * complex(1, -first)
    pad.line([end, crossing], DASHED)
    _angle(pad, crossing, complex(1, -first), end - crossing, 26, Letter("theta", "A") - Letter("theta", "B"))
    pad.dimension(end + 7, span * complex(1, -first) + 7, Letter("t", "BA"), RIGHT)
    pad.label("A", 0j, UP)
    pad.label("B", end, UP)
    axis = -80.0 - 14 * pad.sagging_side
    pad.moments(axis * 1j, span, lambda t: 17 + 10 * t)
    centroid = complex(span * (17 / 2 + 10 / 3) / 22, axis + 11 * pad.sagging_side)
    pad.canvas.symbol([circle(centroid, 1.2)], INK)
    pad.label(Letter("A"), centroid - 2, LEFT)
    pad.label(LETTERS.M, complex(-2, axis), LEFT)
    pad.dimension(-104j, centroid.real - 104j, Letter("xbar"))
    pad.dimension(centroid.real - 104j, span - 104j, LETTERS.L - Letter("xbar"))
    pad.line([centroid, centroid.real - 104j], GUIDE)


def _free_and_fixing(pad: Pad) -> None:
    """A clamped span as the sum of a simple span and a pair of end moments."""
    span, side = 96.0, pad.sagging_side
    axis = -48.0 - 5 * side
    shapes: list[Callable[[float], float]] = [
        lambda t: 120 * t * (1 - t) - 20,
        lambda t: 120 * t * (1 - t),
        lambda _: -20,
    ]
    for place, shape in enumerate(shapes):
        left = 150.0 * place + 0j
        pad.line([left, left + span])
        pad.support("pin" if place else "fixed", left, RIGHT)
        pad.support("roller" if place else "fixed", left + span, LEFT)
        outline = pad.moments(left + axis * 1j, span, shape)
        if place < 2:
            pad.spread(left, span, lambda _: 9)
            pad.label("=+"[place], left + span + 20 - 22j, RIGHT)
        if place == 1:
            pad.label(Letter("M", "0"), left + span / 2 + axis * 1j + 6j * side, UP * side)
    pad.couple(left - 2, LEFT, False, ())
    pad.couple(left + span + 2, RIGHT, True, ())
    pad.label(Letter("m", "A"), outline[0], LEFT)
    pad.label(Letter("m", "B"), outline[-1], RIGHT)


def _turned_end(pad: Pad, far_support: str, far_slope: float) -> None:
    """A turns in the positive sense, and B by `far_slope` times as much."""
    slope, end = 0.36 * pad.style.clockwise, 120 + 0j
    pad.line([0j, end], HAIRLINE)
    pad.line(bent(0j, end, slope, slope * far_slope))
    pad.support("pin", 0j, RIGHT)
    pad.support(far_support, end, LEFT)
    pad.turned_tangent(0j, RIGHT, slope, 46)
    pad.end_moment(0j, LEFT, Letter("M", "AB"))
    if far_slope != -0.5:
        pad.end_moment(end, RIGHT, Letter("M", "BA"))
    pad.label("A", -10j, DOWN)
    pad.label("B", end - 10j, DOWN)


def _joint(pad: Pad) -> None:
    """Three members turning together at B."""
    slope = 0.3 * pad.style.clockwise
    for far, name, kind in ((-90 + 0j, "A", "fixed"), (100 + 0j, "C", "roller"), (-62j, "D", "fixed")):
        pad.line([0j, far], HAIRLINE)
        pad.line(bent(0j, far, slope, -slope / 2 if kind == "roller" else 0))
        pad.support(kind, far, -far)
        pad.label(name, *((far + 11, RIGHT) if name == "D" else (far + 10j, UP)))
    pad.couple(4j, UP, slope > 0, LETTERS.M, 12)
    pad.label("B", 4 * pad.style.clockwise * (-1 - 1.5j), complex(-pad.style.clockwise, -1))


def _two_spans(pad: Pad) -> None:
    """Two neighbouring spans, their free moment diagrams, and the moments over the supports."""
    places, side = (0.0, 170.0, 300.0), pad.sagging_side
    pad.line([-16 + 0j, 316 + 0j])
    pad.spread(0j, 170, lambda _: 9)
    pad.force(215 + 20j, 215 + 1j, ())
    free, fixing = -52.0 - 14 * side, -110.0 + 12 * side
    pad.moments(free * 1j, 170, lambda t: 112 * t * (1 - t))
    pad.diagram([complex(170, free), complex(215, free + 26 * side), complex(300, free)], free)
    for number, start, centroid in (("1", 0.0, 85.0), ("2", 170.0, 170 + 175 / 3)):
        point = complex(centroid, free + 9 * side)
        pad.canvas.symbol([circle(point, 1.2)], INK)
        pad.label(Letter("A", number), point - 1, LEFT)
        pad.dimension(start - 73j, centroid - 73j, Letter("xbar", number))
    tops = [complex(place, fixing - depth * side) for place, depth in zip(places, (12, 24, 8), strict=True)]
    pad.diagram(tops, fixing)
    pad.line([tops[1], complex(170, fixing)], THIN)
    for place, name, top, way in zip(places, "ABC", tops, (LEFT, DOWN * side, RIGHT), strict=True):
        pad.support("roller", place + 0j, RIGHT)
        pad.label(name, place + 7 - 7j, RIGHT)
        pad.label(Letter("m", name), top, way)
    pad.dimension(-20j, 170 - 20j, Letter("L", "1"))
    pad.dimension(170 - 20j, 300 - 20j, Letter("L", "2"))


def _moved_member(pad: Pad) -> None:
    """Both ends and the chord turned in the positive sense."""
    sense = pad.style.clockwise
    end = complex(260, -42 * sense)
    first, second = complex(1, -0.58 * sense), complex(1, -0.5 * sense)
    chord = cmath.phase(end)
    pad.line([0j, 260 + 0j], HAIRLINE)
    pad.line([0j, end], DASHED)
    pad.line(bent(0j, end, chord - cmath.phase(first), chord - cmath.phase(second)))
    pad.line([0j, 66 * first], THIN)
    pad.line([end, end + 52 * second], THIN)
    pad.line([end, end + 66], HAIRLINE)
    pad.line(arc(0j, 52, 0, cmath.phase(first)), THIN)
    pad.label(Letter("theta", "A"), 52 * cmath.rect(1, cmath.phase(first)), complex(-0.5, -sense))
    _angle(pad, end, RIGHT, second, 40, Letter("theta", "B"))
    _angle(pad, 0j, RIGHT, end, 118, Letter("psi"))
    pad.dimension(340 + 0j, end + 80, signed(sense, LETTERS.Delta), RIGHT)
    pad.line([260 + 0j, 340 + 0j], GUIDE)
    pad.end_moment(0j, LEFT, Letter("M", "AB"))
    pad.couple(end, UP * sense, sense > 0, Letter("M", "BA"), 12)
    pad.label("A", 4 + 1j * sense, UP * sense)
    pad.label("B", end - 2j * sense, DOWN * sense)


def _portal(pad: Pad, left: float, lean: float) -> tuple[complex, complex]:
    tops = complex(left + lean, 60), complex(left + lean + 76, 60)
    for foot, top in zip((left + 0j, left + 76 + 0j), tops, strict=True):
        pad.line(bent(foot, top, -lean / 60, -lean / 60))
        pad.support("fixed", foot, UP)
    pad.line(tops)
    return tops


def _held_and_swayed(pad: Pad) -> None:
    for left in (0.0, 146.0):
        knee, far_knee = _portal(pad, left, 0)
        pad.force(knee - 22, knee - 1, LETTERS.P, UP)
        pad.spread(knee, 76, lambda _: 8)
    arrow(pad.canvas, far_knee + 2, far_knee + 22, size=4.8)
    pad.label(Letter("R"), far_knee + 16 + 2j)
    for name, point, way in (
        ("A", 2 + 7j, RIGHT),
        ("B", 2 + 53j, RIGHT),
        ("C", 74 + 53j, LEFT),
        ("D", 74 + 7j, LEFT),
    ):
        pad.label(name, point, way)
    pad.label("=", 104 + 28j, RIGHT)
    pad.label(("+ ", Letter("C"), " ×"), 248 + 28j, RIGHT)
    pad.line([300 + 0j, 300 + 60j, 376 + 60j, 376 + 0j], GUIDE)
    knee, far_knee = _portal(pad, 300, 15)
    arrow(pad.canvas, far_knee + 2, far_knee + 22, size=4.8)
    pad.label(Letter("R", "", "'"), far_knee + 16 + 2j)
    pad.dimension(300 + 66j, knee + 6j, LETTERS.Delta, UP)


def _storey(pad: Pad) -> None:
    """The beam and the columns cut apart, with the horizontal forces between them."""
    pad.line([92j, 130 + 92j])
    pad.force(-26 + 92j, -2 + 92j, LETTERS.P)
    arrow(pad.canvas, 132 + 92j, 156 + 92j, size=4.8)
    pad.label(Letter("R"), 156 + 92j, RIGHT)
    for left, number, member in ((0j, "1", "AB"), (130 + 0j, "2", "DC")):
        push = Letter("F", number)
        pad.line([left, left + 52j])
        pad.force(left - 11 + 85j, left + 11 + 85j, push, LEFT + 0.2 * DOWN)
        pad.force(left + 26 + 50j, left + 3 + 50j, push)
        pad.force(left - 26 + 2j, left - 3 + 2j, push)
        pad.couple(left + 54j, UP, pad.style.clockwise > 0, ())
        pad.label(Letter("M", member[::-1]), left - 11 + 60j, LEFT)
        pad.couple(left - 2j, DOWN, pad.style.clockwise > 0, ())
        pad.label(Letter("M", member), left + 11 - 8j, RIGHT)
        pad.label(Letter("h", number), left + 1 + 26j, RIGHT)


FIGURES: dict[str, Callable[[Pad], None]] = {
    "end-moments": _end_moments,
    "positive-slice": partial(_slice, loaded=False),
    "loaded-slice": partial(_slice, loaded=True),
    "load-shear-moment": _load_shear_moment,
    "tangents": _tangents,
    "free-and-fixing": _free_and_fixing,
    "fixed": partial(_turned_end, far_support="fixed", far_slope=0),
    "pinned": partial(_turned_end, far_support="roller", far_slope=-0.5),
    "symmetric": partial(_turned_end, far_support="roller", far_slope=-1),
    "antisymmetric": partial(_turned_end, far_support="roller", far_slope=1),
    "joint": _joint,
    "two-spans": _two_spans,
    "moved-member": _moved_member,
    "held-and-swayed": _held_and_swayed,
    "storey": _storey,
}
