"""Shear and bending moment along one member, by sections from its start.

Shear is positive when the part before the section is pushed to the member's left-hand side
(up, on a beam). Bending moments carry the sign of the course.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from math import factorial

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.forces.free_bodies import shear_by_moments, shear_sense
from solutiongen.mechanics.loads.loading import Couple, Point, Spread, Transverse
from solutiongen.mechanics.working import Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    Quantity,
    X,
    folded,
    signed,
    total_of_nonzero,
)

# With more loads than this, each stretch starts afresh from the values at its own beginning.
_MOST_IN_ONE_LINE = 6


class InternalForces:
    """A stretch lies between two neighbouring `breaks`. Each value is worked when first asked for."""

    def __init__(
        self,
        analysis: Analysis,
        member: Member,
        moments: tuple[Expr, Expr],
        shears: tuple[Expr, Expr] | None,
    ) -> None:
        """`moments` and `shears` are those just inside the two ends. A simple span has no `shears` yet."""
        self.analysis, self.working, self.member = analysis, analysis.working, member
        self.mark = "" if shears else "0"
        self.loads = analysis.loading.across[member]
        self.breaks = [
            analysis.loading.place(member, x) for x in self.working.exact.spans[member].moment.breaks
        ]
        self.stretches = range(len(self.breaks) - 1)
        self.stepwise = len(self.loads) > _MOST_IN_ONE_LINE
        last = self.stretches[-1], self.breaks[-1]
        self._moments = {(0, ZERO): moments[0], last: moments[1]}
        self._shears = {(0, ZERO): shears[0], last: shears[1]} if shears else {}
        self._couples: dict[Value, list[Couple]] = {}
        self._points: dict[Value, list[Point]] = {}
        for load in self.loads:
            if isinstance(load, Couple):
                self._couples.setdefault(load.at, []).append(load)
            elif isinstance(load, Point):
                self._points.setdefault(load.at, []).append(load)
        self._reached = 0  # the moments at the ends of so many stretches are known
        self._over: list[list[Spread]] = [[] for _ in self.stretches]
        # Letters may leave the order open, and rounding may disturb it.
        in_order = not self.working.letters and self.breaks == sorted(self.breaks)
        for load in (load for load in self.loads if isinstance(load, Spread)):
            first = bisect_left(self.breaks, load.start) if in_order else 0
            for k in self.stretches[first : bisect_right(self.breaks, load.stop) if in_order else None]:
                if load.start <= self.breaks[k] and self.breaks[k + 1] <= load.stop:
                    self._over[k].append(load)

    def intensity(self, stretch: int) -> Polynomial:
        return sum((load.intensity for load in self._over[stretch]), Polynomial())

    def know(self, stretch: int, x: Value, moment: Expr) -> None:
        """Take a moment that a formula has already given."""
        self._moments[stretch, x] = moment

    def moment(self, stretch: int, x: Value) -> Expr:
        if (stretch, x) not in self._moments:
            opening = stretch > 0 and x == self.breaks[stretch]
            if opening and x not in self._couples:
                return self.moment(stretch - 1, x)
            if opening:
                couples = self._couples[x]
                jumps = [
                    signed(self.working.sagging, self.working.named("M", couple.size)) for couple in couples
                ]
                expression = total_of_nonzero([self.moment(stretch - 1, x), *jumps])
            else:
                expression = self.moment_expression(stretch, x)
            name = self._name("M", x, opening, x in self._couples)
            lead = topics.free_moment() if self.mark else None
            self._moments[stretch, x] = self.working.moment(name, expression, lead=lead, formula=False)
        return self._moments[stretch, x]

    def shear(self, stretch: int, x: Value) -> Expr:
        if (stretch, x) == (0, ZERO) and not self._shears:
            reaction = shear_by_moments(self.analysis, self.member.ends[0], {})
            lead = topics.free_reaction(joint=self.member.start.name)
            reaction = signed(shear_sense(self.member), reaction)
            self._shears[0, ZERO] = self.working.force(Letter("V", "0"), reaction, lead=lead, formula=False)
        if (stretch, x) not in self._shears:
            opening = x == self.breaks[stretch]
            if opening and x not in self._points:
                return self.shear(stretch - 1, x)
            if opening:
                jumps = [-self.working.named("P", point.size) for point in self._points[x]]
                expression = total_of_nonzero([self.shear(stretch - 1, x), *jumps])
            elif not self._over[stretch]:
                return self.shear(stretch, self.breaks[stretch])
            else:
                expression = self.shear_expression(stretch, x)
            name = self._name("V", x, opening, x in self._points)
            self._shears[stretch, x] = self.working.force(name, expression, formula=False)
        return self._shears[stretch, x]

    def _name(self, letter: str, x: Value, opening: bool, jumps: bool) -> Applied:
        return Applied(Letter(letter, self.mark), self.working.datum(x), ("+" if opening else "-") * jumps)

    def function(self, letter: str) -> Applied:
        return Applied(Letter(letter, self.mark), X)

    def shear_expression(self, stretch: int, x: Value | None = None) -> Expr:
        """At the distance x, or in terms of x."""
        base, origin = self._base(stretch)
        terms = [self.shear(base, origin)]
        for load in self._passed(stretch):
            if isinstance(load, Point):
                terms.append(-self.working.named("P", load.size))
            elif isinstance(load, Spread):
                terms += [-block.force for block in load.blocks]
        return total_of_nonzero([*terms, *self.spread_terms(stretch, origin, x, 1)])

    def moment_expression(self, stretch: int, x: Value | Expr | None = None) -> Expr:
        working = self.working
        base, origin = self._base(stretch)
        terms = [folded(self.shear(base, origin)) * self.run(origin, x)]
        for load in self._passed(stretch):
            if isinstance(load, Point):
                terms.append(-working.named("P", load.size) * self.run(load.at, x))
            elif isinstance(load, Couple):
                terms.append(working.named("M", load.size))
            else:
                terms += [-block.force * self.run(block.at, x) for block in load.blocks]
        terms += self.spread_terms(stretch, origin, x, 2)
        return total_of_nonzero(
            [self.moment(base, origin), *(signed(working.sagging, term) for term in terms)]
        )

    def _base(self, stretch: int) -> tuple[int, Value]:
        if not self.stepwise:
            return 0, ZERO
        # In order, so that no line waits on a long chain of others.
        for earlier in range(self._reached, stretch):
            if (earlier, self.breaks[earlier + 1]) not in self._moments:
                self.moment(earlier, self.breaks[earlier + 1])
            self._reached = max(self._reached, earlier + 1)
        return stretch, self.breaks[stretch]

    def _passed(self, stretch: int) -> list[Transverse]:
        if self.stepwise:
            return []
        here = self.breaks[stretch]
        passed = [load for load in self.loads if (load.stop if isinstance(load, Spread) else load.at) <= here]
        return sorted(passed, key=lambda load: float(load.start if isinstance(load, Spread) else load.at))

    def run(self, origin: Value, x: Value | Expr | None) -> Expr:
        if x is None or isinstance(x, Expr):
            return (x or X) - self.working.named("a", origin) if origin else x or X
        return self.working.named("x", x - origin) if x != origin else NOTHING

    def spread_terms(self, stretch: int, origin: Value, x: Value | Expr | None, times: int) -> list[Expr]:
        """Minus the loads over the stretch, integrated so many times from `origin` or their own start."""
        terms = []
        for load in self._over[stretch]:
            start = max(load.start, origin)
            if (run := self.run(start, x)) is not NOTHING:
                intensity, reach = load.intensity.shifted(start), load.stop - load.start
                terms += [-term for term in integrated_load(self.working, intensity, run, times, reach)]
        return terms


def integrated_load(
    working: Working, intensity: Polynomial, run: Expr, times: int, reach: Value
) -> list[Expr]:
    """A spread load integrated so many times over `run`. A ramp's rate is left as its rise over `reach`."""
    terms = []
    for power, size in enumerate(intensity.coefficients):
        divisor: Expr | int = factorial(power + times) // factorial(power)
        if size and intensity.degree == power == 1:
            size, divisor = size * reach, divisor * Quantity(Letter("ell"), working.datum(reach))
        if size:
            terms.append(working.named("w", size) * run ** (power + times) / divisor)
    return terms
