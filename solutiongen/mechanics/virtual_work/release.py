"""A structure with some of its forces let go, so that it is determinate."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.equilibrium.equations import Equilibrium, reaction
from solutiongen.mechanics.exact_values import exact_tension
from solutiongen.model.asked import Named
from solutiongen.model.caching import cached_property
from solutiongen.model.structure import End, Member, Structure
from solutiongen.model.supports import HOLDS, Support
from solutiongen.model.values import ZERO

_KINDS = {frozenset(held): kind for kind, held in HOLDS.items()}


@dataclass(frozen=True)
class Release:
    structure: Structure
    redundants: tuple[Named, ...] = ()
    set_aside: tuple[Named, ...] = ()  # they strain nothing, and are taken as zero

    @cached_property
    def hinges(self) -> tuple[End, ...]:
        return tuple(force.end for force in self.redundants if force.end and force.letter == "M")

    @cached_property
    def cuts(self) -> tuple[Member, ...]:
        """Bars cut through, and members that are free to slide along themselves."""
        return tuple(force.end.member for force in self.redundants if force.end and force.letter == "N")

    def held(self, joint: str) -> set[str]:
        """The names of the restraints that are kept there."""
        gone = (*self.redundants, *self.set_aside)
        return {r.name for r in self.structure.support(joint).restraints if reaction(joint, r) not in gone}

    @cached_property
    def supports(self) -> dict[str, Support]:
        """As they remain. One that no kind of support describes is without its hold against turning."""
        return {
            joint: _reduced(support, held)
            for joint, support in self.structure.supports.items()
            if (held := self.held(joint))
        }


def _reduced(support: Support, held: Collection[str]) -> Support:
    rigid = frozenset(
        "y" if r.name == "normal" else r.name for r in support.restraints if r.rigid and r.name in held
    )
    return replace(
        support,
        kind=_KINDS.get(rigid) or _KINDS[rigid - {"rotation"}],
        spring=support.spring if "y" in held else ZERO,
        side_spring=support.side_spring if "x" in held else ZERO,
        rotational_spring=support.rotational_spring if "rotation" in held else ZERO,
        angle=support.angle if "normal" in held else ZERO,
    )


def unstraining(equilibrium: Equilibrium, preferred: Sequence[Named]) -> list[Named]:
    """One force for each way that the structure can be in tension against itself with nothing strained.

    Along a straight beam that nothing pushes, every such force is zero, even if the beam can stretch.
    """
    idle = equilibrium.problem.force_axes == "y"

    def strains(force: Named) -> bool:
        if force.end:
            return force.letter != "N" or not (idle or force.end.member.axial_ratio is None)
        return force.letter == "M" or not (
            equilibrium.restraints[force].rigid or (idle and force.letter == "H")
        )

    straining = {force for force in equilibrium.forces if strains(force)}
    return equilibrium.free([force for force in preferred if force not in straining], straining)


def may_be_set_aside(equilibrium: Equilibrium, exact: ExactSolution) -> list[Named]:
    """Those that are zero, and then those that nothing decides; reactions before axial forces."""
    sizes = {
        force: exact.forces.restraints[force.joint, restraint.name]
        for force, restraint in reversed(equilibrium.restraints.items())
    }
    if "x" in equilibrium.axes:
        ends = (end for member in reversed(equilibrium.structure.members) for end in member.ends)
        sizes |= {Named.at("N", end): exact_tension(exact, end) for end in ends}
    return sorted(
        (force for force, size in sizes.items() if not size), key=lambda force: sizes[force] is None
    )
