"""One member's curve with its shading, ordinates and signs."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, replace
from math import isclose
from typing import NamedTuple

from solutiongen.figures.drafting.canvas import DASHED, HAIRLINE, HOLLOW, SHADE, THIN, Canvas, Pen
from solutiongen.figures.drafting.curves import height_at, is_flat, lobes
from solutiongen.figures.drafting.layout import Bar
from solutiongen.figures.drafting.obstacles import obstacle
from solutiongen.figures.drafting.placing import Spot
from solutiongen.figures.drafting.plane import circle, dot, unit
from solutiongen.working.illustrations import Curve, Ordinate, Plot
from solutiongen.working.text import Text

_OUTLINE = Pen(0.75)
APART = 40.0  # between the values chosen from too many
_BY_A_TIP = 14.0  # a label this near the end of another member's ordinate would seem to be its value
_SIGN_RADIUS = 3.6


@dataclass(slots=True)
class Graph:
    bar: Bar
    plot: Plot
    scale: float  # points to a unit of height; negative where positive heights go to the right-hand side
    free: bool = False  # its curve is the free moments

    def point(self, at: float, height: float) -> complex:
        return self.bar.start + self.bar.along * complex(at * self.bar.scale, height * self.scale)

    def points(self, curve: Curve) -> list[complex]:
        start, run, rise = self.bar.start, self.bar.along * self.bar.scale, self.bar.left * self.scale
        return [start + run * at + rise * height for at, height in curve]

    @property
    def outline(self) -> list[complex]:
        return [self.bar.start, *self.points(self.plot.curve), self.bar.end, self.bar.start]


class _Mark(NamedTuple):
    text: Text
    spots: list[Spot]
    owners: list[Graph]
    leader: Spot
    foot: complex
    tip: complex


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


def label_ordinates(
    canvas: Canvas, graphs: Sequence[Graph], knees: Collection[complex] = (), bare: Sequence[Bar] = ()
) -> None:
    """A value is written once, though it holds along a stretch, across a joint or round one of `knees`.

    On a frame it keeps well off every other member, the `bare` ones that have no graph among them.
    """
    level = all(abs(bar.along.imag) < 1e-9 for bar in (*bare, *(graph.bar for graph in graphs)))
    marks: dict[Hashable, _Mark] = {}
    for graph in graphs:
        chosen = _readable(graph)
        canvas.lost += len(chosen) < len(graph.plot.ordinates)
        for ordinate, stop in _stretches(graph, chosen):
            foot, tip = graph.bar.at(ordinate.at), graph.point(ordinate.at, ordinate.height)
            spots = _spots(graph, ordinate, stop, level)
            places = [tip] if stop == ordinate.at else [tip, graph.point(stop, ordinate.height)]
            places = [next((knee for knee in knees if abs(knee - foot) < 0.01), tip), *places[1:]]
            keys = [(round(place.real, 2), round(place.imag, 2), ordinate.height) for place in places]
            mark = next((marks[key] for key in keys if key in marks), None)
            if mark is None:
                mark = _Mark(
                    _wording(graph, ordinate, stop), spots, [], _leader(graph, ordinate, stop), foot, tip
                )
            elif places[0] != tip:
                mark.spots[1:1] = spots[:1]
                mark.spots.extend(spots[1:])
            else:
                mark.spots[:0] = spots if stop > ordinate.at else [(tip, _outward(graph, ordinate))]
            mark.owners.append(graph)
            marks.update(dict.fromkeys(keys, mark))
            if stop == ordinate.at and 1 < ordinate.at * graph.bar.scale < graph.bar.length - 1:
                canvas.line([foot, tip], HAIRLINE)
    outlines = [] if level else [(graph, obstacle(graph.outline)) for graph in graphs]
    others = [obstacle((bar.start, bar.end)) for bar in bare]
    distinct = list({id(mark): mark for mark in marks.values()}.values())
    at_foot: dict[tuple[int, int], list[_Mark]] = {}
    for mark in distinct:
        at_foot.setdefault((round(mark.foot.real), round(mark.foot.imag)), []).append(mark)
    for mark in distinct:
        met = at_foot[round(mark.foot.real), round(mark.foot.imag)]
        tips = [other.tip for other in met if other.owners[0] is not mark.owners[0]]
        if level and (own := _own_side(mark, tips) or _before_a_step(mark, met)):
            canvas.exact_label(mark.text, own, mark.leader)
        elif level:
            canvas.label(mark.text, mark.spots, rank=0)
        else:
            rivals = [line for graph, line in outlines if not any(graph is owner for owner in mark.owners)]
            rivals += others
            # A leader ends among the curves at a joint, so its value says whose it is.
            members = {owner.bar.member.name for owner in mark.owners}
            whose = (f" ({members.pop()})",) if len(members) == 1 and rivals else ()
            spots = [
                (point, way)
                for point, way in mark.spots
                if all(abs(point - tip) > min(_BY_A_TIP, abs(point - mark.tip)) for tip in tips)
            ]
            canvas.owned_label(mark.text, spots, rivals, mark.leader, whose)


def _is_overtopped(mark: _Mark, tips: Sequence[complex]) -> bool:
    return any(tip.imag * mark.tip.imag > mark.tip.imag**2 for tip in tips)


def _own_side(mark: _Mark, tips: Sequence[complex]) -> list[Spot]:
    """Where the next span's value stands taller, the spots that keep out of that span's shading."""
    if not _is_overtopped(mark, tips):
        return []
    inward = mark.owners[0].bar.share(0.5) - mark.foot
    return [(point, way) for point, way in mark.spots if dot(way, inward) > 1]


def _before_a_step(mark: _Mark, met: Sequence[_Mark]) -> list[Spot]:
    """The lower value at a step within one graph stands on its own side, outside the shading or in it."""
    own = mark.spots[0][1].real
    if abs(own) < 0.1 or not _is_overtopped(mark, [other.tip for other in met]):
        return []
    inside = mark.tip, complex(own, -mark.spots[0][1].imag)
    return [*(spot for spot in mark.spots if spot[1].real * own > 0.1), inside]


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


def _readable(graph: Graph) -> Sequence[Ordinate]:
    """Of too many: those at the ends, the highest and the lowest, and others that stand well apart."""
    ordinates, scale = graph.plot.ordinates, graph.bar.scale
    if len(ordinates) <= 1.5 * graph.bar.most_labels:
        return ordinates
    keys: tuple[Callable[[Ordinate], float], ...] = (lambda o: o.at, lambda o: o.height)
    chosen = list(dict.fromkeys(pick(ordinates, key=key) for key in keys for pick in (min, max)))
    for ordinate in sorted(ordinates, key=lambda ordinate: -abs(ordinate.height)):
        if all(abs(ordinate.at - other.at) * scale > APART for other in chosen):
            chosen.append(ordinate)
    return chosen


def _stretches(graph: Graph, ordinates: Sequence[Ordinate]) -> list[tuple[Ordinate, float]]:
    """Each ordinate, with the place up to which the curve keeps its value."""
    curve, tolerance = graph.plot.curve, 1e-4 / abs(graph.scale) if graph.scale else 0.0
    found: list[tuple[Ordinate, float]] = []
    for ordinate in sorted(ordinates, key=lambda ordinate: ordinate.at):
        for index, (first, stop) in enumerate(found):
            if abs(first.height - ordinate.height) > tolerance:
                continue
            # The printed value is rounded, so it lies only close to the curve.
            on_it = abs((height_at(curve, (stop + ordinate.at) / 2) - first.height) * graph.scale) < 0.5
            if stop == ordinate.at or (on_it and is_flat(curve, stop, ordinate.at, tolerance)):
                found[index] = (first, ordinate.at)
                break
        else:
            found.append((ordinate, ordinate.at))
    if len(found) == 1 and len({height for _, height in curve}) == 1 and not graph.plot.fixing:
        return [(replace(found[0][0], at=curve[0][0]), curve[-1][0])]
    return found


def _wording(graph: Graph, ordinate: Ordinate, stop: float) -> Text:
    """A free moment is worked at mid-span, which on a lopsided curve could pass for its peak."""
    curve = graph.plot.curve
    inside = [other for other in graph.plot.ordinates if 0 < other.at < curve[-1][0]] if graph.free else []
    if len(inside) == 1 and stop == ordinate.at and isclose(2 * ordinate.at, curve[-1][0]):
        step = curve[-1][0] / 100
        before, here, after = (height_at(curve, ordinate.at + way) for way in (-step, 0, step))
        smooth = abs(before + after - 2 * here) < 0.015 * abs(here)
        if smooth and abs(after - before) > 1e-4 * abs(here):
            return *ordinate.label, " at mid-span"
    return ordinate.label


def _outward(graph: Graph, ordinate: Ordinate) -> complex:
    return graph.bar.left if ordinate.height * graph.scale >= 0 else -graph.bar.left


def _leader(graph: Graph, ordinate: Ordinate, stop: float) -> Spot:
    """From the curve a little way in from an end, where no other member's is."""
    bar, at, out = graph.bar, (ordinate.at + stop) / 2, _outward(graph, ordinate)
    inward = 1 if at * bar.scale < 0.5 else -1 if at * bar.scale > bar.length - 0.5 else 0
    if not inward:
        return graph.point(at, ordinate.height), out
    at += inward * 1.5 / bar.scale
    return graph.point(at, height_at(graph.plot.curve, at)), unit(out + inward * bar.along)


def _spots(graph: Graph, ordinate: Ordinate, stop: float, level: bool) -> list[Spot]:
    bar, out = graph.bar, _outward(graph, ordinate)
    tip = graph.point(ordinate.at, ordinate.height)
    if stop > ordinate.at:
        run = graph.point(stop, ordinate.height) - tip
        shares = (0.5, 0.3, 0.7, 0.12, 0.88)
        behind = () if level else shares
        spots = [(tip + run * share, out) for share in shares]
        return spots + [(bar.at(ordinate.at) + run * share, -out) for share in behind]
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
            spots = [(tip, out), (tip, unit(out + bar.along)), (tip, unit(out - bar.along)), (tip, -out)]
            return spots if level else [*spots, (bar.at(ordinate.at), -out)]
        own = bar.along if after < before else -bar.along
    inward = (tip - 1.5 * own, unit(out + own)) if level else (tip + own, unit(out + own))
    spots = [inward, (tip, out), (tip, unit(out - own)), (tip - 2 * out, -own)]
    for gap in (3,) if level else (3, 6, 9, 13, 18):
        at = ordinate.at + dot(own, bar.along) * gap / bar.scale
        height = height_at(graph.plot.curve, at)
        if gap > bar.length / 3:
            break
        if height * ordinate.height > 0:
            spots.insert(-2 if level else len(spots), (graph.point(at, height), unit(out + own)))
        if not level:
            # Inside its own shading, or else across the member from it.
            deep = height * ordinate.height > 0 and abs(height * graph.scale) > 11
            ways = (out, -out) if deep else (-out,)
            # A label's corner comes closer to a sloping member than its side does to a level one.
            lift = 2.0 * abs(bar.along.real * bar.along.imag)
            spots += [(bar.at(at) + lift * way, unit(own + way)) for way in ways]
    return spots
