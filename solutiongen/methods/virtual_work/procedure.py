"""The real forces by statics, and then a unit load for each movement."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.equilibrium.equations import Equilibrium, tension
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.pictures import with_pictures
from solutiongen.mechanics.virtual_work.products import Products
from solutiongen.mechanics.virtual_work.reactions import keep_reactions
from solutiongen.mechanics.virtual_work.release import Release, may_be_set_aside, unstraining
from solutiongen.mechanics.virtual_work.sought import axes_for, movements_sought
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.mechanics.virtual_work.unit_load import UnitLoads, statics_note
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Asked, Named
from solutiongen.working.expression import Expr


class VirtualWork(Procedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        analysis, problem = self.analysis, self.analysis.problem
        equilibrium, sought = Equilibrium(problem, axes_for(problem)), movements_sought(problem)
        set_aside = unstraining(equilibrium, may_be_set_aside(equilibrium, self.working.exact))
        release = Release(problem.structure, (), tuple(set_aside))
        systems = self.systems = Systems(analysis, equilibrium, release, [each.load for each in sought])
        products, worked = Products(systems), Worked()
        movements = {"sections", *problem.asked.named("movements")}
        forces = Asked(tuple(item for item in problem.asked.items if item not in movements))
        if forces.items and problem.structure.is_truss:
            self._truss_forces(products, worked)
            yield worked
        elif forces.items:
            for worked in Statics(analysis).stages(forces):
                yield worked
            yield from complete(analysis, worked, by_sections=True, movements=False)
            systems.real.found |= _found(worked, equilibrium)
        yield from UnitLoads(products, systems.real).work(sought, worked)

    def _truss_forces(self, products: Products, worked: Worked) -> None:
        """In a section of their own, since they are asked for too."""
        working, systems, real = self.working, products.systems, products.systems.real
        with working.aside() as lines:
            systems.work(real)
            keep_reactions(
                systems, {force: real.force(force) for force in systems.equilibrium.restraints}, worked
            )
        worked.bar_forces = {bar: real.force(tension(bar)) for bar in systems.structure.bars}
        working.steps += [
            topics.real_forces_heading(),
            statics_note(products, lines),
            *with_pictures(systems, real, lines),
        ]


def _found(worked: Worked, equilibrium: Equilibrium) -> dict[Named, Expr]:
    """What statics has already put on the page."""
    structure = equilibrium.structure
    reactions = {key: size for key, size in worked.reactions.items() if not structure.support(key[0]).angle}
    found = {Named.reaction(*key): size for key, size in reactions.items()}
    found |= {tension(bar): size for bar, size in worked.bar_forces.items()}
    for letter, sizes in (("M", worked.end_moments), ("V", worked.end_shears), ("N", worked.tensions)):
        found |= {Named.at(letter, end): size for end, size in sizes.items()}
    return found
