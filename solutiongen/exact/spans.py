"""One member as piecewise polynomials: its moment, shear, axial force and deflection.

x runs from the member's start. Loads and deflections are positive toward its right-hand side,
and so is the tension of a positive bending moment.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solutiongen.model.caching import cached_property
from solutiongen.model.loads import DistributedLoad, Gradient, PointLoad, SpanCouple
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference


class Extreme(NamedTuple):
    value: Value
    at: Value


@dataclass(slots=True)
class Piecewise:
    breaks: Sequence[Value]
    pieces: Sequence[Polynomial]

    def __iter__(self) -> zip[tuple[Value, Value, Polynomial]]:
        return zip(self.breaks, self.breaks[1:], self.pieces, strict=False)

    def map(self, change: Callable[[Polynomial], Polynomial]) -> Piecewise:
        return Piecewise(self.breaks, [change(piece) for piece in self.pieces])

    def integrated(self) -> Piecewise:
        pieces, first = [], ZERO
        for start, stop, piece in self:
            pieces.append(piece.integral_from(start) + first)
            first = pieces[-1](stop)
        return Piecewise(self.breaks, pieces)

    @property
    def first(self) -> Value:
        return self.pieces[0](ZERO)

    @property
    def last(self) -> Value:
        return self.pieces[-1](self.breaks[-1])

    def after(self, x: Value) -> Value:
        """The value just beyond x, or just before the member's end."""
        return next((piece for _, stop, piece in self if x < stop), self.pieces[-1])(x)

    def rough_peak(self) -> float:
        """The largest size at a dozen places on each piece."""
        peak = 0.0
        for start, stop, piece in self:
            a, b = float(start), float(stop)
            peak = max(peak, *map(abs, piece.floats([a + (b - a) * n / 12 for n in range(13)])))
        return peak

    def candidates(self) -> list[Extreme] | None:
        """Both sides of every break and every turning point; None if letters hide a turning point."""
        found = []
        for start, stop, piece in self:
            turns = piece.derivative().crossings(start, stop)
            if turns is None:
                return None
            found += [Extreme(piece(x), x) for x in (start, *turns, stop)]
        return found

    def sign_changes(self) -> list[Value] | None:
        """Where the sign changes inside the member, by passing through zero or by a jump."""
        changes = []
        previous = ZERO
        for start, stop, piece in self:
            roots = piece.crossings(start, stop)
            if roots is None:
                return None
            # An uneven fraction, so as not to land where the curve only touches zero.
            opening = piece(start + ((roots or [stop])[0] - start) * 37 / 101)
            if previous and opening and (previous > 0) != (opening > 0):
                changes.append(start)
            changes += roots
            previous = -opening if len(roots) % 2 else opening
        return changes


class SimpleSpan:
    """The member on two simple supports, the one at its start taking all the load along it."""

    def __init__(self, problem: Problem, member: Member) -> None:
        self.member = member
        self.rigidity = member.ratio * problem.structure.ei
        loads = problem.span_loads[member]
        met: dict[Value, list[PointLoad | DistributedLoad | SpanCouple]] = {ZERO: [], member.length: []}
        for load in loads:
            for place in {load.start, load.stop} if isinstance(load, DistributedLoad) else {load.at}:
                met.setdefault(place, []).append(load)
        breaks = sorted(met)

        moments, thrusts = [], []
        moment = thrust = Polynomial()
        for here in breaks[:-1]:
            for load in met[here]:
                if isinstance(load, SpanCouple):
                    moment += load.size
                    continue
                if isinstance(load, PointLoad):
                    passed = Polynomial([load.size])
                else:
                    passed = load.per_member_length.integral_from(here)
                    passed = passed if here == load.start else -passed
                moment += passed.integral_from(here) * -member.across(load.direction.x, load.direction.y)
                thrust += passed * member.along(load.direction.x, load.direction.y)
            moments.append(moment)
            thrusts.append(thrust)

        closing = Polynomial([ZERO, -moment(member.length) / member.length])
        self.moment = Piecewise(breaks, [piece + closing for piece in moments])
        self.load_along = thrust(member.length)
        self.tension = Piecewise(breaks, [-piece + self.load_along for piece in thrusts])
        self.free_curvature = sum(
            (g.alpha * g.difference / g.depth for g in problem.loads_of(Gradient) if g.member is member), ZERO
        )

    @cached_property
    def end_shears(self) -> tuple[Value, Value]:
        pieces = self.moment.pieces
        return pieces[0].derivative()(ZERO), pieces[-1].derivative()(self.member.length)

    def curvature(self, moment: Piecewise) -> Piecewise:
        """The second derivative of the deflection."""
        return moment.map(lambda piece: piece * (-1 / self.rigidity) + -self.free_curvature)

    def bent(self, moment: Piecewise) -> tuple[Piecewise, Value]:
        """The deflection from the tangent at the start, and that tangent's slope from the chord."""
        deflection = self.curvature(moment).integrated().integrated()
        return deflection, -deflection.last / self.member.length

    @cached_property
    def end_slopes(self) -> tuple[Value, Value]:
        """From the area under the curvature, and its first moment about the start."""
        area = moment = ZERO
        for start, stop, piece in self.curvature(self.moment):
            for n, size in enumerate(piece.coefficients, 1):
                if size:
                    area = difference(area, size * (start**n - stop**n) / n)
                    moment = difference(moment, size * (start ** (n + 1) - stop ** (n + 1)) / (n + 1))
        far = moment / self.member.length
        return difference(far, area), far


@dataclass(frozen=True)
class Span:
    """A member of the solved structure."""

    simple: SimpleSpan
    end_moments: tuple[Value, Value]  # clockwise
    end_deflections: tuple[Value, Value]

    @property
    def _fixing_shear(self) -> Value:
        near, far = self.end_moments
        return -difference(near, -far) / self.simple.member.length

    @cached_property
    def fixing(self) -> Polynomial:
        return Polynomial([self.end_moments[0], self._fixing_shear])

    @property
    def end_shears(self) -> tuple[Value, Value]:
        (near, far), less = self.simple.end_shears, -self._fixing_shear
        return difference(near, less), difference(far, less)

    @cached_property
    def moment(self) -> Piecewise:
        return self.simple.moment.map(lambda piece: piece + self.fixing)

    @cached_property
    def shear(self) -> Piecewise:
        return self.moment.map(Polynomial.derivative)

    @cached_property
    def deflection(self) -> Piecewise:
        near, far = self.end_deflections
        bent, slope = self.simple.bent(self.moment)
        tangent = Polynomial([near, slope + (far - near) / self.simple.member.length])
        return bent.map(lambda piece: piece + tangent)

    @cached_property
    def slope(self) -> Piecewise:
        return self.deflection.map(Polynomial.derivative)

    @cached_property
    def contraflexure(self) -> list[Value] | None:
        return self.moment.sign_changes()


def extremes(candidates: list[Extreme]) -> tuple[Extreme, Extreme]:
    """The largest and the smallest; of equals, the first."""
    largest = smallest = candidates[0]
    for candidate in candidates[1:]:
        if difference(candidate.value, largest.value) > 0:
            largest = candidate
        if difference(candidate.value, smallest.value) < 0:
            smallest = candidate
    return largest, smallest
