"""A member's moment diagram cut into numbered pieces, each with its centroid."""

from __future__ import annotations

from math import ceil

from solutiongen.figures.drafting.canvas import Canvas, Pen
from solutiongen.figures.drafting.layout import level_layout
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.areas import draw_pieces
from solutiongen.figures.symbols.dimensions import dimension_bar
from solutiongen.figures.symbols.members import draw_members
from solutiongen.figures.symbols.plots import Graph, label_ordinates
from solutiongen.figures.symbols.zeros import label_zeros
from solutiongen.working.illustrations import AreaDiagram

_SHORT, _LONG = 190.0, 280.0  # two short ones stand side by side
_DEPTH = 60.0


def draw(diagram: AreaDiagram) -> Scene:
    member, plot = diagram.member, diagram.plot
    canvas, layout = Canvas(), level_layout(member, _SHORT if len(diagram.pieces) <= 3 else _LONG)
    bar = layout.bars[member]
    heights = [
        0.0,
        *(y for curve in (plot.curve, *(p.outline for p in diagram.pieces)) for _, y in curve),
    ]
    graph = Graph(
        bar, plot, diagram.positive_side * _DEPTH / ((max(heights) - min(heights)) or 1.0), free=True
    )
    every = ceil(len(diagram.pieces) / (1.5 * bar.most_labels))  # of too many, only some are numbered
    canvas.lost += every > 1
    draw_pieces(canvas, graph, diagram.pieces)
    canvas.line([bar.start, *graph.points(plot.curve), bar.end], Pen(0.75))
    draw_members(canvas, layout, Pen(1.1))
    label_ordinates(canvas, [graph])
    label_zeros(canvas, graph)
    canvas.label((member.start.name,), [(bar.start - 1, LEFT)], rank=0)
    canvas.label((member.end.name,), [(bar.end + 1, RIGHT)], rank=0)
    canvas.place_labels()
    dimension_bar(canvas, bar, (), DOWN, 11 - canvas.extent[1], diagram.problem.units.length)
    return canvas.scene()
