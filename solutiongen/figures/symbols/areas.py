"""A diagram cut into pieces, and the beam that an M/EI diagram belongs to."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle

from solutiongen.figures.drafting.canvas import HAIRLINE, INK, SHADE, TINT, Canvas, Pen
from solutiongen.figures.drafting.curves import height_at
from solutiongen.figures.drafting.layout import Bar, Layout, position
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, circle, unit
from solutiongen.figures.symbols.dimensions import Station, draw_chain
from solutiongen.figures.symbols.plots import Graph, label_ordinates
from solutiongen.working.curvature_illustrations import CurvatureDiagram
from solutiongen.working.illustrations import AreaPiece

_MOST_NAMED = 24
_MOST_STATIONS = 16
_HATCHING, _HATCH = 4.5, Pen(0.25, 0.4)


def draw_pieces(canvas: Canvas, graph: Graph, pieces: Sequence[AreaPiece]) -> None:
    """Each with a dot at its centroid, and its name."""
    shades = cycle((SHADE, TINT))
    for piece in pieces:
        outline = graph.points(piece.outline)
        if piece.on_chord:
            _hatch(canvas, graph, piece)
        else:
            canvas.paint([outline], next(shades), behind=True)
        canvas.line([*outline, outline[0]], HAIRLINE)
        if len(pieces) <= _MOST_NAMED:
            centre = graph.point(piece.centroid, _middle_height(piece))
            canvas.symbol([circle(centre, 1.1)], INK)
            spots = [(centre + 0.5 * way, way) for way in (RIGHT, LEFT, UP, DOWN)]
            canvas.label(piece.label, spots, rank=1)


def _hatch(canvas: Canvas, graph: Graph, piece: AreaPiece) -> None:
    """From the chord to the curve. Shaded, it would hide what it overlaps, and seem to stop at the axis."""
    half = len(piece.outline) // 2
    curve, chord = piece.outline[:half], piece.outline[: half - 1 : -1]
    start, width = curve[0][0], curve[-1][0] - curve[0][0]
    count = max(2, round(width * graph.bar.scale / _HATCHING))
    for at in (start + width * n / count for n in range(1, count)):
        foot, top = (graph.point(at, height_at(side, at)) for side in (chord, curve))
        canvas.yielding_line(foot, top, _HATCH)


def _middle_height(piece: AreaPiece) -> float:
    """Half-way up the piece, at its centroid."""
    at, outline = piece.centroid, piece.outline
    cuts = [
        y0 + (y1 - y0) * (at - x0) / (x1 - x0)
        for (x0, y0), (x1, y1) in zip(outline, [*outline[1:], outline[0]], strict=True)
        if x0 != x1 and min(x0, x1) <= at <= max(x0, x1)
    ]
    return (min(cuts) + max(cuts)) / 2 if cuts else 0.0


class Strip:
    """The members of a diagram in a level row, at one scale so that a tangent is straight."""

    def __init__(self, diagram: CurvatureDiagram, width: float) -> None:
        self.diagram, self.width = diagram, width
        self.scale = width / sum(float(member.length) for member in diagram.members)
        self.joints = {diagram.members[0].start.name: 0.0}
        for member in diagram.members:
            self.joints[member.end.name] = self.joints[member.start.name] + float(member.length) * self.scale

    def layout(self, level: float) -> Layout:
        first = self.diagram.members[0]
        turn = unit(position(first.end) - position(first.start)).conjugate()
        return Layout(
            {name: complex(x, level) for name, x in self.joints.items()}, self.diagram.members, turn
        )

    def draw_diagram(self, canvas: Canvas, depth: float) -> Graph:
        """On the axis y = 0."""
        diagram = self.diagram
        depth += min(42, 7 * max(0, len(diagram.pieces) - 5))  # room for their names
        curves = (diagram.plot.curve, *(piece.outline for piece in diagram.pieces))
        heights = [0.0, *(y for curve in curves for _, y in curve)]
        bar = Bar(diagram.members[0], 0j, complex(self.width), RIGHT, self.width, self.scale)
        graph = Graph(
            bar, diagram.plot, diagram.positive_side * depth / ((max(heights) - min(heights)) or 1.0)
        )
        draw_pieces(canvas, graph, diagram.pieces)
        canvas.line([bar.start, *graph.points(diagram.plot.curve), bar.end], Pen(0.75))
        label_ordinates(canvas, [graph])
        return graph

    def dimension(self, canvas: Canvas, unit_name: str) -> None:
        """Under all that is drawn so far."""
        canvas.place_labels()
        places = self.diagram.stations
        places = places if len(places) <= _MOST_STATIONS else (places[0], places[-1])
        level = 12 - canvas.extent[1]
        stations = [Station(complex(float(x) * self.scale, 6 - level), x, 0.0) for x in places]
        draw_chain(canvas, stations, DOWN, level, unit_name)
