"""The bending moments of one system of forces, small enough to stand beside it."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.members import name_joints
from solutiongen.figures.symbols.plots import Graph, draw_graph, label_ordinates, mark_signs
from solutiongen.figures.symbols.releases import at_system_size, draw_release_hinges, draw_released
from solutiongen.mechanics.virtual_work.illustrations import SystemMoments

_AXIS = Pen(1.1)
_BEAM_DEPTH, _FRAME_DEPTH = 38.0, 22.0


def draw(diagram: SystemMoments) -> Scene:
    heights = [0.0, *(height for plot in diagram.plots.values() for _, height in plot.curve)]

    def paint(canvas: Canvas, layout: Layout) -> None:
        if layout.is_level:
            scale = _BEAM_DEPTH / (max(heights) - min(heights))
        else:
            scale = min(_FRAME_DEPTH, 0.27 * layout.usual_length) / max(map(abs, heights))
        plotted = ((bar, diagram.plots[m]) for m, bar in layout.bars.items() if m in diagram.plots)
        graphs = [Graph(bar, plot, diagram.positive_side * scale) for bar, plot in plotted]
        for graph in graphs:
            draw_graph(canvas, graph)
        draw_released(canvas, layout, diagram.release, _AXIS)
        draw_release_hinges(canvas, layout, diagram.release, 0.8)
        corners = [layout.joints[joint] for joint, spokes in layout.spokes.items() if len(spokes) == 2]
        label_ordinates(canvas, graphs, () if layout.is_level else corners)
        name_joints(canvas, layout, rank=2)
        canvas.place_labels()
        mark_signs(canvas, graphs)

    return at_system_size(diagram.problem.structure, diagram.members, paint, 38.0)
