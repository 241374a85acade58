"""The figures for the chapter on frames that sway."""

from __future__ import annotations

import cmath
from collections.abc import Callable
from functools import partial

from solutiongen.course.notes.algebra import LETTERS
from solutiongen.course.notes.sketch import Sketch, Words, bent
from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HAIRLINE, THIN
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, arc
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.working.expression import Letter

_AT_B = Letter("P", "B")


def _portal(sketch: Sketch, left: float, lean: float) -> tuple[complex, complex]:
    tops = complex(left + lean, 60), complex(left + lean + 76, 60)
    for foot, top in zip((left + 0j, left + 76 + 0j), tops, strict=True):
        sketch.line(bent(foot, top, -lean / 60, -lean / 60))
        sketch.support("fixed", foot, UP)
    sketch.line(tops)
    return tops


def _held_and_swayed(sketch: Sketch, load: Words, trial: Words) -> None:
    for left in (0.0, 146.0):
        knee, far_knee = _portal(sketch, left, 0)
        sketch.force(knee - 22, knee - 1, load, UP)
        sketch.spread(knee, 76, lambda _: 8)
    arrow(sketch.canvas, far_knee + 2, far_knee + 22, size=4.8)
    sketch.label(Letter("R"), far_knee + 16 + 2j)
    for name, point, way in (
        ("A", 2 + 7j, RIGHT),
        ("B", 2 + 53j, RIGHT),
        ("C", 74 + 53j, LEFT),
        ("D", 74 + 7j, LEFT),
    ):
        sketch.label(name, point, way)
    sketch.label("=", 104 + 28j, RIGHT)
    sketch.label(("+ ", Letter("C", "s"), " ×"), 248 + 28j, RIGHT)
    sketch.line([300 + 0j, 300 + 60j, 376 + 60j, 376 + 0j], GUIDE)
    knee, far_knee = _portal(sketch, 300, 15)
    arrow(sketch.canvas, far_knee + 2, far_knee + 22, size=4.8)
    sketch.label(Letter("R", "", "'"), far_knee + 16 + 2j)
    sketch.dimension(300 + 66j, knee + 6j, trial, UP)


def _cut_storey(sketch: Sketch, load: Words) -> list[tuple[complex, str]]:
    """The beam with its load and prop, and under it each column with its end moments. Gives their feet."""
    sketch.line([92j, 130 + 92j])
    sketch.force(-26 + 92j, -2 + 92j, load)
    arrow(sketch.canvas, 132 + 92j, 156 + 92j, size=4.8)
    sketch.label(Letter("R"), 156 + 92j, RIGHT)
    columns = [(0j, "AB"), (130 + 0j, "DC")]
    for foot, member in columns:
        sketch.line([foot, foot + 52j])
        sketch.couple(foot + 54j, UP, sketch.style.clockwise > 0, ())
        sketch.couple(foot - 2j, DOWN, sketch.style.clockwise > 0, ())
        sketch.label(Letter("M", member), foot + 11 - 8j, RIGHT)
    return columns


def _storey_shears(sketch: Sketch) -> None:
    for foot, member in _cut_storey(sketch, _AT_B):
        shear = Letter("V", member[::-1])
        sketch.force(foot + 11 + 85j, foot - 11 + 85j, shear, RIGHT + 0.3 * DOWN)
        sketch.force(foot - 26 + 50j, foot - 3 + 50j, shear)
        sketch.force(foot - 26 + 2j, foot - 3 + 2j, Letter("V", member))
        sketch.label(Letter("M", member[::-1]), foot + 11 + 60j, RIGHT)
        sketch.label(Letter("L", "".join(sorted(member))), foot + 1 + 26j, RIGHT)


def _storey_pushes(sketch: Sketch) -> None:
    for number, (foot, member) in enumerate(_cut_storey(sketch, LETTERS.P), 1):
        push = Letter("F", str(number))
        sketch.force(foot - 11 + 85j, foot + 11 + 85j, push, LEFT + 0.2 * DOWN)
        sketch.force(foot + 26 + 50j, foot + 3 + 50j, push)
        sketch.force(foot - 26 + 2j, foot - 3 + 2j, push)
        sketch.label(Letter("M", member[::-1]), foot - 11 + 60j, LEFT)
        sketch.label(Letter("h", str(number)), foot + 1 + 26j, RIGHT)


def _sloping_leg(sketch: Sketch) -> None:
    a, b, c, d = 0j, 48 + 64j, 140 + 64j, 140 + 0j
    slide, swing = 1 + 0j, 1 - 0.75j  # of C, and of B at right angles to AB
    sketch.line([a, b, c, d])
    sketch.line([a, b + 16 * swing, c + 16 * slide, d], DASHED)
    for name, point, way in (("A", a + 5j, LEFT), ("B", b, UP), ("C", c, UP), ("D", d - 2 + 7j, LEFT)):
        sketch.label(name, point, way)
    for foot in (a, d):
        sketch.support("pin", foot, UP)
    sketch.line([a, a + 34], HAIRLINE)
    sketch.line(arc(a, 22, 0, cmath.phase(b)), THIN)
    sketch.label(LETTERS.alpha, a + 22 + 8j, RIGHT)

    origin, size = 220 + 58j, 72
    of_c, of_b = origin + size * slide, origin + size * swing
    for tip in (of_b, of_c):
        arrow(sketch.canvas, origin, tip, size=4.8)
    sketch.line([of_b, of_c], THIN)
    sketch.label(Letter("Delta", "CD"), (origin + of_c) / 2, UP)
    sketch.label(Letter("Delta", "AB"), (origin + of_b) / 2, LEFT + DOWN)
    sketch.label(("size of ", Letter("Delta", "BC")), (of_b + of_c) / 2, RIGHT)
    sketch.label("C", of_c, RIGHT + UP)
    sketch.label("B", of_b, RIGHT + DOWN)
    sketch.line(arc(of_b, 18, cmath.phase(UP), cmath.phase(b)), THIN)
    sketch.label(LETTERS.alpha, of_b - 9 + 17j, UP)


SWAY_FIGURES: dict[str, Callable[[Sketch], None]] = {
    "held-and-trial": partial(_held_and_swayed, load=_AT_B, trial=Letter("Delta", "", "'")),
    "storey-shears": _storey_shears,
    "sloping-leg": _sloping_leg,
    # For copies of the released chapter, in its symbols.
    "held-and-swayed": partial(_held_and_swayed, load=LETTERS.P, trial=LETTERS.Delta),
    "storey": _storey_pushes,
}
