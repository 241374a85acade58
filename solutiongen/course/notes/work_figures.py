"""The figures for the chapters on virtual work and the force method."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.course.notes.sketch import Sketch, curve
from solutiongen.figures.drafting.canvas import DASHED
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP
from solutiongen.working.expression import Letter

_SPAN = 150.0
_ARM = 96.0


def _two_systems(sketch: Sketch) -> None:
    """A simple span under its load, and under a unit force, each over its moments."""
    at, below = 0.4, -62j - 14j * (sketch.sagging_side > 0) + 16j
    for left in (0j, _SPAN + 60 + 0j):
        sketch.line([left, left + _SPAN])
        sketch.support("pin", left, RIGHT)
        sketch.support("roller", left + _SPAN, LEFT)
    sketch.spread(0j, _SPAN, lambda _: 11)
    sag = curve(0j, _SPAN, lambda t: -48 * (t - 2 * t**3 + t**4))
    sketch.line(sag, DASHED)
    sketch.dimension(
        at * _SPAN + 0j, complex(at * _SPAN, -48 * (at - 2 * at**3 + at**4)), Letter("Delta"), RIGHT
    )
    moments = sketch.moments(below, _SPAN, lambda t: 80 * t * (1 - t))
    sketch.label(Letter("M"), moments[len(moments) // 2], UP * sketch.sagging_side)
    foot = _SPAN + 60 + at * _SPAN
    sketch.force(foot + 24j, foot + 1j, "1")
    peak = foot + below + 20j * sketch.sagging_side
    sketch.diagram([_SPAN + 60 + below, peak, 2 * _SPAN + 60 + below], below.imag)
    sketch.label(Letter("m"), peak, UP * sketch.sagging_side)


def _propped(sketch: Sketch) -> None:
    """A propped cantilever as a cantilever under the load, plus one under the prop's force."""
    real, released, unit = 0j, _ARM + 42 + 0j, 2 * _ARM + 128 + 0j
    for left in (real, released, unit):
        sketch.line([left, left + _ARM])
        sketch.support("fixed", left, RIGHT)
    sketch.support("roller", real + _ARM, LEFT)
    for left in (real, released):
        sketch.spread(left, _ARM, lambda _: 11)
    sketch.label("=", released - 20, UP)
    sketch.label(("+ ", Letter("X", "1"), " ×"), unit - 30 - 3j, UP)
    sketch.line(curve(released, _ARM, lambda t: -6 * t**2 * (6 - 4 * t + t**2)), DASHED)
    sketch.dimension(released + _ARM + 5, released + _ARM + 5 - 18j, Letter("delta", "10"), RIGHT)
    sketch.line(curve(unit, _ARM, lambda t: 7 * t**2 * (3 - t)), DASHED)
    sketch.dimension(unit + _ARM + 5, unit + _ARM + 5 + 14j, Letter("delta", "11"), RIGHT)
    sketch.force(unit + _ARM - 22j, unit + _ARM - 1j, "1", DOWN)


WORK_FIGURES: dict[str, Callable[[Sketch], None]] = {"two-systems": _two_systems, "propped": _propped}
