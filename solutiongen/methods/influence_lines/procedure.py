"""The equation of each line, its ordinates and its drawing, and then the worst that the loads can do."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.exact.influence import influence_lines
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.line import Line
from solutiongen.methods.influence_lines.ordinates import work_ordinates
from solutiongen.methods.influence_lines.released import work_released_shape
from solutiongen.methods.influence_lines.statics import UnitLoadStatics
from solutiongen.methods.influence_lines.worst import work_worst
from solutiongen.model.influence import Influence
from solutiongen.model.problem import Problem
from solutiongen.model.values import lettered


class InfluenceLines(Procedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        return trace(self.analysis, Worked())


def trace(analysis: Analysis, worked: Worked) -> Iterator[Worked]:
    working, problem = analysis.working, analysis.problem
    influence = problem.influence
    assert influence
    statics = UnitLoadStatics(working, influence) if influence.by_statics else None
    lines: list[Line] = []
    for effect, exact in zip(influence.effects, influence_lines(problem), strict=True):
        working.add(topics.influence_line_heading(effect=effect))
        if not lines:
            working.add(topics.travelling_load(problem=problem))
        if statics:
            pieces = statics.work(effect)
        else:
            pieces = work_released_shape(working, influence, effect, explain=not lines)
        lines.append(Line(working, effect, pieces, exact))
    worked.influence = work_ordinates(working, influence, lines)
    if _has_open_proportions(problem, influence):
        working.add(topics.open_proportions())
    worked.shown.add("influence lines")
    yield worked
    if influence.has_loads:
        for line, found in zip(lines, worked.influence, strict=True):
            working.add(topics.moving_loads_heading(effect=line.effect))
            if line is lines[0]:
                working.add(topics.placing_loads(influence=influence))
            found.worst = {sign: work_worst(line, sign, found.peaks.get(sign)) for sign in (1, -1)}
        worked.shown.add("moving loads")
        yield worked


def _has_open_proportions(problem: Problem, influence: Influence) -> bool:
    """Whether letters could change which place is worst."""
    if not problem.alphabet:
        return False
    lengths = [*influence.stations.values(), *influence.spacing]
    lengths += [member.length for member in problem.structure.members_and_bars]
    ratios = [length / influence.length for length in lengths]
    ratios += [axle / influence.axles[0] for axle in influence.axles]
    if not influence.by_statics:
        ratios += [member.ratio for member in problem.structure.members]
        springs = [r for support in problem.structure.supports.values() for r in support.restraints]
        ratios += [
            spring.stiffness
            * influence.length ** (1 if spring.name == "rotation" else 3)
            / problem.structure.ei
            for spring in springs
            if spring.stiffness
        ]
    return any(map(lettered, ratios))
