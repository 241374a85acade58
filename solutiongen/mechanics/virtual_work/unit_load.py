"""Movements by a unit load: the two systems, the table of their products, and the sum."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from solutiongen.mechanics.forces.solved import sure_sense
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.pictures import pictures, with_pictures
from solutiongen.mechanics.virtual_work.products import Products
from solutiongen.mechanics.virtual_work.sought import Sought
from solutiongen.mechanics.virtual_work.system import ForceSystem, result_of
from solutiongen.mechanics.virtual_work.tables import bar_table, bending_table
from solutiongen.mechanics.worked import AtSection, Displacement, Worked
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.problem import Section
from solutiongen.model.values import ONE, Value
from solutiongen.working.expression import (
    Applied,
    Expr,
    Letter,
    Trig,
    as_polynomial,
    kept_whole,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.printed_values import over
from solutiongen.working.steps import Equation, Note, Step
from solutiongen.working.text import Unit


class UnitLoads:
    """`real` holds the structure's own forces; its figures are shown with the first unit load."""

    def __init__(self, products: Products, real: ForceSystem) -> None:
        self.products, self.systems, self.real = products, products.systems, real
        self.working, self.problem, self.structure = products.working, products.problem, products.structure
        self._explained: set[str] = set()  # the kinds of work whose formula is on the page

    def work(self, sought: Sequence[Sought], worked: Worked) -> Iterator[Worked]:
        slope = None
        for each in sought:
            unit = self.systems.units[each.load]
            if each is sought[0]:
                self._both_systems(each, unit)
                self.working.add(topics.movement_heading(place=self._place(each)))
            else:
                self.working.add(topics.movement_heading(place=self._place(each)))
                self._unit_system(each, unit)
            found = self._movement(each, unit)
            if isinstance(place := each.place, Named):
                self._keep(place, found, worked)
            elif slope is None:
                slope = found
                continue
            else:
                worked.sections.append(self._at_section(place, slope, found))
                slope = None
            yield worked

    def _place(self, sought: Sought) -> topics.Place:
        place, working = sought.place, self.working
        if isinstance(place, Named):
            return topics.Place(place.letter, place.joint)
        at = self._distance(place), Unit(working.unit(0, 1))
        kind = "slope" if sought.turns else "deflection"
        return topics.Place(kind, place.member.start.name, place.member, at)

    def _distance(self, section: Section) -> Expr:
        return self.working.datum(self.systems.analysis.loading.place(section.member, section.at))

    def _both_systems(self, sought: Sought, unit: ForceSystem) -> None:
        working, systems = self.working, self.systems
        released = bool(systems.release.redundants)
        working.add(topics.two_systems_heading())
        working.add(topics.two_systems(released=released, place=self._place(sought)))
        with working.aside() as real_lines:
            systems.work(self.real)
        with working.aside() as unit_lines:
            systems.work(unit)
        real, virtual = pictures(systems, self.real, own=True), pictures(systems, unit)
        working.steps += [real[0], virtual[0], *real[1:], *virtual[1:]]
        if (real_lines or (unit_lines and not self.structure.is_truss)) and not released:
            working.add(statics_note(self.products, [*real_lines, *unit_lines]))
        for heading, lines in (
            (topics.real_loads_heading, real_lines),
            (topics.unit_load_heading, unit_lines),
        ):
            working.steps += [heading(), *lines] if lines else []

    def _unit_system(self, sought: Sought, unit: ForceSystem) -> None:
        self.working.add(topics.next_unit_load(place=self._place(sought)))
        with self.working.aside() as lines:
            self.systems.work(unit)
        self.working.steps += with_pictures(self.systems, unit, lines)

    def _movement(self, sought: Sought, unit: ForceSystem) -> Displacement:
        working, products, real = self.working, self.products, self.real
        rigidity = self.structure.factored_rigidity
        terms: dict[str, Expr] = {}
        with working.aside() as lines:
            if (bending := bending_table(products, real, unit)) is not None:
                terms["bending"] = bending if rigidity else bending / working.ei.printed
            stretch, extension = bar_table(products, real, unit)
            if stretch is not None:
                terms["stretch"] = stretch if rigidity else stretch / products.ea.printed
            if extension is not None:
                terms["extension"] = extension
            others = (
                ("gradient", products.gradient_terms(unit), Letter("W", "T")),
                ("springs", products.spring_terms(real, unit), Letter("Sum") * (Letter("r*R") / Letter("k"))),
                ("supports", products.support_terms(unit), Letter("Sum*r*s")),
            )
            for kind, parts, name in (other for other in others if other[1]):
                line = working.equation(name, total(parts), lead=topics.other_work(kind=kind), formula=False)
                terms[kind] = signed(-1 if kind == "supports" else 1, line.result)
                if rigidity:
                    line.expression, line.result = (
                        over(e, Letter(rigidity)) for e in (line.expression, line.result)
                    )
                line.unit = self._unit(sought.turns)
                working.add(line)
        name = self._name(sought)
        if not terms or not self._explained.issuperset(terms):
            working.add(topics.work_equation(name=name, terms=list(terms), truss=self.structure.is_truss))
            self._explained.update(terms)
        working.steps += lines
        found = self._total(name, list(terms.values()), sought.turns)
        sense = sure_sense(working, found.plain)
        size = (found if sense >= 0 else -found).shown, Unit(found.unit)
        answer = (-found).shown, Unit(found.unit)
        working.add(
            topics.moves(
                sense=sense, size=size, upward=answer, still=not found.plain.value, place=self._place(sought)
            )
        )
        return found

    def _name(self, sought: Sought) -> Expr:
        if isinstance(place := sought.place, Named):
            return Letter({"v": "Delta"}.get(place.letter, place.letter), place.joint)
        return Applied(Letter("theta" if sought.turns else "delta"), self._distance(place))

    def _total(self, name: Expr, terms: list[Expr], turns: bool) -> Displacement:
        working, size = self.working, total_of_nonzero(terms)
        rigidity = self.structure.factored_rigidity
        if not (rigidity or working.letters):
            return self.systems.analysis.movement(name, size, turns)
        shown, unit = result_of(working, size.value, extra=0), self._unit(turns)
        if rigidity:
            size, shown = (over(each, Letter(rigidity)) for each in (size, shown))
        working.add(Equation(name, size, shown, unit, formula=False))
        return Displacement(shown, unit, shown)

    def _unit(self, turns: bool) -> str:
        if self.working.unitless or self.structure.factored_rigidity:
            return ""
        return "rad" if turns else self.working.unit(0, 1)

    @staticmethod
    def _keep(named: Named, found: Displacement, worked: Worked) -> None:
        if named.letter == "theta":
            worked.rotations[named.joint] = found
        else:
            worked.movements[Freedom(named.joint, named.component)] = found

    def _at_section(self, section: Section, slope: Displacement, deflection: Displacement) -> AtSection:
        """The shear and the moment there come from the formula for M."""
        working, moments, at = self.working, self.systems.moments(self.real), self._distance(section)
        along = [s for s in moments.stretches if s.member is section.member]
        along.sort(
            key=lambda stretch: float(stretch.turned(stretch.start + (stretch.stop - stretch.start) / 2))
        )
        ends = [(s, s.turned(s.stop if s.origin.is_start else s.start)) for s in along]
        stretch = next((s for s, end in ends if at.value < end), along[-1])
        x = working.datum(stretch.turned(at.value))
        formula = as_polynomial(moments.over(stretch).value)
        sign = working.sagging * stretch.origin.inward
        jumps = any(end == at.value for _, end in ends[:-1])
        working.add(topics.forces_at_section(origin=stretch.origin.joint.name, x=x, sign=sign, jumps=jumps))

        def value(coefficients: Sequence[Value]) -> Expr:
            place = kept_whole(x)
            terms = ((working.in_full(c), n) for n, c in enumerate(coefficients) if c and (x.value or not n))
            return total(c * place**n if n else c for c, n in terms)

        moment = working.line(
            Letter("M"), value(formula.coefficients), unit=working.unit(1, 1), formula=False, extra=0
        )
        rate = value((formula.derivative() * (ONE * sign)).coefficients)
        shear = working.line(Letter("V"), rate, unit=working.unit(1, 0), formula=False, extra=0)
        return AtSection(at, shear, moment, slope, deflection)


def _slope_triangles(products: Products) -> list[tuple[str, Expr, Expr, Expr]]:
    """The run, rise and hypotenuse of the first bar at each slope that is not given by its angle."""
    from solutiongen.mechanics.trusses.slopes import Slopes

    slopes, first = Slopes(products.working), {}
    for bar in (bar for bar in reversed(products.structure.bars) if bar.inclined):
        slope = slopes.of((bar.dx, bar.dy))
        if not isinstance(slope.run, Trig):
            first[id(slope)] = bar.name, slope.run, slope.rise, slope.hypotenuse
    return sorted(first.values(), key=lambda triangle: triangle[0])


def statics_note(products: Products, lines: Sequence[Step]) -> Note:
    """How to read these short lines of statics."""
    names = [line.name for line in lines if isinstance(line, Equation) and isinstance(line.name, Letter)]
    return topics.short_statics(
        letters={name.name.upper() for name in names},
        small=any(name.name in ("r", "h", "m", "n", "v") for name in names)
        or not products.structure.is_truss,
        triangles=_slope_triangles(products) if products.structure.is_truss else [],
        truss=products.structure.is_truss,
        beam=products.structure.is_straight,
        sloping=[force.joint for force in products.systems.equilibrium.restraints if force.letter == "N"],
    )
