"""The reactions, the M/EI diagram in pieces, a reference tangent, and the deviations from it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.beam_tangents import BeamTangents
from solutiongen.mechanics.deflections.procedure import BeamProcedure
from solutiongen.mechanics.deflections.sections import is_worked_whole
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.worked import Worked
from solutiongen.working.steps import Heading


class MomentArea(BeamProcedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        if is_worked_whole(self.analysis.problem):
            yield from super().work(cycles)
            return
        for worked in Statics(self.analysis).stages(self.analysis.problem.asked):
            yield worked
        yield from complete(self.analysis, worked, by_sections=True)

    def work_movements(self, worked: Worked) -> None:
        working = self.working
        self.tangents = BeamTangents(self.analysis, worked)
        with working.aside() as steps:
            self.tangents.work()
        answers = next(place for place, step in enumerate([*steps, None]) if isinstance(step, Heading | None))
        working.steps += [topics.curvature_heading(), *steps[:answers]] if answers else []
        working.steps += [topics.deflections_heading(), topics.two_theorems(beam=True), *steps[answers:]]
