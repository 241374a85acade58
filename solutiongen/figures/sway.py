"""How a frame sways: the plan of superposition, and the displacement diagram of one case."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from solutiongen.figures.arrows import arrow
from solutiongen.figures.canvas import BOLD, DASHED, PLAIN, Canvas, Pen
from solutiongen.figures.layout import Layout, frame_layout
from solutiongen.figures.loads import Loading
from solutiongen.figures.plane import DOWN, crowding, dot, unit
from solutiongen.figures.rows import in_rows
from solutiongen.figures.scene import Scene
from solutiongen.figures.sheets import proportions, whole_sheet
from solutiongen.figures.skeleton import draw_hinges, draw_members, name_joints
from solutiongen.figures.supports import draw_props, draw_supports
from solutiongen.methods.illustrations import DisplacementDiagram, SwayPlan, Vector
from solutiongen.working.steps import Text

_MOVED = DASHED._replace(width=0.9)
_SKETCH = 0.6  # the size of symbols in the plan's sketches


def draw_displacement_diagram(diagram: DisplacementDiagram) -> Scene:
    return whole_sheet(diagram.problem.structure, partial(_paint_displaced, diagram), bay=90, storey=62)


def draw_sway_plan(plan: SwayPlan) -> Scene:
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


def _paint_displaced(diagram: DisplacementDiagram, canvas: Canvas, layout: Layout) -> None:
    problem = diagram.problem
    draw_supports(canvas, layout, problem, 0.85, rated=False)
    draw_members(canvas, layout, Pen(1.2))
    moved = _draw_chords(canvas, layout, diagram.movements, 20.0)
    for joint, point in moved.items():
        start = layout.joints[joint]
        heading = unit(point - start)
        across = heading * 1j if (heading * 1j).imag - 0.1 * (heading * 1j).real >= 0 else heading * -1j
        if abs(point - start) > 4:
            on_member = any(abs(dot(spoke, across)) < 0.2 for spoke in layout.spokes[joint])
            on_support = crowding(heading, layout.taken[joint][len(layout.spokes[joint]) :]) > 0.9
            offset = across * (11 if on_support else 4.5 if on_member else 0)
            arrow(canvas, start + offset, point + offset, PLAIN, 4.2)
            layout.taken[joint].append(heading)
            start, point = start + offset, point + offset
        middle = (start + point) / 2
        spots = [
            (middle + across, across),
            (point, heading),
            (point, unit(heading + across)),
            (middle, -across),
        ]
        canvas.label(diagram.joint_labels.get(joint, ()), spots)
    draw_props(canvas, layout, diagram.props)
    draw_hinges(canvas, layout, problem.structure)
    for member, text in diagram.member_labels.items():
        if not (bar := layout.bars.get(member)):
            continue
        start, end = moved.get(member.start.name, bar.start), moved.get(member.end.name, bar.end)
        side = layout.outside(bar)
        spots = []
        for way in (side, -side) if abs(side.real) > 0.5 else (-side, side):
            for share in (0.5, 0.35, 0.65):
                places = (bar.share(share), start + (end - start) * share)
                spots.append((max(places, key=lambda place: dot(place, way)) + way, way))
        canvas.label(text, spots, rank=2)
    name_joints(canvas, layout)


def _draw_chords(
    canvas: Canvas, layout: Layout, movements: Mapping[str, Vector], reach: float
) -> dict[str, complex]:
    """Gives the joints' new places."""
    greatest = max([abs(complex(*move)) for move in movements.values()], default=0.0)
    scale = min(reach, max(8.0, 0.3 * layout.usual_length)) / greatest if greatest else 0.0
    moved = {
        j: point + scale * complex(*movements[j]) for j, point in layout.joints.items() if j in movements
    }
    for member, bar in layout.bars.items():
        if member.start.name in moved and member.end.name in moved:
            chord = [moved[member.start.name], moved[member.end.name]]
            if chord != [bar.start, bar.end]:
                canvas.line(chord, _MOVED)
    return moved


def _sketch(plan: SwayPlan, case: int, size: float) -> Scene:
    """Case -2 is the frame as loaded, -1 the held frame, and the others are the sways."""
    problem, structure = plan.problem, plan.problem.structure
    bays, storeys = proportions(structure)
    width = min(100.0, 40.0 + 22 * bays) if len(plan.shapes) == 1 else min(76.0, 34.0 + 16 * bays)
    layout = frame_layout(
        structure.members, size * width, size * min(110, 26 + 22 * storeys), structure.joints
    )
    canvas = Canvas(labelled=False)
    draw_supports(canvas, layout, problem, _SKETCH, rated=False)
    if case < 0:
        draw_members(canvas, layout, BOLD)
        draw_props(canvas, layout, plan.props if case == -1 else (), 0.75)
        Loading(canvas, layout, problem, layout.joints, _SKETCH)
    else:
        draw_members(canvas, layout, Pen(0.5))
        _draw_chords(canvas, layout, plan.shapes[case], 9.0)
        holding = [prop for prop in plan.props if not plan.shapes[case][prop.joint]["xy".index(prop.axis)]]
        draw_props(canvas, layout, holding, 0.75)
    draw_hinges(canvas, layout, structure, 0.75)
    canvas.labelled = True
    name = {-2: "beam" if structure.is_straight else "frame", -1: "held"}.get(case, f"sway {case + 1}")
    xs = [point.real for point in layout.joints.values()]
    caption = "sway" if case == 0 and len(plan.shapes) == 1 else name
    canvas.label((caption,), [(complex((min(xs) + max(xs)) / 2, min(canvas.extent[1], -8.2)), DOWN)])
    return canvas.scene()
