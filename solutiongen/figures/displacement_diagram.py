"""The displacement diagram of one sway, or of an imposed movement."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import crowding, dot, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.figures.symbols.members import draw_chords, draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.supports import draw_props, draw_supports
from solutiongen.working.illustrations import DisplacementDiagram


def draw(diagram: DisplacementDiagram) -> Scene:
    bay, storey = (52, 44) if diagram.small else (90, 62)
    return at_full_size(diagram.problem.structure, partial(_paint_displaced, diagram), bay, storey)


def _paint_displaced(diagram: DisplacementDiagram, canvas: Canvas, layout: Layout) -> None:
    problem = diagram.problem
    draw_supports(canvas, layout, problem, 0.85, rated=False)
    draw_members(canvas, layout, Pen(1.2))
    moved = draw_chords(canvas, layout, diagram.movements, 16.0 if diagram.small else 20.0)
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
