"""The opening that all methods share: the stiffnesses, lengths and loads as the working prints them."""

from __future__ import annotations

from solutiongen.mechanics import topics
from solutiongen.mechanics.axial_rigidities import record_axial_rigidities, rigidity_line
from solutiongen.mechanics.given_data import record_intensities, record_rectangles
from solutiongen.mechanics.loads.actions import Actions
from solutiongen.mechanics.loads.loading import Loading
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.worked import Displacement
from solutiongen.mechanics.working import EI, Working
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, Value, sample
from solutiongen.working.expression import NOTHING, Expr, Letter
from solutiongen.working.printed_values import given, over, times
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Equation
from solutiongen.working.text import Unit


class Analysis:
    """Making one records the stiffnesses, lengths and resolved loads, where any need working out."""

    def __init__(self, working: Working, skeleton: Skeleton) -> None:
        self.working, self.skeleton = working, skeleton
        self.problem, self.structure = working.problem, working.structure
        with working.aside() as self.rigidity_steps:
            record_rectangles(working)
            self._rigidities()
            record_axial_rigidities(working)
            record_intensities(working)
        with working.aside() as geometry:
            self.loading = Loading(working)
        if geometry and not self.problem.ignores_loads:
            inclined = any(member.inclined for member in self.loading.lengths)
            resolved = any(isinstance(s, Equation) and s.lead and s.lead.topic == "resolve" for s in geometry)
            working.steps += [topics.geometry_heading(inclined=inclined, resolved=resolved)]
            if inclined:
                working.add(topics.slopes())
            if resolved:
                spread = self.problem.loads_of(DistributedLoad)
                projected = any(load.projected and load.member.inclined for load in spread)
                working.add(topics.resolving(projected=projected))
            working.steps += geometry
        self.actions = Actions(self.loading)

    def _rigidities(self) -> None:
        working, structure = self.working, self.structure
        unit = working.unit(1, 2)

        def rigidity(name: Letter, modulus: Stated, inertia: Stated) -> None:
            working.add(rigidity_line(working, name, modulus, inertia, unit))

        if structure.modulus and structure.inertia and not structure.stated_ei:
            rigidity(EI, structure.modulus, structure.inertia)
        for member in structure.members:
            modulus, inertia = member.modulus or structure.modulus, member.inertia or structure.inertia
            if (member.modulus or member.inertia) and modulus and inertia:
                rigidity(Letter("EI", member.name), modulus, inertia)
        whole = structure.stated_ei or (structure.modulus and structure.inertia)
        if structure.ei_kind == "valued" and not whole:
            ratios = [(m.name, times(working.datum(m.ratio), EI)) for m in structure.members]
            working.add(topics.reference_ei(ei=(working.ei.printed, Unit(unit)), ratios=ratios))
        elif structure.stated_ei and structure.stated_ei.amount != structure.ei:
            working.add(topics.converted_ei(ei=(working.ei.printed, Unit(unit))))

    def displacement(self, name: Expr, times_ei: Expr, angle: bool = False) -> Displacement:
        """From EI times it."""
        if self.structure.factored_rigidity:
            return self.movement(name, times_ei, angle)
        return self.movement(name, times_ei / self.working.ei, angle)

    def movement(self, name: Expr, size: Expr, angle: bool = False) -> Displacement:
        """Over the rigidity where that is factored out of `size`; else in radians, millimetres or inches."""
        working, units = self.working, self.problem.units
        rigidity = self.structure.factored_rigidity
        scale: Value = ONE if angle or working.letters or rigidity else units.small_per_length
        places = Places.plainly(working.digits, abs(sample(size.value)) * scale)
        if rigidity:
            factored = over(working.rounded(size.value, places), Letter(rigidity)) if size.value else NOTHING
            return Displacement(factored, "", factored)
        unit = (
            "" if working.unitless else "rad" if angle else units.length if working.letters else units.small
        )
        shown = working.line(name, size * given(scale), places, unit, formula=False)
        plain = shown.printed if scale == ONE else working.rounded(shown.value / scale)
        return Displacement(shown.printed, unit, plain)
