"""An influence line over its path laid straight, with any moving loads standing above it."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import GUIDE, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import BEAM_MARGIN, Bar
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import DOWN
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.symbols.moving_loads import draw_axles, draw_live_load
from solutiongen.figures.symbols.plots import Graph, draw_graph, label_ordinates, mark_signs
from solutiongen.figures.symbols.zeros import label_zeros
from solutiongen.model.structure import Joint, Member
from solutiongen.model.values import ZERO
from solutiongen.working.illustrations import InfluenceDiagram

_DEPTH, _DEPTH_UNDER_LOADS = 48.0, 38.0  # from the highest ordinate to the lowest
_MOST_NAMED = 16
_AXIS = Pen(1.1)
_FARTHEST_OFF = 0.2  # of the path's length; an axle beyond this is left out


def draw(diagram: InfluenceDiagram) -> Scene:
    problem, influence = diagram.problem, diagram.problem.influence
    assert influence
    length, width = float(influence.length), PAGE_WIDTH.get()
    axles = [axle for axle in diagram.axles if -_FARTHEST_OFF <= axle.at / length <= 1 + _FARTHEST_OFF]
    scale = (width - 2 * BEAM_MARGIN) / length
    first = min([0.0, *(axle.at + 18 / scale for axle in axles)])
    last = max([length, *(axle.at - 18 / scale for axle in axles)])
    scale = (width - 2 * BEAM_MARGIN) / (last - first)
    path = Member(Joint("", ZERO, ZERO), Joint("", influence.length, ZERO))
    bar = Bar.between(
        path, complex(BEAM_MARGIN - first * scale), complex(BEAM_MARGIN + (length - first) * scale)
    )
    heights = [0.0, *(height for _, height in diagram.plot.curve)]
    depth = _DEPTH_UNDER_LOADS if axles or diagram.covered else _DEPTH
    canvas, graph = (
        Canvas.full_width(),
        Graph(bar, diagram.plot, depth / (max(heights) - min(heights) or 1.0)),
    )
    draw_graph(canvas, graph)
    canvas.line([bar.start, bar.end], _AXIS)
    stations = {name: bar.at(float(place)) for name, place in influence.stations.items()}
    for point in stations.values():
        canvas.line([point - 1.8j, point + 1.8j], PLAIN)
    label_ordinates(canvas, [graph])
    label_zeros(canvas, graph)
    canvas.place_labels()
    mark_signs(canvas, [graph])
    _, bottom, _, top = canvas.extent
    for name, point in _readable(stations, [bar.at(mark.at) for mark in diagram.plot.ordinates]).items():
        foot = complex(point.real, min(bottom, -2.0))
        canvas.yielding_line(point, foot, GUIDE)
        canvas.label((name,), [(foot, DOWN)], rank=0)
    top += 4
    if diagram.covered:
        spans = [(bar.at(start).real, bar.at(stop).real) for start, stop in diagram.covered]
        top = draw_live_load(canvas, problem, spans, top, [bar.at(axle.at).real for axle in axles])
    draw_axles(canvas, problem, {axle.number: bar.at(axle.at).real for axle in axles}, top + 1)
    for axle in axles:
        if axle.on_path:
            canvas.yielding_line(bar.at(axle.at), bar.at(axle.at) + top * 1j, GUIDE)
    return canvas.scene()


def _readable(stations: dict[str, complex], marked: list[complex]) -> dict[str, complex]:
    """Of too many: the ends, those with an ordinate, and others that stand well apart."""
    if len(stations) <= _MOST_NAMED:
        return stations
    names = list(stations)
    first = [name for name in names if any(abs(stations[name] - point) < 0.5 for point in marked)]
    chosen: dict[str, complex] = {}
    for name in (names[0], names[-1], *first, *names):
        if all(abs(stations[name] - point) > measure((name,)).width + 6 for point in chosen.values()):
            chosen[name] = stations[name]
    return chosen
