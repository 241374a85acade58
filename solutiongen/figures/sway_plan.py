"""The plan of superposition: the frame as the held frame plus a multiple of each sway."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import BOLD, Canvas, Pen
from solutiongen.figures.drafting.layout import frame_layout
from solutiongen.figures.drafting.plane import DOWN
from solutiongen.figures.drafting.rows import in_rows
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import proportions
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_chords, draw_hinges, draw_members
from solutiongen.figures.symbols.supports import draw_props, draw_supports
from solutiongen.working.illustrations import SwayPlan
from solutiongen.working.text import Text

_SKETCH = 0.6  # the size of symbols in the plan's sketches


def draw(plan: SwayPlan) -> Scene:
    size = 1.0
    while True:
        sketches = [_sketch(plan, case, size) for case in range(-2, len(plan.shapes))]
        signs: list[Text] = [
            (),
            ("=",),
            *(("+ ", *factor, " ×") if factor else ("+",) for factor in plan.multipliers),
        ]
        scene = in_rows(list(zip(signs, sketches, strict=True)))
        if scene or size < 0.2:
            return scene or sketches[1]
        size *= 0.75


def _sketch(plan: SwayPlan, case: int, size: float) -> Scene:
    """Case -2 is the frame as loaded, -1 the held frame, and the others are the sways."""
    problem, structure = plan.problem, plan.problem.structure
    bays, storeys = proportions(structure)
    width = min(100.0, 40.0 + 22 * bays) if len(plan.shapes) == 1 else min(76.0, 34.0 + 16 * bays)
    layout = frame_layout(
        structure.members_and_bars, size * width, size * min(110, 26 + 22 * storeys), structure.joints
    )
    canvas = Canvas(labelled=False)
    draw_supports(canvas, layout, problem, _SKETCH, rated=False)
    if case < 0:
        draw_members(canvas, layout, BOLD)
        draw_props(canvas, layout, plan.props if case == -1 else (), 0.75)
        DrawnLoads(canvas, layout, problem, layout.joints, _SKETCH)
    else:
        draw_members(canvas, layout, Pen(0.5))
        draw_chords(canvas, layout, plan.shapes[case], 9.0)
        holding = [prop for prop in plan.props if not plan.shapes[case][prop.joint]["xy".index(prop.axis)]]
        draw_props(canvas, layout, holding, 0.75)
    draw_hinges(canvas, layout, structure, 0.75)
    canvas.labelled = True
    name = {-2: "beam" if structure.is_straight else "frame", -1: "held"}.get(case, f"sway {case + 1}")
    xs = [point.real for point in layout.joints.values()]
    caption = "sway" if case == 0 and len(plan.shapes) == 1 else name
    canvas.label((caption,), [(complex((min(xs) + max(xs)) / 2, min(canvas.extent[1], -8.2)), DOWN)])
    return canvas.scene()
