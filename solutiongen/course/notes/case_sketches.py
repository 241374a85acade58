"""A sketch for each case of the table, drawn from the same description that its derivation starts from."""

from __future__ import annotations

from itertools import pairwise

from solutiongen.course.notes.algebra import LETTERS, SYMBOLS, Algebra, L, a, written, x
from solutiongen.course.notes.derivations import Cause, FixedEnd
from solutiongen.course.notes.sketch import Sketch, bent, curve
from solutiongen.figures.drafting.canvas import DASHED, PLAIN, THIN
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.model.style import Style
from solutiongen.working.expression import Letter

_SAMPLES = {symbol: 1 for symbol in SYMBOLS.values() if symbol != x} | {a: 0.35}
_SLOPE = 0.34


def table_sketch(cause: Cause, style: Style) -> Scene:
    """Low enough for the whole table to fit on one page."""
    sketch = Sketch(style)
    _draw_member(sketch, cause, 84.0, 0.7)
    if cause.at is not None or (cause.spread and cause.spread[:2] != (0, L)):
        places = _places(cause)
        for start, stop in pairwise(places):
            sketch.label(written(stop - start), 42 * _sample(start + stop) + 0j, DOWN)
        sketch.line([84 * _sample(places[1]) + 0j, 84 * _sample(places[1]) - 4j], THIN)
    return sketch.scene()


def derivation_sketch(cause: Cause, derived: FixedEnd, style: Style) -> Scene:
    """The member with its end moments, and under it the free moment diagram."""
    sketch, length = Sketch(style), 92.0
    ends = _draw_member(sketch, cause, length, 0.85)
    for end, outward, name in zip(ends, (LEFT, RIGHT), ("AB", "BA"), strict=True):
        sketch.end_moment(end, outward, Letter("M", name, "F"))
        sketch.label(name[0], end + 3 * outward - 10j, DOWN)
    places = _places(cause)
    level = -26j if cause.drop != 0 else -20j
    for start, stop in pairwise(places):
        sketch.dimension(
            length * _sample(start) + level, length * _sample(stop) + level, written(stop - start)
        )
    if derived.free:
        _draw_free_moment(sketch, cause, derived, length)
    return sketch.scene()


def _sample(value: Algebra, share: float = 0.0) -> float:
    return float(value.subs(_SAMPLES).subs(x, share))


def _places(cause: Cause) -> list[Algebra]:
    inner = cause.spread[:2] if cause.spread else () if cause.at is None else (cause.at,)
    return sorted({0 * L, L, *inner}, key=_sample)


def _draw_member(sketch: Sketch, cause: Cause, length: float, size: float) -> tuple[complex, complex]:
    first, second = (_SLOPE * sketch.style.clockwise * _sample(slope) for slope in cause.slopes)
    start, end = 0j, complex(length, -12 * _sample(cause.drop))
    chord = -end.imag / length
    sketch.line(bent(start, end, first - chord, second - chord) if chord or first or second else [start, end])
    sketch.support("fixed", start, complex(1, -first), size)
    sketch.support("fixed", end, complex(-1, second), size)
    if chord:
        sketch.line([start, length - 2 + 0j], DASHED)
        arrow(sketch.canvas, length - 7 + 0j, end - 7 + 1.2j, THIN, 3.6)
        sketch.label(LETTERS.Delta, length - 7 + 0j, UP)
    for point, inward, slope in ((start, RIGHT, first), (end, LEFT, second)):
        if slope:
            sketch.line([start, end], THIN)
            sketch.turned_tangent(point, inward, slope, 38)
    _draw_load(sketch, cause, length)
    return start, end


def _draw_load(sketch: Sketch, cause: Cause, length: float) -> None:
    if cause.force != 0:
        foot = length * _sample(cause.at) + 1j
        arrow(sketch.canvas, foot + 12j, foot, size=4.8)
        sketch.label(LETTERS.P, foot + 8j + 1, RIGHT)
    elif cause.couple != 0:
        centre = length * _sample(cause.at) + 0j
        sketch.couple(centre + 3j, UP, sketch.style.clockwise > 0, (), 8)
        sketch.canvas.symbol([[centre - 2j, centre + 2j]], PLAIN)
        sketch.label(LETTERS.M, centre + 10 + 8j, RIGHT)
    elif cause.spread:
        first, last = (_sample(place) for place in cause.spread[:2])
        heights = [9 * _sample(cause.spread[2], share) for share in (first, last)]
        sketch.spread(
            length * first + 0j, length * (last - first), lambda t: heights[0] * (1 - t) + heights[1] * t
        )
        if last - first < 1:
            sketch.label(LETTERS.w, length / 2 + 6j, LEFT if first else RIGHT)
        else:
            share = 0.5 + 0.46 * (heights[1] - heights[0]) / 9
            sketch.label(LETTERS.w, length * share + 9.5j)
    elif cause.curvature != 0:
        sketch.label(("+", LETTERS.T), length / 2 + 0j, DOWN)


def _draw_free_moment(sketch: Sketch, cause: Cause, derived: FixedEnd, length: float) -> None:
    side = sketch.sagging_side * (sketch.style.clockwise if cause.turns else 1)
    points = []
    for start, stop, moment in derived.free:
        first, last, polynomial = _sample(start), _sample(stop), moment.subs(_SAMPLES).as_poly(x)
        shares = [point.real for point in curve(first + 0j, last - first, lambda _: 0.0)]
        points += [(share, side * float(polynomial.eval(share))) for share in shares]
    heights = [0.0, *(height for _, height in points)]
    scale = 20 / (max(heights) - min(heights))
    axis = -38 - scale * max(heights)
    sketch.diagram([complex(length * share, axis + scale * height) for share, height in points], axis)
    sketch.label(Letter("M", "0"), complex(-2, axis), LEFT)
