"""What follows once a method has found the end moments, as far as the problem asks."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.deflected_shape import draw_deflected_shape
from solutiongen.mechanics.bending.diagrams import draw_diagrams
from solutiongen.mechanics.bending.free_moments import FreeMoments
from solutiongen.mechanics.bending.peaks import Bending, work_bending
from solutiongen.mechanics.deflections.joints import movements_wanted, needs_curvature, work_from_sways
from solutiongen.mechanics.forces.reactions import work_reactions
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import MOVING
from solutiongen.model.structure import Member


def complete(
    analysis: Analysis,
    worked: Worked,
    free: dict[Member, FreeMoments] | None = None,
    by_sections: bool = False,
    movements: bool = True,
) -> Iterator[Worked]:
    """`free` holds free moments already on the page. `by_sections` writes out V(x) and M(x) throughout.

    Without `movements`, those of joints and sections are left to the method.
    """
    working, asked = analysis.working, analysis.problem.asked
    yield worked
    worked.completing = True
    curved = movements and ("sections" in asked or needs_curvature(analysis, worked))
    if movements and not curved and movements_wanted(analysis, worked):
        work_from_sways(analysis, worked)
        yield worked
    if curved:
        from solutiongen.mechanics.deflections.sections import work_deflections
    along = asked.any_of("peaks", "diagrams")
    if curved and _movements_precede(analysis, "reactions", "axial forces", "peaks", "diagrams"):
        work_deflections(analysis, worked, {})
        curved = False
        yield worked
    if not worked.reactions and (along or asked.any_of("reactions", "axial forces")):
        work_reactions(analysis, worked, every_shear=along)
        yield worked
    if curved and _movements_precede(analysis, "peaks", "diagrams"):
        work_deflections(analysis, worked, {})
        curved = False
        yield worked
    bending: dict[Member, Bending] = {}
    if along:
        bending = work_bending(analysis, worked, free, by_sections)
        yield worked
    if "diagrams" in asked:
        draw_diagrams(analysis, worked, bending)
        worked.shown.add("diagrams")
        if not curved:
            draw_deflected_shape(analysis, worked)
        yield worked
    if curved:
        place = len(working.steps)
        work_deflections(analysis, worked, bending)
        # The shape is labelled with the deflections, but stands with the diagrams if there are any.
        with working.aside() as shape:
            draw_deflected_shape(analysis, worked)
        place = place if "diagrams" in asked else len(working.steps)
        working.steps[place:place] = shape
        yield worked


def _movements_precede(analysis: Analysis, *kinds: str) -> bool:
    """Whether the lecturer's parts ask for movements before any of these, which they do ask for."""
    parts = analysis.problem.parts
    first = next((place for place, part in enumerate(parts) if part.asked.any_of(*kinds)), 0)
    return any(part.asked.any_of(*MOVING) for part in parts[:first])
