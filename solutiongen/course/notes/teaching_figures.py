"""The figures that go with the theory. They hold letters only; their captions are in the templates."""

from __future__ import annotations

import cmath
from collections.abc import Callable
from functools import partial

from solutiongen.course.notes.algebra import LETTERS
from solutiongen.course.notes.influence_figures import INFLUENCE_FIGURES
from solutiongen.course.notes.sketch import Sketch, Words, bent, curve
from solutiongen.course.notes.sway_figures import SWAY_FIGURES
from solutiongen.course.notes.truss_figures import TRUSS_FIGURES
from solutiongen.course.notes.work_figures import WORK_FIGURES
from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HAIRLINE, INK, THIN, Pen
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, arc, circle
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.model.style import Style
from solutiongen.working.expression import Letter, signed

_BLOCK = Pen(0.9, fill=0.94, closed=True)
_V = Letter("V")


def teaching_figure(name: str, style: Style) -> Scene:
    sketch = Sketch(style)
    FIGURES[name](sketch)
    return sketch.scene()


def shape_figure(height: Callable[[float], float], style: Style) -> Scene:
    """The figure under a curve whose greatest height is 1."""
    sketch = Sketch(style)
    sketch.diagram(curve(0j, 60, lambda t: 22 * float(height(t))), 0)
    return sketch.scene()


def _angle(
    sketch: Sketch, corner: complex, first: complex, second: complex, radius: float, name: Words
) -> None:
    """The angle between two directions, named just outside its arc."""
    sweep = cmath.phase(second / first)
    points = arc(corner, radius, cmath.phase(first), sweep)
    sketch.line(points, THIN)
    middle = cmath.rect(1, cmath.phase(first) + sweep / 2)
    sketch.label(name, corner + radius * middle, middle)


def _end_moments(sketch: Sketch) -> None:
    sketch.line([0j, 110 + 0j])
    for point, outward, name in ((0j, LEFT, "AB"), (110 + 0j, RIGHT, "BA")):
        sketch.end_moment(point, outward, Letter("M", name))
        sketch.label(name[0], point - 4 * outward - 1j, DOWN)


def _slice(sketch: Sketch, loaded: bool) -> None:
    """A short piece of beam, with the shear and the moment on each face in their positive senses."""
    sagging = sketch.style.sagging > 0
    sketch.line([-14j, 44 - 14j, 44 + 14j, 14j], _BLOCK)
    sketch.force(-6 - 13j, -6 + 13j, _V)
    arrow(sketch.canvas, 50 + 13j, 50 - 13j, size=4.8)
    sketch.label(_V + Letter("dV") if loaded else _V, 50 - 14j, DOWN + RIGHT * loaded)
    sketch.couple(-8 + 0j, LEFT, sagging, LETTERS.M, 13)
    sketch.couple(52 + 0j, RIGHT, not sagging, LETTERS.M + Letter("dM") if loaded else LETTERS.M, 13)
    if loaded:
        sketch.spread(14j, 44, lambda _: 11)
        sketch.label(LETTERS.w, 22 + 26j)
        sketch.dimension(-20j, 44 - 20j, Letter("dx"))


def _load_shear_moment(sketch: Sketch, couple: Words) -> None:
    """Three simple spans, each over its shear and moment diagrams."""
    span, side = 104.0, sketch.sagging_side
    axis = -86.0 - 9 * side
    for left in (0j, 146 + 0j, 292 + 0j):
        sketch.line([left, left + span])
        sketch.support("pin", left, RIGHT)
        sketch.support("roller", left + span, LEFT)
    sketch.spread(0j, span, lambda _: 10)
    sketch.label(LETTERS.w, span / 2 + 11j)
    sketch.diagram([-28j, span - 56j], -42)
    sketch.moments(axis * 1j, span, lambda t: 96 * t * (1 - t))

    foot = 146 + span / 3
    sketch.force(foot + 18j, foot + 1j, LETTERS.P, RIGHT)
    sketch.diagram([146 - 26j, foot - 26j, foot - 50j, 146 + span - 50j], -42)
    sketch.diagram([complex(146, axis), complex(foot, axis + 24 * side), complex(146 + span, axis)], axis)

    foot = 292 + span / 2
    sketch.couple(foot + 2j, UP, True, couple)
    sketch.diagram([292 - 52j, 292 + span - 52j], -42)
    jump = [complex(foot, axis - 13 * side), complex(foot, axis + 13 * side)]
    sketch.diagram([complex(292, axis), *jump, complex(292 + span, axis)], axis)
    sketch.label(_V, -8 - 42j, LEFT)
    sketch.label(LETTERS.M, complex(-8, axis), LEFT)


def _tangents(sketch: Sketch) -> None:
    """A sagging length AB with the tangents at its ends, over its curvature diagram."""
    span, first, second = 200.0, 0.27, -0.33
    end = complex(span)
    sketch.line(bent(0j, end, first, second))
    sketch.line([0j, span * complex(1, -first)], DASHED)
    crossing = span * -second / (first - second) * complex(1, -first)
    sketch.line([end, crossing], DASHED)
    _angle(
        sketch, crossing, complex(1, -first), end - crossing, 26, Letter("theta", "A") - Letter("theta", "B")
    )
    sketch.dimension(end + 7, span * complex(1, -first) + 7, Letter("t", "B/A"), RIGHT)
    sketch.label("A", 0j, UP)
    sketch.label("B", end, UP)
    axis = -80.0 - 14 * sketch.sagging_side
    sketch.moments(axis * 1j, span, lambda t: 17 + 10 * t)
    centroid = complex(span * (17 / 2 + 10 / 3) / 22, axis + 11 * sketch.sagging_side)
    sketch.canvas.symbol([circle(centroid, 1.2)], INK)
    sketch.label(Letter("A"), centroid - 2, LEFT)
    sketch.label(LETTERS.M, complex(-2, axis), LEFT)
    sketch.dimension(-104j, centroid.real - 104j, Letter("xbar"))
    sketch.dimension(centroid.real - 104j, span - 104j, LETTERS.L - Letter("xbar"))
    sketch.line([centroid, centroid.real - 104j], GUIDE)


def _free_and_fixing(sketch: Sketch) -> None:
    """A clamped span as the sum of a simple span and a pair of end moments."""
    span, side = 96.0, sketch.sagging_side
    axis = -48.0 - 5 * side
    shapes: list[Callable[[float], float]] = [
        lambda t: 120 * t * (1 - t) - 20,
        lambda t: 120 * t * (1 - t),
        lambda _: -20,
    ]
    for place, shape in enumerate(shapes):
        left = 150.0 * place + 0j
        sketch.line([left, left + span])
        sketch.support("pin" if place else "fixed", left, RIGHT)
        sketch.support("roller" if place else "fixed", left + span, LEFT)
        outline = sketch.moments(left + axis * 1j, span, shape)
        if place < 2:
            sketch.spread(left, span, lambda _: 9)
            sketch.label("=+"[place], left + span + 20 - 22j, RIGHT)
        if place == 1:
            sketch.label(Letter("M", "0"), left + span / 2 + axis * 1j + 6j * side, UP * side)
    sketch.couple(left - 2, LEFT, False, ())
    sketch.couple(left + span + 2, RIGHT, True, ())
    sketch.label(Letter("m", "A"), outline[0], LEFT)
    sketch.label(Letter("m", "B"), outline[-1], RIGHT)


def _turned_end(sketch: Sketch, far_support: str, far_slope: float) -> None:
    """A turns in the positive sense, and B by `far_slope` times as much."""
    slope, end = 0.36 * sketch.style.clockwise, 120 + 0j
    sketch.line([0j, end], HAIRLINE)
    sketch.line(bent(0j, end, slope, slope * far_slope))
    sketch.support("pin", 0j, RIGHT)
    sketch.support(far_support, end, LEFT)
    sketch.turned_tangent(0j, RIGHT, slope, 46)
    sketch.end_moment(0j, LEFT, Letter("M", "AB"))
    if far_slope != -0.5:
        sketch.end_moment(end, RIGHT, Letter("M", "BA"))
    sketch.label("A", -10j, DOWN)
    sketch.label("B", end - 10j, DOWN)


def _joint(sketch: Sketch) -> None:
    """Three members turning together at B."""
    slope = 0.3 * sketch.style.clockwise
    for far, name, kind in ((-90 + 0j, "A", "fixed"), (100 + 0j, "C", "roller"), (-62j, "D", "fixed")):
        sketch.line([0j, far], HAIRLINE)
        sketch.line(bent(0j, far, slope, -slope / 2 if kind == "roller" else 0))
        sketch.support(kind, far, -far)
        sketch.label(name, *((far + 11, RIGHT) if name == "D" else (far + 10j, UP)))
    sketch.couple(4j, UP, slope > 0, LETTERS.M, 12)
    sketch.label("B", 4 * sketch.style.clockwise * (-1 - 1.5j), complex(-sketch.style.clockwise, -1))


def _two_spans(sketch: Sketch) -> None:
    """Two neighbouring spans, their free moment diagrams, and the moments over the supports."""
    places, side = (0.0, 170.0, 300.0), sketch.sagging_side
    sketch.line([-16 + 0j, 316 + 0j])
    sketch.spread(0j, 170, lambda _: 9)
    sketch.force(215 + 20j, 215 + 1j, ())
    free, fixing = -52.0 - 14 * side, -110.0 + 12 * side
    sketch.moments(free * 1j, 170, lambda t: 112 * t * (1 - t))
    sketch.diagram([complex(170, free), complex(215, free + 26 * side), complex(300, free)], free)
    for number, start, centroid in (("1", 0.0, 85.0), ("2", 170.0, 170 + 175 / 3)):
        point = complex(centroid, free + 9 * side)
        sketch.canvas.symbol([circle(point, 1.2)], INK)
        sketch.label(Letter("A", number), point - 1, LEFT)
        sketch.dimension(start - 73j, centroid - 73j, Letter("xbar", number))
    tops = [complex(place, fixing - depth * side) for place, depth in zip(places, (12, 24, 8), strict=True)]
    sketch.diagram(tops, fixing)
    sketch.line([tops[1], complex(170, fixing)], THIN)
    for place, name, top, way in zip(places, "ABC", tops, (LEFT, DOWN * side, RIGHT), strict=True):
        sketch.support("roller", place + 0j, RIGHT)
        sketch.label(name, place + 7 - 7j, RIGHT)
        sketch.label(Letter("m", name), top, way)
    sketch.dimension(-20j, 170 - 20j, Letter("L", "1"))
    sketch.dimension(170 - 20j, 300 - 20j, Letter("L", "2"))


def _moved_member(sketch: Sketch) -> None:
    """Both ends and the chord turned in the positive sense."""
    sense = sketch.style.clockwise
    end = complex(260, -42 * sense)
    first, second = complex(1, -0.58 * sense), complex(1, -0.5 * sense)
    chord = cmath.phase(end)
    sketch.line([0j, 260 + 0j], HAIRLINE)
    sketch.line([0j, end], DASHED)
    sketch.line(bent(0j, end, chord - cmath.phase(first), chord - cmath.phase(second)))
    sketch.line([0j, 66 * first], THIN)
    sketch.line([end, end + 52 * second], THIN)
    sketch.line([end, end + 66], HAIRLINE)
    sketch.line(arc(0j, 52, 0, cmath.phase(first)), THIN)
    sketch.label(Letter("theta", "A"), 52 * cmath.rect(1, cmath.phase(first)), complex(-0.5, -sense))
    _angle(sketch, end, RIGHT, second, 40, Letter("theta", "B"))
    _angle(sketch, 0j, RIGHT, end, 118, Letter("psi"))
    sketch.dimension(340 + 0j, end + 80, signed(sense, LETTERS.Delta), RIGHT)
    sketch.line([260 + 0j, 340 + 0j], GUIDE)
    sketch.end_moment(0j, LEFT, Letter("M", "AB"))
    sketch.couple(end, UP * sense, sense > 0, Letter("M", "BA"), 12)
    sketch.label("A", 4 + 1j * sense, UP * sense)
    sketch.label("B", end - 2j * sense, DOWN * sense)


FIGURES: dict[str, Callable[[Sketch], None]] = {
    "end-moments": _end_moments,
    "positive-slice": partial(_slice, loaded=False),
    "loaded-slice": partial(_slice, loaded=True),
    "load-force-couple": partial(_load_shear_moment, couple=()),
    "load-shear-moment": partial(_load_shear_moment, couple=Letter("C")),  # for the released chapter
    "tangents": _tangents,
    "free-and-fixing": _free_and_fixing,
    "fixed": partial(_turned_end, far_support="fixed", far_slope=0),
    "pinned": partial(_turned_end, far_support="roller", far_slope=-0.5),
    "symmetric": partial(_turned_end, far_support="roller", far_slope=-1),
    "antisymmetric": partial(_turned_end, far_support="roller", far_slope=1),
    "joint": _joint,
    "two-spans": _two_spans,
    "moved-member": _moved_member,
    **SWAY_FIGURES,
    **TRUSS_FIGURES,
    **WORK_FIGURES,
    **INFLUENCE_FIGURES,
}
