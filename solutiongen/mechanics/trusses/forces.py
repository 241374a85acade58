"""Every bar force of a determinate truss, worked compactly for a method that goes on from them."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.slopes import Slopes
from solutiongen.mechanics.trusses.terms import Terms
from solutiongen.mechanics.trusses.truss import Truss
from solutiongen.mechanics.trusses.writing import Writer
from solutiongen.mechanics.working import Working
from solutiongen.model.problem import Problem
from solutiongen.working.expression import Expr


@dataclass(frozen=True)
class TrussForces:
    bars: dict[str, Expr]  # tensions, by name
    reactions: dict[tuple[str, str], Expr]  # by joint and `x` or `y`
    restraints: dict[tuple[str, str], Expr]  # by joint and the restraint's name, so `normal` on a slope


class TrussStatics:
    """One serves all the systems of forces in a working, so that no length is worked twice."""

    def __init__(self, working: Working) -> None:
        self.slopes = Slopes(working)

    def forces(self, problem: Problem, unit_load: bool = False, mark: str = "") -> TrussForces:
        """Under the joint forces of `problem`, whose structure must be a stable, determinate truss.

        A unit load's forces are n, r and h, with no unit. `mark` ends every subscript.
        """
        route = Route(Truss(problem))
        route.by_joints()
        writer = Writer(Terms(self.slopes, route.truss, unit_load, mark), compact=True)
        writer.write(route.moves)
        writer.reflect()
        restraints = {force: size for force, size in writer.terms.found.items() if isinstance(force, tuple)}
        return TrussForces(writer.bars, writer.reactions, restraints)
