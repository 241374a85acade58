"""The reactions by moments, the forces at each member end, then V(x) and M(x) for each stretch."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.deflections.sections import is_worked_whole
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import INSIDE


class ByStatics(Procedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        if self.working.structure.stretching and not self.working.unitless:
            # EI and EA are letters only for the movements, and the forces are in plain numbers.
            self.working.as_fractions = False
        problem = self.working.problem
        for worked in Statics(self.analysis).stages(problem.asked):
            yield worked
            if is_worked_whole(problem) and not problem.asked.any_of(*INSIDE):
                break
        yield from complete(self.analysis, worked, by_sections=True)
