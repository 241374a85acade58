"""The direction of each force as the page prints it: 4/5 and 3/5, 1/√2, or cos 60°."""

from __future__ import annotations

import math
from dataclasses import dataclass

from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.truss import Pair
from solutiongen.mechanics.working import Working
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, Rational, Value, cos_sin, difference, lettered, sample, settle
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Root, Trig, sign_of, signed
from solutiongen.working.printed_values import given
from solutiongen.working.steps import Step

_UNITY = Number(1)
_LONGEST_SIDE = 24  # of a slope triangle in whole numbers


@dataclass(frozen=True)
class Slope:
    """A right triangle along a force. One given by its angle has a hypotenuse of 1."""

    run: Expr
    rise: Expr
    hypotenuse: Expr = _UNITY

    def part(self, way: Pair, axis: int) -> Expr:
        """Of a unit force that points this way, along x (0) or y (1)."""
        side = self.rise if axis else self.run
        return signed(sign_of(way[axis]), side / self.hypotenuse) if way[axis] else NOTHING


class Slopes:
    """Each is worked once. The steps that give angles and awkward lengths wait in `lines` to be placed."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self.lines: list[Step] = []
        self.surds: dict[Value, Root] = {}  # by radicand: the roots of whole numbers that are in use
        self._by_gradient: dict[float, Slope] = {}

    def of(self, way: Pair) -> Slope:
        if not all(way):
            return Slope(_UNITY, _UNITY)
        gradient = abs(float(sample(way[1]) / sample(way[0])))
        if gradient not in self._by_gradient:
            self._by_gradient[gradient] = self._slope(way)
        return self._by_gradient[gradient]

    def at_angle(self, degrees: Value) -> Slope:
        acute = min(degrees % 180, 180 - degrees % 180)
        cos, sin = cos_sin(acute)
        angle = self.working.datum(acute)
        return Slope(Trig("cos", angle, cos), Trig("sin", angle, sin))

    def _slope(self, way: Pair) -> Slope:
        gradient = settle(abs(way[1] / way[0]))
        if letters := lettered(gradient):
            rise, run = map(abs, letters.as_quotient())
            return Slope(given(run), given(rise), Root(given(run**2 + rise**2)))
        if max(gradient.numerator, gradient.denominator) <= _LONGEST_SIDE:
            across, up = int(gradient.denominator), int(gradient.numerator)
            return Slope(Number(across), Number(up), self._root(across**2 + up**2))
        degrees = Rational(round(2 * math.degrees(math.atan(gradient))), 2)
        cos, sin = cos_sin(degrees)
        if not difference(sin, gradient * cos):
            if degrees in (30, 60):
                self._root(3)
            bars = [bar.name for bar in self._bars_with(gradient)]
            self.lines.append(topics.bars_at_angle(bars=bars, angle=self.working.datum(degrees)))
            return self.at_angle(degrees)
        return self._measured(way, gradient)

    def _root(self, square: int) -> Expr:
        if math.isqrt(square) ** 2 == square:
            return Number(math.isqrt(square))
        return self.surds.setdefault(Rational(square), Root(Number(square)))

    def _bars_with(self, gradient: Value) -> list[Member]:
        sloping = (bar for bar in self.working.structure.bars if bar.inclined)
        return [bar for bar in sloping if not difference(abs(bar.dy), gradient * abs(bar.dx))]

    def _measured(self, way: Pair, gradient: Value) -> Slope:
        """By the length of the first bar that has this slope."""
        working = self.working
        bar = next(iter(self._bars_with(gradient)), None)
        run, rise = (working.datum(abs(side)) for side in ((bar.dx, bar.dy) if bar else way))
        if lettered(run.value):
            bar, run, rise = None, working.datum(ONE), working.datum(gradient)
        name, unit = (Letter("L", bar.name), working.unit(0, 1)) if bar else (Letter("s"), "")
        lead = None if bar else topics.slope_of(run=run, rise=rise)
        line = working.equation(name, Root(run**2 + rise**2), unit=unit, lead=lead, formula=False)
        self.lines.append(line)
        return Slope(run, rise, line.result)
