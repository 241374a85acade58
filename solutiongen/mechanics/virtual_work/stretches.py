"""The stretches over which a bending moment has one formula, and that formula in each system."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solutiongen.mechanics.bending.internal_forces import integrated_load
from solutiongen.mechanics.forces.free_bodies import shear_sense
from solutiongen.mechanics.loads.loading import Couple, Point, Spread, Transverse
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.frame_system import FrameSystem
from solutiongen.model.asked import Named
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Value, lettered
from solutiongen.working.expression import (
    Applied,
    Expr,
    X,
    as_polynomial,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import power_terms, times
from solutiongen.working.rounding import fraction, is_kept_as_fraction
from solutiongen.working.steps import Equation


@dataclass(frozen=True)
class Stretch:
    """x runs from the `origin`, which is one end of the member, and the stretch from `start` to `stop`."""

    origin: End
    start: Value
    stop: Value
    length: Value  # of the member, as printed

    @property
    def member(self) -> Member:
        return self.origin.member

    def turned(self, x: Value) -> Value:
        """Between x and the distance from the member's start, either way."""
        return x if self.origin.is_start else self.length - x

    def split(self, places: Iterable[Value]) -> list[Stretch]:
        """At these distances from the member's start."""
        inner = sorted({x for x in map(self.turned, places) if self.start < x < self.stop})
        return [replace(self, start=a, stop=b) for a, b in pairwise([self.start, *inner, self.stop])]


def breaks(loads: Iterable[Transverse]) -> list[Value]:
    return [
        x for load in loads for x in ((load.start, load.stop) if isinstance(load, Spread) else (load.at,))
    ]


def choose_stretches(real: FrameSystem, others: Sequence[FrameSystem]) -> list[Stretch]:
    """Between the real loads, each from the end that gives the shorter formulas."""

    def effort(stretch: Stretch) -> float:
        return sum(_terms(system, stretch) for system in (real, real, *others))

    stretches: list[Stretch] = []
    for member in real.analysis.structure.members:
        length = real.analysis.loading.lengths[member].value
        near, far = member.ends
        chosen = []
        for forward in Stretch(near, ZERO, length, length).split(breaks(real.case.applied.across[member])):
            backward = Stretch(far, length - forward.stop, length - forward.start, length)
            chosen.append(min((forward, backward), key=effort))
        stretches += sorted(chosen, key=lambda stretch: (not stretch.origin.is_start, float(stretch.start)))
    return stretches


def _terms(system: FrameSystem, stretch: Stretch) -> float:
    """A load that has been passed counts for more than a force at the end, since it needs a bracket."""
    at_end = sum(system.acts(Named.at(letter, stretch.origin)) for letter in "MV")
    return at_end + 1.5 * len(_behind(system, stretch))


def _behind(system: FrameSystem, stretch: Stretch) -> list[Transverse]:
    """The loads between the origin and the cut, as seen with the origin on the left."""
    loads = system.case.applied.across.get(stretch.member, [])
    seen = loads if stretch.origin.is_start else [_mirrored(load, stretch.length) for load in loads]
    return sorted(
        (load for load in seen if breaks([load])[0] <= stretch.start), key=lambda b: float(breaks([b])[0])
    )


def _mirrored(load: Transverse, length: Value) -> Transverse:
    if isinstance(load, Spread):
        blocks = tuple(replace(block, at=length - block.at) for block in load.blocks)
        return Spread(
            load.intensity.of(Polynomial([length, -ONE])), length - load.stop, length - load.start, blocks
        )
    return (
        Point(load.size, length - load.at)
        if isinstance(load, Point)
        else Couple(-load.size, length - load.at)
    )


class Moments:
    """The bending moments of one system, in the sign of the course. Each formula is worked once."""

    def __init__(self, system: FrameSystem, stretches: Sequence[Stretch]) -> None:
        self.system, self.working = system, system.working
        across = system.case.applied.across
        self.stretches: list[Stretch] = []
        for stretch in stretches:
            kinks = breaks(across.get(stretch.member, ()))
            for part in stretch.split(kinks):
                before = self.stretches[-1] if self.stretches else None
                runs_on = before and (before.origin, before.stop) == (part.origin, part.start)
                start = (
                    self.stretches.pop().start
                    if runs_on and part.turned(part.start) not in kinks
                    else part.start
                )
                self.stretches.append(replace(part, start=start))
        self._formulas: dict[Stretch, Expr] = {}

    def over(self, part: Stretch) -> Expr:
        """The formula that holds over a stretch, or a part of one."""
        stretch = next(
            s for s in self.stretches if s.origin == part.origin and s.start <= part.start < s.stop
        )
        if stretch not in self._formulas:
            self._formulas[stretch] = self._work(stretch)
        return self._formulas[stretch]

    def at(self, stretch: Stretch, x: Value) -> Expr:
        """An ordinate of the diagram."""
        ends = {ZERO: stretch.origin, stretch.length: stretch.origin.far}
        loads = self.system.case.applied.across.get(stretch.member, ())
        turned = any(isinstance(load, Couple) and stretch.turned(load.at) == x for load in loads)
        if x in ends and not turned:
            force = Named.at("M", ends[x])
            if force in self.system.found or not self.system.acts(force):
                return self.working.bending_at(ends[x], self.system.force(force))
        return self.system.rounded(as_polynomial(self.over(stretch).value)(x))

    def at_end(self, end: End) -> Expr:
        x, stretch = next(
            (x, s) for s in self.stretches for x in (s.start, s.stop)
            if s.member is end.member and s.turned(x) == (ZERO if end.is_start else s.length)
        )  # fmt: skip
        return self.at(stretch, x)

    def _work(self, stretch: Stretch) -> Expr:
        system, working, origin = self.system, self.working, stretch.origin
        moment = working.bending_at(origin, system.term(Named.at("M", origin)))
        shear = signed(shear_sense(stretch.member), system.term(Named.at("V", origin)))
        sagging = [times(shear, X), *self._load_terms(stretch)]
        expression = total_of_nonzero([moment, *(signed(working.sagging, term) for term in sagging)])
        formula = self._collected(as_polynomial(expression.value))
        if sorted(_figures(expression)) != sorted(_figures(formula)):
            whole = stretch.stop - stretch.start == stretch.length
            limits = None if whole else (working.datum(stretch.start), working.datum(stretch.stop))
            lead = topics.cut_from(member=stretch.member.name, origin=origin.joint.name, limits=limits)
            working.add(
                Equation(Applied(system.letter("M"), X), expression, formula, lead=lead, formula=False)
            )
        return formula

    def _collected(self, polynomial: Polynomial) -> Expr:
        def coefficient(power: int, value: Value) -> Expr:
            sixths = power > 1 and not lettered(value) and is_kept_as_fraction(value)
            return fraction(value) if sixths else self.system.rounded(value)

        return total(power_terms(coefficient(*term) for term in enumerate(polynomial.coefficients)))

    def _load_terms(self, stretch: Stretch) -> Iterator[Expr]:
        named = self.working.named

        def run(origin: Value) -> Expr:
            return X - named("a", origin) if origin else X

        for load in _behind(self.system, stretch):
            if isinstance(load, Couple):
                yield named("M", load.size)
            elif isinstance(load, Point):
                yield -(run(load.at) if self.system.case.unit else named("P", load.size) * run(load.at))
            elif load.stop <= stretch.start:
                yield from (-block.force * run(block.at) for block in load.blocks)
            else:
                intensity, reach = load.intensity.shifted(load.start), load.stop - load.start
                yield from (
                    -term for term in integrated_load(self.working, intensity, run(load.start), 2, reach)
                )


def _figures(expression: Expr) -> str:
    """What is left of a formula without its spacing and its plus signs."""
    return plain_text(expression).replace(" ", "").replace("+", "")
