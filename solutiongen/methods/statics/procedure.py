"""The reactions by moments, the forces at each member end, then V(x) and M(x) for each stretch."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.worked import Worked


class ByStatics(Procedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        if self.working.structure.stretching and not self.working.unitless:
            # EI and EA are letters only for the movements, and the forces are in plain numbers.
            self.working.as_fractions = False
        for worked in Statics(self.analysis).stages(self.working.problem.asked):
            yield worked
        yield from complete(self.analysis, worked, by_sections=True)
