"""The outline of a method for a determinate beam's slopes and deflections."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator

from solutiongen.mechanics.bending.deflected_shape import draw_deflected_shape
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.sections import is_worked_whole
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.obstacles import stretch_obstacle
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import INSIDE, MOVING, Asked, Named
from solutiongen.model.problem import Problem
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Structure
from solutiongen.working.illustrations import SolvedStructure
from solutiongen.working.steps import Figure, Step


def determinate_obstacle(skeleton: Skeleton) -> str | None:
    problem = skeleton.problem
    if reason := stretch_obstacle(problem.structure):
        return reason
    if degree := redundants(problem):
        return f"the structure is statically indeterminate to degree {degree}"
    if problem.find and not problem.find.any_of(*MOVING):
        return "it finds slopes and deflections, and none is asked for"
    return None


def beam_obstacle(skeleton: Skeleton) -> str | None:
    structure = skeleton.structure
    if structure.members and not structure.is_straight and not structure.bars:
        return "it is for straight beams, and this is a frame"
    if reason := determinate_obstacle(skeleton):
        return reason
    if not structure.is_beam:
        return "it measures x from the left end, so the members must be listed and named from left to right"
    if not is_worked_whole(skeleton.problem):
        return (
            "only a sloping roller holds the beam along its length, so that support's deflection is not known"
        )
    return None


def asks_for_movement(skeleton: Skeleton) -> bool:
    return skeleton.problem.asked.any_of(*MOVING)


def usual_movements(problem: Problem) -> Asked | None:
    """With no place named: the slopes at the supports and tips, how far free joints move, and the largest."""
    structure = problem.structure
    if problem.sections:
        return None
    items: list[str | Named] = ["reactions"]
    for joint in structure.joint:
        support, ends = structure.support(joint), structure.ends_at[joint]
        notable = joint in structure.supports or len(ends) == 1
        if notable and structure.rigid_ends_at(joint) and not support.holds("rotation"):
            items.append(Named("theta", joint))
        if notable or any(end.hinged for end in ends):
            axes = "y" if structure.is_straight else "xy"
            items += [Named("u" if a == "x" else "v", joint) for a in axes if not support.holds(a)]
    return Asked((*items, *["largest deflection"] * structure.is_straight))


class BeamProcedure(Procedure):
    """Statics, as far as it is needed or asked, and then the method's own part."""

    @abstractmethod
    def work_movements(self, worked: Worked) -> None: ...

    def needs_reactions(self) -> bool:
        return not is_plain_cantilever(self.analysis.structure)

    def draws_reactions(self, worked: Worked) -> bool:
        """Whether a figure of the method's own will show them."""
        return False

    def work(self, cycles: int | None) -> Iterator[Worked]:
        working, asked = self.working, self.analysis.problem.asked
        statics = Statics(self.analysis).stages(asked)
        inside = asked.any_of(*INSIDE)
        compared = self.analysis.problem.method == "all"
        worked = Worked()
        if inside or asked.any_of("reactions") or self.needs_reactions():
            with working.aside() as lines:
                worked = next(statics)
            if compared:
                # The first of the methods has just found them.
                figures = [step for step in lines if isinstance(step, Figure)]
                lines = [lines[0], topics.reactions_as_before(), *figures[1:]]
            elif self.draws_reactions(worked) and not (inside or self.analysis.problem.parts):
                lines = [step for step in lines if not _shows_reactions(step)]
            working.steps += lines
            yield worked
        if compared:
            self.work_movements(worked)
            yield worked
        if inside:
            worked.completing = compared
            yield from statics
            yield from complete(self.analysis, worked, by_sections=True, movements=False)
        if not compared:
            self.work_movements(worked)
            if "diagrams" not in asked:
                draw_deflected_shape(self.analysis, worked)
            yield worked


def _shows_reactions(step: Step) -> bool:
    return isinstance(step, Figure) and isinstance(step.illustration, SolvedStructure)


def is_plain_cantilever(structure: Structure) -> bool:
    """Its moments can all be found from its free ends, and its support does not yield to them."""
    only, *others = structure.supports.values()
    return structure.is_beam and not others and all(restraint.rigid for restraint in only.restraints)
