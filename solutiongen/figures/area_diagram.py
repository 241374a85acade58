"""A member's moment diagram cut into numbered pieces, each with its centroid."""

from __future__ import annotations

from math import ceil

from solutiongen.figures.drafting.canvas import DASHED, HAIRLINE, INK, SHADE, TINT, Canvas, Pen
from solutiongen.figures.drafting.layout import level_layout
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, circle
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.dimensions import dimension_bar
from solutiongen.figures.symbols.members import draw_members
from solutiongen.figures.symbols.plots import Graph, label_ordinates, label_zeros
from solutiongen.working.illustrations import AreaDiagram, AreaPiece

_SHORT, _LONG = 190.0, 280.0  # two short ones stand side by side
_DEPTH = 60.0


def draw(diagram: AreaDiagram) -> Scene:
    member, plot = diagram.member, diagram.plot
    canvas, layout = Canvas(), level_layout(member, _SHORT if len(diagram.pieces) <= 3 else _LONG)
    bar = layout.bars[member]
    heights = [
        0.0,
        *(y for curve in (plot.curve, plot.fixing, *(p.outline for p in diagram.pieces)) for _, y in curve),
    ]
    graph = Graph(bar, plot, diagram.positive_side * _DEPTH / ((max(heights) - min(heights)) or 1.0))
    every = ceil(len(diagram.pieces) / (1.5 * bar.most_labels))  # of too many, only some are numbered
    canvas.lost += every > 1
    for index, piece in enumerate(diagram.pieces):
        outline = graph.points(piece.outline)
        canvas.paint([outline], TINT if index % 2 else SHADE, behind=True)
        canvas.line([*outline, outline[0]], HAIRLINE)
        if index % every:
            continue
        centre = graph.point(piece.centroid, _middle_height(piece))
        canvas.symbol([circle(centre, 1.1)], INK)
        canvas.label(piece.label, [(centre + 0.5 * way, way) for way in (RIGHT, LEFT, UP, DOWN)], rank=1)
    canvas.line([bar.start, *graph.points(plot.curve), bar.end], Pen(0.75))
    if plot.fixing:
        canvas.line([bar.start, *graph.points(plot.fixing), bar.end], Pen(0.75))
    draw_members(canvas, layout, Pen(1.1))
    if diagram.section is not None:
        point = bar.at(diagram.section)
        canvas.line([point - 7j, point + 7j], DASHED)
    label_ordinates(canvas, [graph])
    label_zeros(canvas, graph)
    canvas.label((member.start.name,), [(bar.start - 1, LEFT)], rank=0)
    canvas.label((member.end.name,), [(bar.end + 1, RIGHT)], rank=0)
    canvas.place_labels()
    dimension_bar(canvas, bar, (), DOWN, 11 - canvas.extent[1], diagram.problem.units.length)
    return canvas.scene()


def _middle_height(piece: AreaPiece) -> float:
    """Half-way up the piece, at its centroid."""
    at, outline = piece.centroid, piece.outline
    cuts = [
        y0 + (y1 - y0) * (at - x0) / (x1 - x0)
        for (x0, y0), (x1, y1) in zip(outline, [*outline[1:], outline[0]], strict=True)
        if x0 != x1 and min(x0, x1) <= at <= max(x0, x1)
    ]
    return (min(cuts) + max(cuts)) / 2 if cuts else 0.0
