"""Where a diagram crosses its axis, and how far that is from the member's start."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from math import inf

from solutiongen.figures.drafting.canvas import HAIRLINE, INK, PLAIN, Canvas
from solutiongen.figures.drafting.curves import height_at
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.obstacles import Box, Obstacle, obstacle, stretch_inside
from solutiongen.figures.drafting.plane import DOWN, circle, unit
from solutiongen.figures.symbols.plots import APART, Graph
from solutiongen.working.text import Text

_MOST_DIMENSIONS = 4  # on one member; more would be deeper than the diagram
_OFF_CURVE, _OFF_LABELS = 3.0, 2.5
_CROSSING = 14.0  # how much farther out a dimension goes, to keep its extension line off a label
_TICK = 1.5 + 1.5j
_POINTERS = (7.0, 12.0, 18.0)


def dimension_zeros(canvas: Canvas, graphs: Sequence[Graph]) -> None:
    """For level members: a dimension from the start to each zero, as near the axis as there is room."""
    if any(len(graph.plot.zeros) > _MOST_DIMENSIONS for graph in graphs):
        _list_zeros(canvas, graphs)
        return
    zeros = [(graph.bar, at, text) for graph in graphs for at, text in _dotted(canvas, graph)]
    canvas.place_labels()
    _, bottom, _, top = canvas.extent
    taken = [(x0, y0, x1, y1) for x0, y0, x1, y1, line, _ in canvas.placer.obstacles if not line]
    for bar, at, text in zeros:
        start, zero, size = bar.start, bar.at(at), measure(text)
        half = (size.height + size.depth) / 2 + 1
        fits = abs(zero - start) > size.width + 10
        middle = (start + zero) / 2 if fits else zero + bar.along * (size.width / 2 + 5)
        end = zero if fits else middle + bar.along * size.width / 2
        left, right = sorted((start.real, end.real))
        costs = {}
        for side in (-1, 1):
            level = side * _free_level(graphs, taken, left, right, half, side)
            deeper = max(0.0, level + half - top, bottom - level + half)
            crosses = any(stretch_inside(zero + 2j * side, zero + level * 1j, box) for box in taken)
            costs[level] = abs(level) + 2 * deeper + _CROSSING * crosses
        level = min(costs, key=costs.__getitem__)
        bottom, top = min(bottom, level - half), max(top, level + half)
        taken.append((left, level - half + 1, right, level + half - 1))
        rise, past = level * 1j, unit(level * 1j) * 2.5
        canvas.yielding_line(start + rise, zero + rise)
        canvas.yielding_line(zero, zero + rise + past)
        ticks = [[foot + rise - _TICK, foot + rise + _TICK] for foot in (start, zero)]
        canvas.paint([[start + rise - past, start + rise + past]], HAIRLINE)
        canvas.paint(ticks, PLAIN)
        canvas.exact_label(text, [(middle + rise, 0j)], (middle + rise, unit(rise)))


def _free_level(
    graphs: Sequence[Graph], taken: Sequence[Box], left: float, right: float, half: float, side: int
) -> float:
    """How far from the axis, above (1) or below (-1), a strip first clears the curves and the boxes."""
    heights = [0.0]
    for graph in graphs:
        bar, curve = graph.bar, graph.plot.curve
        first, last = sorted((x - bar.start.real) / (bar.along.real * bar.scale) for x in (left, right))
        first, last = max(first, 0.0) + 0.1 / bar.scale, min(last, curve[-1][0])
        if first < last:
            own = [
                height_at(curve, first),
                height_at(curve, last),
                *(y for x, y in curve if first < x < last),
            ]
            heights += [side * bar.left.imag * graph.scale * height for height in own]
    level = max(heights) + _OFF_CURVE + half
    in_the_way = [
        sorted((side * y0, side * y1)) for x0, y0, x1, y1 in taken if x0 < right + 9 and x1 > left - 3
    ]
    for near, far in sorted(in_the_way):
        if near - _OFF_LABELS < level + half and far + _OFF_LABELS > level - half:
            level = far + _OFF_LABELS + half
    return level


def point_to_zeros(canvas: Canvas, graphs: Sequence[Graph]) -> list[Text]:
    """For a frame: each distance on a short line from its dot. Gives a note for those that find no room."""
    zeros = [(graph, _dotted(canvas, graph)) for graph in graphs]
    canvas.place_labels()
    outlines = [(graph, obstacle(graph.outline)) for graph in graphs] if any(own for _, own in zeros) else []
    notes: list[Text] = []
    for graph, own in zeros:
        rivals = [outline for other, outline in outlines if other is not graph]
        if left := [text for at, text in own if not _point_to(canvas, graph, at, text, rivals)]:
            member = graph.bar.member
            distances = [part for text in left for part in (", ", *text)][1:]
            notes.append((f"{member.name}: zero at ", *distances, f" from {member.start.name}"))
    return notes


def _point_to(canvas: Canvas, graph: Graph, at: float, text: Text, rivals: list[Obstacle]) -> bool:
    point, left = graph.bar.at(at), graph.bar.left
    corners = _empty_corners(graph, at)
    ways = [*corners, *sorted((left, -left), key=lambda way: way.imag)]
    for length in _POINTERS:
        for way in ways:
            end = point + length * way
            if canvas.placer.passes_clear(point, end) and canvas.label_now(
                text, [(end - 2 * way, way)], rivals
            ):
                canvas.line([point, end - 0.8 * way], HAIRLINE)
                return True
    return False


def label_zeros(canvas: Canvas, graph: Graph) -> None:
    """For a graph by itself: each in a corner that the curve leaves empty."""
    for at, text in _dotted(canvas, graph):
        corners = _empty_corners(graph, at)
        canvas.label(text, [(graph.bar.at(at) + gap * way, way) for gap in (0.8, 3.0) for way in corners])


def _empty_corners(graph: Graph, at: float) -> list[complex]:
    """The lower first."""
    bar, curve, step = graph.bar, graph.plot.curve, 0.5 / graph.bar.scale
    rising = (height_at(curve, at + step) - height_at(curve, at - step)) * graph.scale > 0
    corner = unit(bar.left + (-bar.along if rising else bar.along))
    return sorted((corner, -corner), key=lambda way: way.imag)


def _list_zeros(canvas: Canvas, graphs: Sequence[Graph]) -> None:
    """In rows under the diagram, each straight below its place."""
    zeros = [(graph.bar.at(at), text) for graph in graphs for at, text in _dotted(canvas, graph)]
    canvas.place_labels()
    top = canvas.extent[1] - 1.5
    row_ends: dict[int, float] = {}
    for point, text in sorted(zeros, key=lambda zero: zero[0].real):
        half = measure(text).width / 2
        row = next(row for row in count() if row_ends.get(row, -inf) < point.real - half - 4)
        row_ends[row] = point.real + half
        end = complex(point.real, top - 10 * row)
        canvas.yielding_line(point, end - 1j)
        canvas.label(text, [(end, DOWN)])


def _dotted(canvas: Canvas, graph: Graph) -> list[tuple[float, Text]]:
    """Puts a dot on as many zeros as can be read, and gives those that have a distance to print."""
    zeros = graph.plot.zeros
    if len(zeros) > graph.bar.most_labels:
        zeros = tuple({round(zero[0] * graph.bar.scale / APART): zero for zero in zeros}.values())
    for at, _ in zeros:
        canvas.symbol([circle(graph.bar.at(at), 1.4)], INK)
    return [(at, text) for at, text in zeros if text]
