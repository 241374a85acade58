"""The work that a unit system's forces do through the strains and movements of another system."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.forces.slanted import sloping_rollers
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.stretches import Stretch, breaks
from solutiongen.mechanics.virtual_work.system import ForceSystem, result_of
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.model.asked import Named
from solutiongen.model.loads import Misfit, Settlement, Warming
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, is_long, lettered, sample, settle
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Integral,
    Letter,
    Number,
    Quantity,
    Root,
    as_polynomial,
    as_printed,
    kept_whole,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.printed_values import given, times
from solutiongen.working.rounding import Places, is_simple
from solutiongen.working.text import Unit


class Bent(NamedTuple):
    """A stretch, and the bending moment along it in each of two systems."""

    stretch: Stretch
    real: Expr
    unit: Expr


class Products:
    """A length, a free extension or a mean tension gets its line when it is first needed."""

    def __init__(self, systems: Systems) -> None:
        self.systems, self.analysis, self.working = systems, systems.analysis, systems.working
        self.problem, self.structure = self.analysis.problem, systems.structure
        self.ea = Quantity(Letter("EA"), given(self.structure.ea, self.working.digits + 1))
        self._ea_stated = False
        self._lengths: dict[frozenset[Value], Expr] = {}
        self._extensions: dict[Member, Expr] = {}
        self._means: dict[tuple[ForceSystem, Member], Expr] = {}

    def bent(self, real: ForceSystem, unit: ForceSystem) -> list[Bent]:
        """Where the unit system bends the structure."""
        if not self.systems.stretches:
            return []
        first, second = self.systems.moments(real), self.systems.moments(unit)
        if real.case.unit and unit.case.unit:
            # With no load between its ends, one formula holds along the whole of a member.
            firsts = {stretch.member: stretch for stretch in first.stretches[::-1]}
            whole = (
                Bent(replace(s, start=ZERO, stop=s.length), first.over(s), second.over(s))
                for s in map(firsts.__getitem__, self.structure.members)
            )
            return [row for row in whole if row.unit.value]
        loads = unit.case.applied.across
        parts = (part for s in first.stretches for part in s.split(breaks(loads.get(s.member, ()))))
        return [Bent(part, first.over(part), m) for part in parts if (m := second.over(part)).value]

    def integral(self, stretch: Stretch, first: Expr, second: Expr | None = None) -> Integral:
        integrand = first
        if second is first:
            integrand = first**2
        elif second:
            low, high = sorted((first, second), key=lambda moment: as_polynomial(moment.value).degree)
            integrand = kept_whole(low) * kept_whole(high)
        return Integral(integrand, self.working.datum(stretch.start), self.working.datum(stretch.stop))

    def length(self, member: Member) -> Expr:
        working = self.working
        if member in self.analysis.loading.lengths:
            return self.analysis.loading.lengths[member].printed
        if not member.inclined:
            return working.datum(member.length)
        sides = abs(member.dx), abs(member.dy)
        if frozenset(sides) not in self._lengths:
            squares = total(working.datum(side) ** 2 for side in sides)
            line = working.equation(Letter("L", member.name), Root(squares), unit=working.unit(0, 1))
            slope = settle(sides[1] / sides[0])
            if lettered(member.length) and not lettered(slope) and is_simple(slope, 12):
                root = Root(Number(int(slope.numerator**2 + slope.denominator**2)))
                if is_long(root.value):
                    line.result = times(root, working.datum(sides[0] / int(slope.denominator)))
            working.add(line)
            self._lengths[frozenset(sides)] = line.result
        return self._lengths[frozenset(sides)]

    def state_ea(self) -> None:
        """Once, where each bar has a value of its own and the tables give multiples of one of them."""
        structure = self.structure
        if structure.ea_kind == "valued" and not (structure.stated_ea or structure.area or self._ea_stated):
            self.working.add(topics.tabulated_ea(ea=(self.ea.printed, Unit(self.working.unit(1, 0)))))
        self._ea_stated = True

    def tension(self, system: ForceSystem, member: Member) -> Expr:
        """Where loads act along the member, its mean."""
        at_start = system.force(tension(member))
        if member.is_bar or system.case.unit:
            return as_printed(at_start)
        if (system, member) not in self._means:
            loading, terms = self.analysis.loading, []
            for block in loading.axial_blocks(member):
                length = self.length(member)
                beyond = self.working.datum(length.value - loading.place(member, block.at))
                terms.append(-(block.force * beyond / length))
            mean = at_start
            if terms:
                name, lead = system.letter("N", "mean"), topics.mean_tension(member=member.name)
                expression = total([as_printed(at_start), *terms])
                mean = self.working.line(name, expression, unit=system.unit(1, 0), lead=lead, formula=False)
            self._means[system, member] = as_printed(mean)
        return self._means[system, member]

    def stretch_term(self, real: ForceSystem, unit: ForceSystem, member: Member) -> Expr:
        """nNL over the member's multiple of EA."""
        if member.axial_ratio is None or not unit.acts(tension(member)):
            return NOTHING
        first, second = self.tension(unit, member), self.tension(real, member)
        if not second.value:
            return NOTHING
        forces = kept_whole(first) ** 2 if real is unit else kept_whole(first) * kept_whole(second)
        return forces * kept_whole(self.length(member)) / self.working.datum(member.axial_ratio)

    def extension(self, member: Member) -> Expr:
        """How much too long warming and misfit make it."""
        working = self.working
        if member not in self._extensions:
            terms = []
            for load in self.problem.loads:
                if isinstance(load, Warming) and load.member is member:
                    length = Quantity(Letter("L"), self.length(member))
                    terms.append(working.warming_strain(load) * length)
                elif isinstance(load, Misfit) and load.member is member:
                    terms.append(working.datum(load.size))
            line = (
                working.line(Letter("e", member.name), total(terms), unit=working.unit(0, 1))
                if terms
                else None
            )
            self._extensions[member] = line.printed if line else NOTHING
        return self._extensions[member]

    def extension_terms(self, unit: ForceSystem) -> list[Expr]:
        """n times e."""
        members = (
            m for m in self.systems.lengthening if self.problem.free_extension(m) and unit.acts(tension(m))
        )
        return [
            kept_whole(self.tension(unit, member)) * kept_whole(self.extension(member)) for member in members
        ]

    def gradient_terms(self, unit: ForceSystem) -> list[Expr]:
        """The curvature αT/d, which sags, times the area of the m diagram."""
        working, terms = self.working, []
        for member in self.structure.members:
            for load in self.problem.gradients_on(member):
                moments = self.systems.moments(unit)
                parts = (s for s in moments.stretches if s.member is member and moments.over(s).value)
                if area := [self.integral(stretch, moments.over(stretch)) for stretch in parts]:
                    rise = working.warming_strain(load)
                    terms.append(signed(working.sagging, rise / working.named("d", load.depth) * total(area)))
        return terms

    def support_movement(self, force: Named) -> Expr:
        """The way that the reaction is positive on the page."""
        working, restraint = self.working, self.systems.equilibrium.restraints[force]
        if not (size := self.problem.support_movement(force.joint, restraint)):
            return NOTHING
        if force.letter == "M":
            return working.datum(size * working.clockwise)
        normal = sloping_rollers(self.analysis)[force.joint].printed if force.letter == "N" else None
        shares = normal or dict.fromkeys(restraint.shares, Number(1))
        return total_of_nonzero(
            working.datum(load.size) * self.analysis.loading.component(load.direction, axis) * share
            for load in self.problem.loads_of(Settlement)
            for axis, share in shares.items()
            if load.joint == force.joint
        )

    def _supporting(self, unit: ForceSystem) -> list[Named]:
        """Its reactions on the supports that are kept."""
        return [f for f in self.systems.equilibrium.restraints if unit.acts(f) and f != unit.case.unit]

    def support_terms(self, unit: ForceSystem) -> list[Expr]:
        """r times s, which counts against the movement that is sought."""
        moved = ((force, self.support_movement(force)) for force in self._supporting(unit))
        return [kept_whole(unit.force(force)) * kept_whole(size) for force, size in moved if size.value]

    def spring_terms(self, real: ForceSystem, unit: ForceSystem) -> list[Expr]:
        """rR/k. Where EI has no value, k is as a multiple of it."""
        terms = []
        for force in self._supporting(unit):
            if (stiffness := self.systems.equilibrium.restraints[force].stiffness) and real.acts(force):
                first = kept_whole(unit.force(force))
                forces = first**2 if real is unit else first * kept_whole(real.force(force))
                terms.append(forces / self.working.datum(stiffness))
        return terms

    def column(self, values: Sequence[Value]) -> list[Expr]:
        """To the same places, so that they add up as printed; the last is their total."""
        working = self.working
        if working.letters:
            cells = [result_of(working, value) for value in values]
            return [*cells, result_of(working, total(cells).value, extra=8)]
        places = Places.plainly(working.digits + 1, max((abs(sample(v)) for v in values), default=ONE))
        while places.places and all(_one_fewer(places).number(v).value == settle(v) for v in values):
            places = _one_fewer(places)
        cells = [places.number(value) if value else NOTHING for value in values]
        return [*cells, places.number(total(cells).value)]


def _one_fewer(places: Places) -> Places:
    return Places(places.places - 1, places.exponent)
