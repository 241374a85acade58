"""What follows once a method has found the end moments."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.deflected_shape import draw_deflected_shape
from solutiongen.mechanics.bending.diagrams import draw_diagrams
from solutiongen.mechanics.bending.free_moments import FreeMoments
from solutiongen.mechanics.bending.peaks import work_bending
from solutiongen.mechanics.deflections.sections import work_deflections
from solutiongen.mechanics.forces.reactions import work_reactions
from solutiongen.mechanics.worked import Worked
from solutiongen.model.structure import Member


def complete(
    analysis: Analysis,
    worked: Worked,
    free: dict[Member, FreeMoments] | None = None,
    by_sections: bool = False,
) -> Iterator[Worked]:
    """`free` holds free moments already on the page. `by_sections` writes out V(x) and M(x) throughout."""
    working = analysis.working
    yield worked
    if not worked.reactions:
        work_reactions(analysis, worked)
        yield worked
    bending = work_bending(analysis, worked, free, by_sections)
    # The deflections are printed after the diagrams, which are labelled with them.
    with working.aside() as deflections:
        if analysis.problem.sections:
            work_deflections(analysis, worked, bending)
    yield worked
    draw_diagrams(analysis, worked, bending)
    draw_deflected_shape(analysis, worked)
    working.steps += deflections
