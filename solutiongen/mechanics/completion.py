"""What follows once a method has found the end moments, as far as the problem asks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.deflected_shape import draw_deflected_shape
from solutiongen.mechanics.bending.diagrams import draw_diagrams
from solutiongen.mechanics.bending.free_moments import FreeMoments
from solutiongen.mechanics.bending.peaks import Bending, work_bending
from solutiongen.mechanics.deflections.joints import movements_wanted, needs_curvature, work_from_sways
from solutiongen.mechanics.forces.reactions import work_reactions
from solutiongen.mechanics.sway.springs import springs
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import MOVING, Part
from solutiongen.model.structure import Member

_FORCES = ("reactions", "bending", "diagrams")  # the stages, in order
_AT_JOINTS = ("reactions", "axial forces")  # what the first of them finds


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
    asked = analysis.problem.asked
    yield worked
    worked.completing = True
    curved = movements and ("sections" in asked or needs_curvature(analysis, worked))
    if movements and not curved and movements_wanted(analysis, worked):
        work_from_sways(analysis, worked)
        yield worked
    along = asked.any_of("peaks", "diagrams")
    # Where the method has not found the sways, they need the force in each spring.
    sprung = curved and worked.sways is None and bool(springs(analysis))
    bending: dict[Member, Bending] = {}
    order = _order(analysis.problem.parts, sprung) if curved else _FORCES
    for stage in order:
        if stage == "deflections":
            _work_deflections(analysis, worked, bending, with_shape=stage == order[-1])
        elif stage == "reactions" and not worked.reactions and (along or sprung or asked.any_of(*_AT_JOINTS)):
            work_reactions(analysis, worked, every_shear=along or sprung)
        elif stage == "bending" and along:
            bending = work_bending(analysis, worked, free, by_sections)
        elif stage == "diagrams" and "diagrams" in asked:
            draw_diagrams(analysis, worked, bending)
            worked.shown.add("diagrams")
            if stage == order[-1]:
                draw_deflected_shape(analysis, worked)
        else:
            continue
        yield worked


def _order(parts: Sequence[Part], after_reactions: bool) -> tuple[str, ...]:
    """Deflections come last, unless the lecturer's parts ask for them before some of the forces."""

    def precede(*kinds: str) -> bool:
        first = next((place for place, part in enumerate(parts) if part.asked.any_of(*kinds)), 0)
        return any(part.asked.any_of(*MOVING) for part in parts[:first])

    place = 0 if precede(*_AT_JOINTS, "peaks", "diagrams") else 1 if precede("peaks", "diagrams") else 3
    place = max(place, after_reactions)
    return *_FORCES[:place], "deflections", *_FORCES[place:]


def _work_deflections(
    analysis: Analysis, worked: Worked, bending: dict[Member, Bending], with_shape: bool
) -> None:
    from solutiongen.mechanics.deflections.sections import work_deflections

    working, place = analysis.working, len(analysis.working.steps)
    work_deflections(analysis, worked, bending)
    if with_shape:
        # The shape is labelled with the deflections, but stands with the diagrams if there are any.
        with working.aside() as shape:
            draw_deflected_shape(analysis, worked)
        place = place if "diagrams" in analysis.problem.asked else len(working.steps)
        working.steps[place:place] = shape
