"""Shear, moment and axial force diagrams, under a beam or on a frame's own shape."""

from __future__ import annotations

from solutiongen.figures.canvas import Canvas, Pen
from solutiongen.figures.layout import Layout
from solutiongen.figures.metrics import measure
from solutiongen.figures.plots import Graph, draw_graph, label_ordinates, label_zeros, mark_signs
from solutiongen.figures.scene import Scene
from solutiongen.figures.sheets import half_sheet, is_simple_frame, whole_sheet
from solutiongen.figures.skeleton import draw_guides, draw_hinges, draw_members, name_joints
from solutiongen.methods.illustrations import Diagram

_BEAM_DEPTH = 54.0  # from the highest ordinate to the lowest
_AXIS = Pen(1.1)


def draw_diagram(diagram: Diagram) -> Scene:
    structure = diagram.problem.structure
    widths = [measure(o.label).width for plot in diagram.plots.values() for o in plot.ordinates]
    narrow = is_simple_frame(structure) and max(widths, default=0) < 48

    def paint(canvas: Canvas, layout: Layout) -> None:
        scale = diagram.positive_side * _scale(diagram, layout, narrow)
        graphs = [Graph(bar, diagram.plots[m], scale) for m, bar in layout.bars.items() if m in diagram.plots]
        for graph in graphs:
            draw_graph(canvas, graph)
        draw_members(canvas, layout, _AXIS)
        draw_hinges(canvas, layout, structure, 0.8)
        label_ordinates(canvas, graphs, _knees(layout) if diagram.quantity == "moment" else ())
        for graph in graphs:
            label_zeros(canvas, graph)
        if layout.is_strip or not structure.is_beam:
            name_joints(canvas, layout, rank=2)
        canvas.place_labels()
        mark_signs(canvas, graphs)
        if structure.is_beam:
            draw_guides(canvas, layout)

    return half_sheet(structure, paint) if narrow else whole_sheet(structure, paint, bay=120, storey=85)


def _knees(layout: Layout) -> list[complex]:
    """Where just two members meet at an angle."""
    pairs = ((joint, spokes) for joint, spokes in layout.spokes.items() if len(spokes) == 2)
    return [layout.joints[joint] for joint, spokes in pairs if abs(sum(spokes)) > 1e-6]


def _scale(diagram: Diagram, layout: Layout, narrow: bool) -> float:
    heights = [y for plot in diagram.plots.values() for _, y in (*plot.curve, *plot.fixing)]
    highest, lowest = max([0.0, *heights]), min([0.0, *heights])
    if highest == lowest:
        return 0.0
    if layout.is_level:
        return _BEAM_DEPTH / (highest - lowest)
    lengths = sorted(bar.length for bar in layout.bars.values())
    deepest = min(22.0 if narrow else 28.0, 0.27 * lengths[len(lengths) // 2])
    return deepest * (0.65 if diagram.quantity == "axial" else 1.0) / max(highest, -lowest)
