"""The forces of a truss, by the joints of what is left once it is released."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.equations import Equilibrium, tension
from solutiongen.mechanics.trusses.forces import TrussStatics
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.mechanics.virtual_work.system import Case, ForceSystem
from solutiongen.model.asked import Named
from solutiongen.model.loads import RIGHT, UP, Direction, JointForce, Load
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE
from solutiongen.working.steps import Equation, Note

_MOST_ZEROS = 2


class TrussSystem(ForceSystem):
    def __init__(
        self,
        analysis: Analysis,
        case: Case,
        equilibrium: Equilibrium,
        release: Release,
        statics: TrussStatics,
    ) -> None:
        super().__init__(analysis, case)
        self.restraints, self.release, self.statics = equilibrium.restraints, release, statics

    def find(self, forces: Iterable[Named]) -> None:
        """All are worked together, the first time that any is wanted."""
        if all(force in self.found or not self.acts(force) for force in forces):
            return
        structure, release = self.analysis.structure, self.release
        kept = tuple(bar for bar in structure.bars if bar not in release.cuts)
        problem = Problem(
            replace(structure, bars=kept, supports=release.supports),
            tuple(self._loads()),
            units=self.analysis.problem.units,
            style=self.working.style,
        )
        with self.working.aside() as lines:
            worked = self.statics.forces(problem, self.case.unit is not None, self.case.number)
        idle = [line for line in lines if isinstance(line, Equation) and not line.result.value]
        if len(idle) > _MOST_ZEROS and all(isinstance(line, Equation | Note) for line in lines):
            # A unit system often strains only one corner.
            lines = [line for line in lines if isinstance(line, Equation) and line not in idle]
            lines.append(topics.rest_zero(reactions=any(map(self.acts, self.restraints))))
        self.working.steps += lines
        self.found |= {tension(bar): worked.bars[bar.name] for bar in kept}
        for force, restraint in self.restraints.items():
            if (force.joint, restraint.name) in worked.restraints:
                self.found[force] = worked.restraints[force.joint, restraint.name]

    def _loads(self) -> Iterable[Load]:
        unit = self.case.unit
        if not isinstance(unit, Named):
            return [unit] if unit else self.analysis.problem.loads_of(JointForce)
        if unit.end:
            bar = unit.end.member
            pulls = ((bar.start.name, bar.cos, bar.sin), (bar.end.name, -bar.cos, -bar.sin))
            return [JointForce(joint, ONE, Direction(x, y, "along")) for joint, x, y in pulls]
        restraint, angle = self.restraints[unit], self.analysis.structure.support(unit.joint).angle
        sloping = Direction(restraint.x, restraint.y, "angle", angle + 90)
        return [JointForce(unit.joint, ONE, {"x": RIGHT, "y": UP}.get(restraint.name, sloping))]
