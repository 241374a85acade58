"""The slopes and deflections that a problem asks for, by Mohr's theorems, once its forces are known."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.peaks import Bending
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.beam_tangents import BeamTangents
from solutiongen.mechanics.deflections.supports import is_loose_on_a_slope
from solutiongen.mechanics.deflections.tangents import Tangents
from solutiongen.mechanics.sway.springs import springs
from solutiongen.mechanics.worked import Worked
from solutiongen.model.problem import Problem
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Member


def is_worked_whole(problem: Problem) -> bool:
    """Whether it is a beam whose reactions are all that its deflections need."""
    structure = problem.structure
    return structure.is_beam and not (redundants(problem) or is_loose_on_a_slope(structure))


def work_deflections(analysis: Analysis, worked: Worked, bending: dict[Member, Bending]) -> None:
    """`bending` has the members along which something is already worked."""
    working = analysis.working
    working.add(topics.deflections_heading())
    working.add(topics.two_theorems(beam=analysis.structure.is_beam))
    needed = (key for key in working.exact.forces.reactions if key[1] != "x" or key in springs(analysis))
    if is_worked_whole(analysis.problem) and all(key in worked.reactions for key in needed):
        BeamTangents(analysis, worked).work()
    else:
        Tangents(analysis, worked, bending).work()
