"""The figures that go with the theory of trusses."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.course.notes.sketch import Sketch
from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HOLLOW, THIN
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, circle, unit
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.figures.symbols.members import BAR
from solutiongen.working.expression import Letter, Number


def _pin(sketch: Sketch, point: complex, name: str = "", way: complex = UP) -> None:
    sketch.canvas.symbol([circle(point, 2.2)], HOLLOW)
    if name:
        sketch.label(name, point + 2 * unit(way), way)


def _pull(sketch: Sketch, start: complex, along: complex, length: float, bar: str, *ways: complex) -> None:
    tip = start + length * unit(along)
    arrow(sketch.canvas, start + 2.5 * unit(along), tip, size=4.8)
    sketch.label(Letter("N", bar), tip, *(ways or (along,)))


def _pin_joint(sketch: Sketch) -> None:
    """A bar in tension between its pins, and beside it one of those pins as a free body."""
    far = 80 + 60j
    sketch.line([0j, far], BAR)
    sketch.line([0j, 80 + 0j, far], GUIDE)
    sketch.label(Letter("a"), 40 + 0j, DOWN)
    sketch.label(Letter("b"), 80 + 30j, RIGHT)
    sketch.label(Letter("L"), far / 2, UP + LEFT)
    _pin(sketch, 0j, "A", LEFT)
    _pin(sketch, far, "C")
    joint = 190 + 18j
    _pull(sketch, joint, far, 56, "AC")
    _pull(sketch, joint, RIGHT, 56, "AB")
    sketch.force(joint - 30j, joint - 3j, Letter("R", "A"), RIGHT)
    _pin(sketch, joint, "A", LEFT)


def _idle_bars(sketch: Sketch) -> None:
    """Each joint with the bars that are idle and those that are not."""
    cases = (
        (0j, (44 + 0j, 35 + 27j), ()),
        (135 + 0j, (12 + 36j,), (-42 + 0j, 42 + 0j)),
        (255 + 0j, (12 + 36j,), (42 + 0j,)),
    )
    for joint, idle, others in cases:
        for bar in (*idle, *others):
            sketch.line([joint, joint + bar], BAR)
        for bar in idle:
            sketch.label(Number(0), joint + bar, bar)
        _pin(sketch, joint)
    sketch.force(222 + 0j, 252 + 0j, Letter("P"))


def _section(sketch: Sketch) -> None:
    """A roof truss with a cut, and its left part as a free body."""
    at = {"A": 0j, "B": 44 + 0j, "C": 88 + 0j, "D": 132 + 0j, "E": 176 + 0j}
    at |= {"F": 44 + 31j, "G": 88 + 62j, "H": 132 + 31j}
    for bar in ("AE", "AG", "GE", "BF", "CG", "DH", "FC", "HC"):
        sketch.line([at[bar[0]], at[bar[1]]], BAR)
    sketch.support("pin", at["A"], UP)
    sketch.support("roller", at["E"], UP)
    sketch.line([64 - 12j, 64 + 64j], DASHED)
    ways = {"A": LEFT + UP, "E": RIGHT + UP, "F": LEFT, "G": UP, "H": RIGHT + UP}
    for name, point in at.items():
        _pin(sketch, point, name, ways.get(name, DOWN))
    part = {name: point + 245 for name, point in at.items()}
    sketch.line([part["A"], part["B"], part["F"], part["A"]], BAR)
    for bar, way in (("FG", UP + LEFT), ("FC", UP + RIGHT), ("BC", DOWN)):
        start, end = part[bar[0]], part[bar[1]]
        sketch.line([start, end], GUIDE)
        _pull(sketch, start, end - start, 28, bar, way)
    sketch.force(part["A"] - 26j, part["A"] - 3j, Letter("R", "A"), LEFT)
    for truss in (at, part):
        sketch.force(truss["F"] + 28j, truss["F"] + 3j, Letter("P"), LEFT)
    for name in "ABF":
        _pin(sketch, part[name], name, ways.get(name, DOWN))
    for name in "CG":
        sketch.canvas.symbol([circle(part[name], 1.2)], THIN._replace(fill=0.0, closed=True))
        sketch.label(name, part[name] + 1, RIGHT)


TRUSS_FIGURES: dict[str, Callable[[Sketch], None]] = {
    "pin-joint": _pin_joint,
    "idle-bars": _idle_bars,
    "section": _section,
}
