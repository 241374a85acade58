"""Mohr's two theorems on one run, and the figure of the tangents that they used."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solutiongen.mechanics.bending.plots import heights, spaced
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.pieces import Pieces, table_of
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Run
from solutiongen.mechanics.working import Working
from solutiongen.model.structure import joined
from solutiongen.model.values import ZERO, Value
from solutiongen.working.curvature_illustrations import (
    CurvatureDiagram,
    Deviation,
    ElasticCurve,
    Mark,
    TangentLine,
)
from solutiongen.working.expression import Applied, Expr, Letter, Quantity, X, signed, total, total_of_nonzero
from solutiongen.working.illustrations import Curve
from solutiongen.working.steps import Figure, Note, Step

EI_THETA, EI_DELTA = Letter("EI*theta"), Letter("EI*delta")


class Tangent(NamedTuple):
    """A named point whose slope and deflection are known."""

    at: Value
    slope: Expr
    deflection: Expr


class Mohr:
    def __init__(self, run: Run, numbers: Iterator[int]) -> None:
        self.run, self.working = run, run.working
        self.pieces = Pieces(run, numbers)
        self.deviations: dict[tuple[Value, Value], Expr] = {}
        self._tangents: dict[tuple[Value, int], None] = {}  # these three are yet to be drawn
        self._drawn: dict[tuple[Value, Value], None] = {}
        self._sags: dict[Value, None] = {}

    def length(self, one: Value, other: Value) -> Expr:
        """From one named point to another; negative if that is backward."""
        first, last = min(one, other), max(one, other)
        name = Letter("L", joined(self.run.names[first], self.run.names[last]))
        return signed(1 if one < other else -1, Quantity(name, self.working.datum(last - first)))

    def _deviation_name(self, letter: str, point: Value, tangent: Value) -> Letter:
        return Letter(letter, f"{self.run.names[point]}/{self.run.names[tangent]}")

    def deviation(self, point: Value, tangent: Value) -> Expr:
        """How far one point lies above the tangent at another."""
        if (point, tangent) not in self.deviations:
            working, names = self.working, self.run.names
            terms = self.pieces.moments(point, tangent)
            self.deviations[point, tangent] = working.line(
                self._deviation_name("EI*t", point, tangent),
                total(terms),
                unit=working.unit(1, 3),
                lead=topics.arms_about(point=names[point], tangent=names[tangent], empty=not terms),
                formula=False,
            )
        self._tangents[tangent, BEYOND if point > tangent else BEFORE] = self._drawn[point, tangent] = None
        return self.deviations[point, tangent]

    def draw_tangent(self, x: Value, side: int) -> None:
        self._tangents[x, side] = None

    def slope(self, x: Value, side: int, tangent: Tangent) -> Expr:
        if x == tangent.at:
            return tangent.slope
        onward = 1 if x > tangent.at else -1
        self.draw_tangent(tangent.at, onward)
        terms = [tangent.slope, *(signed(-onward, area) for area in self.pieces.area(x, tangent.at))]
        return self.slope_line(x, side, total_of_nonzero(terms), topics.theorem(first=True))

    def slope_line(self, x: Value, side: int, expression: Expr, lead: Note) -> Expr:
        if x in self.run.names:
            self.draw_tangent(x, side)
        name = self.run.name(EI_THETA, x, side)
        return self.working.line(name, expression, unit=self.working.unit(1, 2), lead=lead)

    def deflection(self, x: Value, tangent: Tangent) -> Expr:
        if x == tangent.at:
            return tangent.deflection
        deviation = self.deviation(x, tangent.at)
        terms = [tangent.deflection, tangent.slope * self.length(tangent.at, x), -deviation]
        level = not (tangent.slope.value or tangent.deflection.value)
        lead = topics.off_the_tangent(tangent=self.run.names[tangent.at], level=level)
        return self._deflection_line(x, terms, lead)

    def deflection_from(self, x: Value, slope: Expr, known: Value, deflection: Expr) -> Expr:
        """Where the slope is known, from the deflection of another point."""
        terms = [deflection, -(slope * self.length(x, known)), self.deviation(known, x)]
        lead = topics.up_to_the_tangent(
            point=self.run.names[known], tangent=self.run.names[x], level=not slope.value
        )
        return self._deflection_line(x, terms, lead)

    def _deflection_line(self, x: Value, terms: list[Expr], lead: Note) -> Expr:
        self._sags[x] = None
        name = self.run.name(EI_DELTA, x)
        return self.working.line(name, total_of_nonzero(terms), unit=self.working.unit(1, 3), lead=lead)

    def slope_function(self, start: Value, stop: Value, slope: Expr) -> Quantity:
        """Between two breaks, given the slope at the first."""
        working = self.working
        area = self.run.growing_area(start, stop, self.pieces.moment(start, BEYOND))
        return working.line(Applied(EI_THETA, X), total_of_nonzero([slope, -area]), formula=False, extra=2)

    def figure(self, diagram: CurvatureDiagram, member: str) -> list[Step]:
        """With the tangents used since the last one, if there are any."""
        distinct: dict[tuple[float, float], TangentLine] = {}  # a hinge has two, and another point one
        tangents = {}
        for key in self._tangents:
            line = self._tangent_line(*key)
            tangents[key] = distinct.setdefault((line.at, line.slope), line)
        deviations = tuple(
            Deviation(
                float(x), tangents[at, BEYOND if x > at else BEFORE], (self._deviation_name("t", x, at),)
            )
            for x, at in self._drawn
        )
        sags = tuple(Mark(float(x), (self.run.name(Letter("delta"), x),)) for x in self._sags)
        self._tangents, self._drawn, self._sags = {}, {}, {}
        curve = ElasticCurve(
            self.working.problem, diagram, self._curve(), tuple(distinct.values()), deviations, sags
        )
        caption = topics.elastic_curve(member=member, unit=self.working.unit(1, 1))
        return [Figure(curve, caption)] if tangents else []

    def _tangent_line(self, x: Value, side: int) -> TangentLine:
        if x in (ZERO, self.run.length):
            side = BEFORE if x else BEYOND
        bent = self.run.exact("deflection", x, side)
        slope = float(bent.derivative()(ZERO))
        return TangentLine(float(x), float(bent(ZERO)), slope, (self.run.name(Letter("theta"), x, side),))

    def _curve(self) -> Curve:
        points: Curve = []
        for member in self.run.members:
            offset = float(self.run.start_of(member))
            for start, stop, piece in self.working.exact.spans[member].deflection:
                steps = max(2, round(40 * float(stop - start) / float(self.run.length)))
                points += [
                    (offset + x, y) for x, y in heights(piece, spaced(float(start), float(stop), steps))
                ]
        return points


def set_out(working: Working, runs: Iterable[Mohr]) -> None:
    """The ordinates, the figures and the areas behind the lines that have been held back."""
    figures, pieces = [], []
    for mohr in (mohr for mohr in runs if mohr.pieces.waiting):
        lines, diagram, new = mohr.pieces.set_out(working.moment_side)
        first = mohr.run.members[0]
        member = "" if mohr.run.members == working.structure.members else first.name
        if lines:
            working.steps += [topics.ordinates(member=member, start=first.start.name), *lines]
        figures += mohr.figure(diagram, member)
        pieces += new
    working.steps += [*figures, *table_of(working, pieces)]
