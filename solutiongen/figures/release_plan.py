"""The plan of the force method: the structure as the released one plus a multiple of each unit case."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.figures.drafting.canvas import BOLD, INK, Canvas
from solutiongen.figures.drafting.layout import Layout, frame_layout
from solutiongen.figures.drafting.rows import in_rows
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size, proportions
from solutiongen.figures.symbols.arrows import JointArrows
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import name_joints
from solutiongen.figures.symbols.releases import draw_release_hinges, draw_released, draw_unit
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.mechanics.virtual_work.illustrations import ReleasePlan
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.model.problem import Problem
from solutiongen.working.expression import Letter
from solutiongen.working.text import Text

_SKETCH = 0.65  # the size of symbols in the sketches


def draw(plan: ReleasePlan) -> Scene:
    count = len(plan.release.redundants)
    signs: list[Text] = [(), ("=",), *(("+ ", Letter("X", str(n)), " ×") for n in range(1, count + 1))]
    for size in (1.0, 0.75) if plan.whole else ():
        if scene := in_rows([(sign, _sketch(plan, case, size)) for case, sign in enumerate(signs, -1)]):
            return scene

    def paint(canvas: Canvas, layout: Layout) -> None:
        _structure(canvas, layout, plan.problem, plan.release, 0.9)
        arrows = JointArrows(canvas, layout)
        for number, force in enumerate(plan.release.redundants, 1):
            draw_unit(arrows, plan.problem, plan.release, force, (Letter("X", str(number)),))
        draw_release_hinges(canvas, layout, plan.release)
        name_joints(canvas, layout)

    return at_full_size(plan.problem.structure, paint, shortest=52)


def _structure(canvas: Canvas, layout: Layout, problem: Problem, release: Release, size: float) -> None:
    """A support that now holds against turning in a way that has no symbol of its own gets a lock."""
    supports = release.supports
    draw_supports(
        canvas, layout, Problem(replace(problem.structure, supports=supports), ()), size, rated=False
    )
    draw_released(canvas, layout, release, BOLD)
    for joint, support in supports.items():
        if "rotation" in release.held(joint) and not support.resists("rotation") and joint in layout.joints:
            corners = [layout.joints[joint] + 3.2 * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, 1j - 1)]
            canvas.symbol([corners], INK)


def _sketch(plan: ReleasePlan, case: int, size: float) -> Scene:
    """Case -1 is the structure itself, 0 the released one under the loads, and the others the unit cases."""
    problem, structure = plan.problem, plan.problem.structure
    release = Release(structure) if case < 0 else plan.release
    bays, storeys = proportions(structure)
    in_one_row = len(plan.release.redundants) == 1 and bays < 2.6
    width = (88.0 if structure.is_straight else 78.0) if in_one_row else min(150.0, 50.0 + 32 * bays)
    height = min(130.0, 30 + 32 * storeys)
    layout = frame_layout(structure.members_and_bars, size * width, size * height, structure.joints)
    canvas = Canvas(labelled=False)
    _structure(canvas, layout, problem, release, _SKETCH)
    loading = DrawnLoads(canvas, layout, problem, layout.joints, _SKETCH, "none" if case > 0 else "all")
    canvas.labelled = True
    if case > 0:
        draw_unit(loading.arrows, problem, release, release.redundants[case - 1], ("1",), _SKETCH)
    draw_release_hinges(canvas, layout, release, 0.75)
    return canvas.scene()
