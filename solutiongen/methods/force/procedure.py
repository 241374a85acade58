"""Release the redundants, find the movements at the releases, close them up, and superpose."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.equilibrium.equations import Equilibrium
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.forces.reactions import work_end_shears
from solutiongen.mechanics.forces.whole_structure import check_equilibrium, note_sideways
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.virtual_work.pictures import with_pictures
from solutiongen.mechanics.virtual_work.products import Products
from solutiongen.mechanics.virtual_work.sought import axes_for, movements_sought
from solutiongen.mechanics.virtual_work.system import ForceSystem
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.mechanics.virtual_work.unit_load import UnitLoads, statics_note
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.force import topics
from solutiongen.methods.force.choice import Choice
from solutiongen.methods.force.compatibility import find_redundants
from solutiongen.methods.force.flexibility import Flexibility, Pair
from solutiongen.methods.force.opening import state_release
from solutiongen.methods.force.superposition import Superposition
from solutiongen.methods.force.twins import mirror_of_forces
from solutiongen.model.asked import Named
from solutiongen.model.structure import End
from solutiongen.model.values import sample
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, as_printed
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Equation


class ForceMethod(Procedure):
    """After `work`, it holds the `coefficients`, times EI or a truss's EA, and the redundants' `sizes`."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.problem = analysis.problem
        self.equilibrium = Equilibrium(self.problem, axes_for(self.problem))
        self.release = Choice(self.equilibrium, self.working.exact).release()
        self.sought = movements_sought(self.problem)
        self.coefficients: dict[Pair, Expr] = {}
        self.sizes: dict[Named, Quantity] = {}

    def work(self, cycles: int | None) -> Iterator[Worked]:
        working, asked, worked = self.working, self.problem.asked, Worked()
        systems = self.systems = Systems(
            self.analysis, self.equilibrium, self.release, [each.load for each in self.sought]
        )
        products = Products(systems)
        state_release(systems)
        self._released_systems(products)
        if self.release.redundants:
            flexibility = Flexibility(products)
            self.coefficients = flexibility.work()
            self.sizes = find_redundants(flexibility, self.coefficients)
            # X = 14 then gives 13, and not 13.00.
            sizes = [sample(size.value) for size in self.sizes.values()]
            short = all(significant(size, working.digits).value == size for size in sizes)
            working.keeps_short_results = short and working.comes_out_short()
        superposition = Superposition(systems, self.sizes, worked)
        superposition.name_redundants()
        yield worked

        along = asked.any_of("peaks", "diagrams", "axial forces")

        def wanted(force: Named) -> bool:
            return along or force in asked or (bool(self.sought) and force.kind != "end moments")

        with working.aside() as lines:
            superposition.end_moments(wanted)
            superposition.bar_forces(wanted)
            superposition.reactions(wanted)
            whole = along or "reactions" in asked
            if whole or any(force.letter == "H" for force in asked.named("reactions")):
                note_sideways(self.analysis, worked)
        if lines:
            working.steps += [
                topics.superposition_heading(),
                topics.superposed(count=len(self.sizes)),
                *lines,
            ]
        if whole:
            check_equilibrium(self.analysis, worked)
        yield worked
        if along:
            self._end_forces(superposition, worked)
        yield from complete(self.analysis, worked, by_sections=True, movements=False)
        if self.sought:
            yield from UnitLoads(products, superposition.system()).work(self.sought, worked)

    def _released_systems(self, products: Products) -> None:
        working, systems = self.working, products.systems
        with working.aside() as steps:
            for system in (systems.real, *systems.redundants):
                if isinstance(force := system.case.unit, Named):
                    working.add(topics.unit_redundant_heading(number=system.case.number, force=force))
                else:
                    working.add(topics.under_loads_heading())
                with working.aside() as lines:
                    systems.work(system)
                loaded = system.case.true or system.case.applied.of(self.equilibrium.everything)
                working.steps += with_pictures(systems, system, lines) if loaded else [topics.unloaded()]
        working.steps += [topics.released_forces_heading(), statics_note(products, steps), *steps]

    def _end_forces(self, superposition: Superposition, worked: Worked) -> None:
        """The shears, and the axial forces where they are asked for or drawn."""
        working, structure, asked = self.working, self.analysis.structure, self.problem.asked
        if not structure.members:
            return
        worked.mirror = mirror_of_forces(working, worked)
        working.add(force_topics.end_shears_heading())
        working.add(force_topics.free_bodies(beam=structure.is_straight))
        for member in structure.members:
            work_end_shears(self.analysis, member, worked)
        if "x" not in self.equilibrium.axes:
            worked.tensions = dict.fromkeys(structure.ends, NOTHING) if asked.any_of("axial forces") else {}
            return
        system, exact = superposition.system(), working.exact.forces
        named = {force.end.member for force in asked.named("axial forces") if force.end}
        members = [m for m in structure.members if "diagrams" in asked or m in named]
        with working.aside() as lines:
            for member in (member for member in members if exact.tensions[member] is not None):
                self._tensions(system, member.ends, worked)
        working.steps += [topics.axial_forces_heading(), topics.axial_forces(), *lines] if lines else []
        if undecided := [member.name for member in members if exact.tensions[member] is None]:
            working.add(force_topics.undecided_members(members=undecided))

    def _tensions(self, system: ForceSystem, ends: tuple[End, End], worked: Worked) -> None:
        uniform, mirror = self.analysis.loading.load_along(ends[0].member) is NOTHING, worked.mirror
        if mirror and all(mirror.ends[end] in worked.tensions for end in ends):
            for end in ends:
                worked.tensions[end] = size = worked.tensions[mirror.ends[end]]
                if size.value and (end.is_start or not uniform):
                    lead = sway_topics.by_symmetry(parity=mirror.parity)
                    self.working.add(
                        Equation(Letter("N", end.name), size, as_printed(size), self.working.unit(1, 0), lead)
                    )
        elif uniform:
            worked.tensions |= dict.fromkeys(ends, system.force(Named.at("N", ends[0])))
        else:
            worked.tensions |= {end: system.force(Named.at("N", end)) for end in ends}
