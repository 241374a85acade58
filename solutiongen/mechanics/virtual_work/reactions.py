"""A system's reactions as the answers have them: to the right, upward and turning."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.equilibrium.unknown_forces import reaction_letter
from solutiongen.mechanics.forces import slanted_topics
from solutiongen.mechanics.forces.slanted import sloping_rollers
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Named
from solutiongen.working.expression import NOTHING, Expr, total_of_nonzero


def keep_reactions(systems: Systems, sizes: Mapping[Named, Expr], worked: Worked) -> None:
    """A sloping roller's is resolved, with that of any spring beside it."""
    rollers = sloping_rollers(systems.analysis)
    for force, size in sizes.items():
        if force.letter == "M" or force.joint not in rollers:
            worked.reactions[force.joint, force.component] = size
        elif force.letter == "N":
            for axis in "xy":
                spring = sizes.get(Named.reaction(force.joint, axis), NOTHING)
                worked.reactions[force.joint, axis] = systems.working.force(
                    reaction_letter(force.joint, axis),
                    total_of_nonzero([rollers[force.joint].part(axis, size), spring]),
                    lead=slanted_topics.normal_part(axis=axis),
                    formula=not spring.value,
                )
