"""One member's curve with its shading, ordinates, zeros and signs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from solutiongen.figures.canvas import DASHED, HAIRLINE, HOLLOW, INK, SHADE, THIN, Canvas, Pen
from solutiongen.figures.curves import height_at, is_flat, lobes
from solutiongen.figures.layout import Bar
from solutiongen.figures.placing import Spot
from solutiongen.figures.plane import circle, dot, unit
from solutiongen.methods.illustrations import Curve, Ordinate, Plot

_OUTLINE = Pen(0.75)
_SIGN_RADIUS = 3.6


@dataclass(slots=True)
class Graph:
    bar: Bar
    plot: Plot
    scale: float  # points to a unit of height; negative where positive heights go to the right-hand side

    def point(self, at: float, height: float) -> complex:
        return self.bar.start + self.bar.along * complex(at * self.bar.scale, height * self.scale)

    def points(self, curve: Curve) -> list[complex]:
        start, run, rise = self.bar.start, self.bar.along * self.bar.scale, self.bar.left * self.scale
        return [start + run * at + rise * height for at, height in curve]


def draw_graph(canvas: Canvas, graph: Graph) -> None:
    bar, curve = graph.bar, graph.points(graph.plot.curve)
    fixing = graph.points(graph.plot.fixing)
    if not curve:
        return
    canvas.paint([[*curve, *(fixing[::-1] or (bar.end, bar.start))]], SHADE, behind=True)
    canvas.line([bar.start, *curve, bar.end], _OUTLINE)
    if fixing:
        canvas.line(fixing, DASHED._replace(width=0.75))
        for foot, end in ((bar.start, fixing[0]), (bar.end, fixing[-1])):
            canvas.line([foot, end], THIN)


def label_ordinates(canvas: Canvas, graphs: Sequence[Graph], level: bool) -> None:
    """A value is written once, though it holds along a stretch or on both sides of a joint."""
    marks: list[tuple[Graph, Ordinate, complex, list[Spot]]] = []
    for graph in graphs:
        for ordinate, stop in _stretches(graph):
            tip = graph.point(ordinate.at, ordinate.height)
            twin = next((mark for mark in marks if _is_twin(mark[0], mark[1], graph, ordinate, tip)), None)
            spots = _spots(graph, ordinate, stop, level)
            if twin is None:
                marks.append((graph, ordinate, tip, spots))
            elif stop > ordinate.at:
                twin[3][:0] = spots
            else:
                twin[3].insert(0, (tip, _outward(graph, ordinate)))
            inside = 1 < ordinate.at * graph.bar.scale < graph.bar.length - 1
            if inside and stop == ordinate.at:
                canvas.line([graph.bar.at(ordinate.at), tip], HAIRLINE)
    for _, ordinate, _, spots in marks:
        canvas.label(ordinate.label, spots, rank=0)


def label_zeros(canvas: Canvas, graph: Graph) -> None:
    """Each goes in a corner that the curve leaves empty."""
    bar, curve = graph.bar, graph.plot.curve
    for at, text in graph.plot.zeros:
        point, step = bar.at(at), 0.5 / bar.scale
        rising = (height_at(curve, at + step) - height_at(curve, at - step)) * graph.scale > 0
        corner = unit(bar.left + (-bar.along if rising else bar.along))
        corners = sorted((corner, -corner), key=lambda way: way.imag)
        canvas.symbol([circle(point, 1.4)], INK)
        canvas.label(text, [(point + gap * way, way) for gap in (0.8, 3.0) for way in corners], rank=1)


def mark_signs(canvas: Canvas, graphs: Sequence[Graph]) -> None:
    """A ringed + or − in each region with room for it."""
    rings, strokes = [], []
    for graph in graphs:
        curve, fixing = graph.plot.curve, graph.plot.fixing
        net = [(at, height - height_at(fixing, at)) for at, height in curve] if fixing else curve
        for centroid, area in lobes(net):
            if abs(area * graph.scale * graph.bar.scale) < 120:
                continue
            for shift in (0, -8, 8, -15, 15):
                at = centroid + shift / graph.bar.scale
                height = height_at(net, at)
                if (
                    height * area <= 0
                    or abs(height * graph.scale) < 10
                    or not curve[0][0] < at < curve[-1][0]
                ):
                    continue
                centre = graph.point(at, height / 2 + (height_at(fixing, at) if fixing else 0))
                box = (centre.real - 2.9, centre.imag - 2.9, centre.real + 2.9, centre.imag + 2.9)
                if canvas.placer.is_clear(box):
                    canvas.keep_off([centre - 3 - 3j, centre + 3 + 3j])
                    rings.append(circle(centre, _SIGN_RADIUS))
                    strokes += [[centre - arm, centre + arm] for arm in ((2.1, 2.1j) if area > 0 else (2.1,))]
                    break
    canvas.paint(rings, HOLLOW._replace(width=0.3))
    canvas.paint(strokes, Pen(0.55))


def _stretches(graph: Graph) -> list[tuple[Ordinate, float]]:
    """Each ordinate, with the place up to which the curve keeps its value."""
    tolerance = 1e-4 / abs(graph.scale) if graph.scale else 0.0
    found: list[tuple[Ordinate, float]] = []
    for ordinate in sorted(graph.plot.ordinates, key=lambda ordinate: ordinate.at):
        for index, (first, stop) in enumerate(found):
            level = abs(first.height - ordinate.height) <= tolerance
            if level and (
                stop == ordinate.at or is_flat(graph.plot.curve, stop, ordinate.at, first.height, tolerance)
            ):
                found[index] = (first, ordinate.at)
                break
        else:
            found.append((ordinate, ordinate.at))
    return found


def _is_twin(graph: Graph, ordinate: Ordinate, other_graph: Graph, other: Ordinate, tip: complex) -> bool:
    if abs(abs(ordinate.height) - abs(other.height)) > 2e-3 * abs(other.height) or graph is other_graph:
        return False
    same_place = abs(graph.point(ordinate.at, ordinate.height) - tip) < 0.15
    return same_place and _values(ordinate) == _values(other)


def _values(ordinate: Ordinate) -> list[object]:
    return [getattr(part, "value", part) for part in ordinate.label]


def _outward(graph: Graph, ordinate: Ordinate) -> complex:
    return graph.bar.left if ordinate.height * graph.scale >= 0 else -graph.bar.left


def _spots(graph: Graph, ordinate: Ordinate, stop: float, level: bool) -> list[Spot]:
    bar, out = graph.bar, _outward(graph, ordinate)
    tip = graph.point(ordinate.at, ordinate.height)
    if stop > ordinate.at:
        run = graph.point(stop, ordinate.height) - tip
        return [(tip + run * share, out) for share in (0.5, 0.3, 0.7, 0.12, 0.88)]
    step = 0.01 / bar.scale
    place = ordinate.at * bar.scale
    # The side on which the curve has this value: into the member at an end, and either way at a jump.
    if place < 0.5 or place > bar.length - 0.5:
        own = bar.along if place < 0.5 else -bar.along
    else:
        before, after = (
            abs((height_at(graph.plot.curve, ordinate.at + way) - ordinate.height) * graph.scale)
            for way in (-step, step)
        )
        if abs(before - after) < 0.5:
            return [(tip, out), (tip, unit(out + bar.along)), (tip, unit(out - bar.along)), (tip, -out)]
        own = bar.along if after < before else -bar.along
    inward = (tip - 1.5 * own, unit(out + own)) if level else (tip + own, unit(out + own))
    spots = [inward, (tip, out), (tip, unit(out - own)), (tip - 2 * out, -own)]
    if not level:
        further = [
            ordinate.at + dot(own, bar.along) * gap / bar.scale for gap in (7, 14) if gap < bar.length / 3
        ]
        heights = [height_at(graph.plot.curve, at) for at in further]
        spots[2:2] = [
            (graph.point(at, h), unit(out + own))
            for at, h in zip(further, heights, strict=True)
            if h * ordinate.height > 0
        ]
        spots.append((bar.at(ordinate.at) + 2 * own, unit(own - out)))
    return spots
