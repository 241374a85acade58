"""The plan of the force method: the structure as the released one plus a multiple of each unit case."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.rows import in_rows
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size, proportions
from solutiongen.figures.symbols.arrows import JointArrows
from solutiongen.figures.symbols.members import name_joints
from solutiongen.figures.symbols.release_sketches import draw_supported, levelled, sketch_case, sketch_layout
from solutiongen.figures.symbols.releases import draw_release_hinges, draw_unit
from solutiongen.mechanics.virtual_work.illustrations import ReleasePlan
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.working.expression import Letter
from solutiongen.working.text import Text


def draw(plan: ReleasePlan) -> Scene:
    problem, release = plan.problem, plan.release
    if plan.whole and (scene := _as_a_sum(plan)):
        return scene

    def paint(canvas: Canvas, layout: Layout) -> None:
        draw_supported(canvas, layout, release, 0.9)
        arrows = JointArrows(canvas, layout)
        for number, force in enumerate(release.redundants, 1):
            draw_unit(arrows, problem, release, force, (Letter("X", str(number)),))
        draw_release_hinges(canvas, layout, release)
        name_joints(canvas, layout)

    return at_full_size(problem.structure, paint, shortest=52)


def _as_a_sum(plan: ReleasePlan) -> Scene | None:
    """In one row if the sketches can be read at that size."""
    structure, count = plan.problem.structure, len(plan.release.redundants)
    signs: list[Text] = [(), ("=",), *(("+ ", Letter("X", str(n)), " ×") for n in range(1, count + 1))]
    bays = proportions(structure).bays
    width = {1: 98.0, 2: 62.0}.get(count, 0.0) - 5 * (not structure.is_straight)
    width = width if width >= 28 * max(bays, 1.5) else min(160.0, 36 + 36 * bays)
    canvases = []
    for release, case in [(Release(structure), 0), *((plan.release, case) for case in range(count + 1))]:
        layout = sketch_layout(structure, width)
        canvases.append(sketch_case(layout, plan.problem, release, case))
        draw_release_hinges(canvases[-1], layout, release, 0.75)
    return in_rows(list(zip(signs, levelled(canvases), strict=True)))
