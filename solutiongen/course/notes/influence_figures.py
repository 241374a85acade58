"""The sketch that goes with the theory of influence lines."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.course.notes.sketch import Sketch
from solutiongen.figures.drafting.canvas import GUIDE
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP
from solutiongen.working.expression import Letter

_SPAN, _SECTION, _LOAD = 210.0, 80.0, 150.0


def _simple_span(sketch: Sketch) -> None:
    a, b, length = Letter("a"), Letter("b"), Letter("L")
    sketch.line([0j, complex(_SPAN)])
    for point, kind, name, inward in ((0j, "pin", "A", RIGHT), (complex(_SPAN), "roller", "B", LEFT)):
        sketch.support(kind, point, inward)
        sketch.label(name, point - 4 * inward, -inward)
    sketch.label("S", complex(_SECTION), UP)
    sketch.force(complex(_LOAD, 20), complex(_LOAD, 1), "1", RIGHT)
    sketch.dimension(17j, complex(_LOAD, 17), Letter("x"), UP)
    sketch.dimension(-20j, complex(_SECTION, -20), a, UP)
    sketch.dimension(complex(_SECTION, -20), complex(_SPAN, -20), b, UP)
    share, sign = _SECTION / _SPAN, sketch.style.sagging
    lines = (
        (Letter("R", "A"), -58.0, [(0.0, 22.0), (_SPAN, 0.0)]),
        (
            Letter("V", "S"),
            -92.0,
            [(0.0, 0.0), (_SECTION, -22 * share), (_SECTION, 22 - 22 * share), (_SPAN, 0.0)],
        ),
        (Letter("M", "S"), -132.0 + 9 * (1 - sign), [(0.0, 0.0), (_SECTION, 18.0 * sign), (_SPAN, 0.0)]),
    )
    for force, axis, corners in lines:
        sketch.diagram([complex(x, axis + y) for x, y in corners], axis)
        sketch.label(force, complex(-14, axis), LEFT)
    sketch.label("1", -36j, LEFT)
    sketch.label(b / length, complex(_SECTION, -70 - 22 * share), UP + RIGHT)
    sketch.label(-(a / length), complex(_SECTION, -92 - 22 * share), DOWN + LEFT)
    peak = a * b / length
    sketch.label(peak if sign > 0 else -peak, complex(_SECTION, -123 + 9 * sign), sign * UP + RIGHT)
    sketch.canvas.yielding_line(complex(_SECTION), complex(_SECTION, -132), GUIDE)


INFLUENCE_FIGURES: dict[str, Callable[[Sketch], None]] = {"influence-lines": _simple_span}
