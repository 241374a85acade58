"""A sketch pad for figures that show an idea rather than a problem. Points are complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence

from solutiongen.figures.drafting.canvas import DASHED, HAIRLINE, MEMBER, PLAIN, SHADE, THIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import DOWN, UP, arc, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.arrows import arrow, curved_arrow
from solutiongen.figures.symbols.supports import draw_support
from solutiongen.model.style import Style
from solutiongen.working.expression import Expr, Letter

Words = str | Expr | tuple[str | Expr, ...]
_PIECES = 24


def curve(start: complex, length: float, height: Callable[[float], float]) -> list[complex]:
    """`height` takes the share of the length."""
    return [start + complex(length * n / _PIECES, height(n / _PIECES)) for n in range(_PIECES + 1)]


def bent(start: complex, end: complex, first: float, second: float) -> list[complex]:
    """An unloaded member whose ends slope clockwise from its chord by these amounts."""
    shares = curve(0j, 1, lambda t: t * (1 - t) * (second * t - first * (1 - t)))
    return [start + (end - start) * point for point in shares]


class Sketch:
    def __init__(self, style: Style) -> None:
        self.style, self.canvas = style, Canvas()
        self.sagging_side = 1 if style.draw_on == "compression" else -1  # 1 is above the beam

    def scene(self) -> Scene:
        return self.canvas.scene()

    def line(self, points: Sequence[complex], pen: Pen = MEMBER) -> None:
        self.canvas.line(points, pen)

    def label(self, words: Words, point: complex, *ways: complex) -> None:
        text = words if isinstance(words, tuple) else (words,)
        self.canvas.label(text, [(point, unit(way)) for way in ways or (UP,)])

    def support(self, kind: str, point: complex, inward: complex, size: float = 0.85) -> None:
        """`inward` is the way that the member leaves it."""
        layout = Layout({"": point}, [])
        layout.spokes[""].append(unit(inward))
        draw_support(self.canvas, layout, "", kind, size)

    def force(self, tail: complex, tip: complex, words: Words, *ways: complex) -> None:
        """Its label goes at the tail."""
        arrow(self.canvas, tail, tip, size=4.8)
        self.label(words, tail, *(ways or (tail - tip,)))

    def couple(
        self, centre: complex, facing: complex, clockwise: bool, words: Words, radius: float = 10
    ) -> None:
        spots = curved_arrow(self.canvas, centre, facing, clockwise, 140, radius)
        self.canvas.label(words if isinstance(words, tuple) else (words,), spots)

    def end_moment(self, end: complex, outward: complex, words: Words) -> None:
        """In the course's positive sense."""
        self.couple(end + 3 * outward, outward, self.style.clockwise > 0, words)

    def spread(self, start: complex, length: float, height: Callable[[float], float]) -> None:
        """A downward load that stands on a level member."""
        start += 0.8j
        self.line([start, *curve(start, length, height), start + length], THIN)
        count = max(2, round(length / 9))
        for n in range(count + 1):
            if (size := height(n / count)) > 3.5:
                foot = start + length * n / count
                arrow(self.canvas, foot + size * UP, foot, THIN, 3.0)

    def diagram(self, outline: Sequence[complex], axis: float) -> None:
        """Shaded between the outline and the level line at `axis`."""
        feet = complex(outline[0].real, axis), complex(outline[-1].real, axis)
        self.canvas.paint([[feet[0], *outline, feet[1]]], SHADE, behind=True)
        self.line([feet[0], *outline, feet[1]], PLAIN)
        self.line(feet, PLAIN)

    def moments(self, start: complex, length: float, sagging: Callable[[float], float]) -> list[complex]:
        """A moment diagram on the side that the course draws it. Gives its outline."""
        outline = curve(start, length, lambda t: self.sagging_side * sagging(t))
        self.diagram(outline, start.imag)
        return outline

    def turned_tangent(self, end: complex, inward: complex, slope: float, length: float) -> None:
        """The tangent at a level member's end, turned clockwise by `slope`, and its angle theta."""
        heading = inward * unit(complex(1, -slope))
        self.line([end, end + length * heading], DASHED)
        self.line(arc(end, length - 4, cmath.phase(inward), -math.atan(slope)), THIN)
        self.label(Letter("theta"), end + length * heading, inward)

    def dimension(self, start: complex, end: complex, words: Words, way: complex = DOWN) -> None:
        self.line([start, end], HAIRLINE)
        tick = unit(end - start) * (1.7 + 1.7j)
        for point in (start, end):
            self.line([point - tick, point + tick], PLAIN)
        self.label(words, (start + end) / 2, way, -way)
