"""The M/EI diagram over the elastic curve, with the tangents and deviations that the working uses."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HOLLOW, INK, PLAIN, THIN, Canvas, Pen
from solutiongen.figures.drafting.curves import height_at
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, circle, unit
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.symbols.areas import Strip
from solutiongen.figures.symbols.arrows import head
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.working.curvature_illustrations import ElasticCurve, TangentLine
from solutiongen.working.expression import Letter
from solutiongen.working.text import Text

_DIAGRAM_DEPTH, _CURVE_DEPTH = 62.0, 78.0
_DEEPEST_BEND = 46.0
_SHORT_TANGENT = 26.0  # each way, of one that no deviation is measured from
_MARGINS = 110.0
_SMALL_WIDTH = 155.0  # two such stand side by side


def draw(figure: ElasticCurve) -> Scene:
    diagram, canvas = figure.diagram, Canvas()
    alone = len(diagram.members) == len(figure.problem.structure.members)
    crowded = len(diagram.pieces) > 3 or len(figure.deviations) + len(figure.deflections) > 2
    small = not (alone or crowded)
    strip = Strip(diagram, _SMALL_WIDTH if small else PAGE_WIDTH.get() - _MARGINS)
    size = 0.7 if small else 1.0
    strip.draw_diagram(canvas, size * _DIAGRAM_DEPTH)
    canvas.line([0j, complex(strip.width)], Pen(1.1))
    if not any(height for _, height in diagram.plot.curve):
        canvas.label((Letter("M"), " = 0"), [(complex(strip.width / 2), UP)])
    strip.dimension(canvas, figure.problem.units.length)
    canvas.place_labels()
    _Bent(canvas, strip, figure, size).draw()
    return canvas.scene()


class _Bent:
    def __init__(self, canvas: Canvas, strip: Strip, figure: ElasticCurve, size: float) -> None:
        self.canvas, self.strip, self.figure = canvas, strip, figure
        self.reaches = {tangent: self._reach(tangent) for tangent in figure.tangents}
        bends = [0.0, *(y for _, y in figure.curve)]
        drops = bends + [_on(tangent, x) for tangent, ends in self.reaches.items() for x in ends]
        bend, extent = max(bends) - min(bends), max(drops) - min(drops)
        self.scale = size * min(_CURVE_DEPTH / extent, _DEEPEST_BEND / bend) if bend else 0.0
        self.top = canvas.extent[1]
        self.level = self.top - 16 + min(drops) * self.scale

    def _reach(self, tangent: TangentLine) -> tuple[float, float]:
        short, length = _SHORT_TANGENT / self.strip.scale, self.strip.width / self.strip.scale
        places = [max(0.0, tangent.at - short), min(length, tangent.at + short)]
        places += [deviation.at for deviation in self.figure.deviations if deviation.tangent == tangent]
        return min(places), max(places)

    def point(self, x: float, drop: float | None = None) -> complex:
        """On the curve, unless a drop is given."""
        drop = height_at(self.figure.curve, x) if drop is None else drop
        return complex(x * self.strip.scale, self.level - drop * self.scale)

    def draw(self) -> None:
        canvas, figure, structure = self.canvas, self.figure, self.figure.problem.structure
        layout = self.strip.layout(self.level)
        canvas.line(
            [complex(0, self.level), complex(self.strip.width, self.level)], DASHED._replace(width=0.45)
        )
        layout.joints = {name: self.point(x / self.strip.scale) for name, x in self.strip.joints.items()}
        if structure.is_beam:
            draw_supports(canvas, layout, figure.problem, 0.8, rated=False)
        canvas.line([self.point(x, drop) for x, drop in figure.curve], Pen(1.3))
        for tangent, ends in self.reaches.items():
            canvas.line([self.point(x, _on(tangent, x)) for x in ends], PLAIN)
        for end in (end for member in figure.diagram.members for end in member.ends if end.hinged):
            canvas.symbol([circle(layout.joints[end.joint.name], 2.2)], HOLLOW)
        self._distances()
        points = [(self.point(x), label) for x, label in figure.diagram.points]
        for point, _ in points:
            canvas.symbol([circle(point, 1.6)], INK)
        for point, name in [*((point, (name,)) for name, point in layout.joints.items()), *points]:
            outward = LEFT if point.real < self.strip.width / 2 else RIGHT
            ways = [
                unit(UP + outward),
                UP,
                unit(UP - outward),
                unit(DOWN + outward),
                outward,
                unit(DOWN - outward),
            ]
            canvas.label(name, [(point + gap * way, way) for gap in (1.5, 6) for way in ways], rank=0)
            canvas.yielding_line(complex(point.real, self.top), point + 2j, GUIDE)
        for tangent in figure.tangents:
            self._name_slope(tangent)

    def _distances(self) -> None:
        """Where two would lie on one line, the later stands a little aside, unless they are one distance."""
        spans = [(d.at, _on(d.tangent, d.at), d.label, RIGHT) for d in self.figure.deviations]
        spans += [(x, 0.0, label, LEFT) for x, label in self.figure.deflections]
        drawn: list[tuple[float, float, float, Text, complex, complex]] = []
        for x, drop, label, side in spans:
            on_curve, other = self.point(x), self.point(x, drop)
            low, high = sorted((on_curve.imag, other.imag))
            same = [
                n for n, (at, a, b, *_) in enumerate(drawn) if at == x and abs(a - low) + abs(b - high) < 0.5
            ]
            if same:
                at, a, b, first, way, shift = drawn[same[0]]
                drawn[same[0]] = at, a, b, (*first, ", ", *label), way, shift
                continue
            shift = side * 5 * sum(at == x and min(b, high) - max(a, low) > 1 for at, a, b, *_ in drawn)
            drawn.append((x, low, high, label, side, shift))
            self._double_arrow(on_curve + shift, other + shift)
            if shift:
                self.canvas.paint([[point, point + 1.3 * shift] for point in (on_curve, other)], THIN)
        for x, low, high, label, side, shift in drawn:
            foot = x * self.strip.scale + shift
            self._name_distance(label, foot + low * 1j, foot + high * 1j, side)

    def _double_arrow(self, one: complex, other: complex) -> None:
        self.canvas.line([one, other], THIN)
        if (size := min(3.6, abs(other - one) / 2.5)) > 1.5:
            way = unit(other - one)
            self.canvas.paint([head(other, way, size), head(one, -way, size)], INK)

    def _name_distance(self, label: Text, one: complex, other: complex, side: complex) -> None:
        places = [one + (other - one) * share for share in (0.5, 0.7, 0.3)]
        spots = [(place + way, way) for way in (side, -side) for place in places]
        # If it slid along, it would name the distance above or below.
        away = DOWN if places[0].imag < self.point(one.real / self.strip.scale).imag else UP
        self.canvas.exact_label(label, spots, (places[0], unit(side + away)))

    def _name_slope(self, tangent: TangentLine) -> None:
        """In the angle between the tangent and the level, if it is wide enough to be seen."""
        way = unit(complex(self.strip.scale, -tangent.slope * self.scale))
        if abs(way.imag) < 0.05:
            return
        first, last = self.reaches[tangent]
        onward = 1 if last - tangent.at >= tangent.at - first else -1
        foot, way = self.point(tangent.at, tangent.deflection), way * onward
        if abs(foot.imag - self.level) > 1:
            self.canvas.line([foot, foot + onward * _SHORT_TANGENT], DASHED._replace(width=0.3))
        reach = _SHORT_TANGENT - 4
        between = [foot + reach * unit(onward * (1 - share) + way * share) for share in (0, 0.5, 1)]
        self.canvas.line(between, THIN)
        away = UP if way.imag < 0 else DOWN
        spots = [(between[1], complex(onward)), (between[0], away), (between[2], -away)]
        self.canvas.label(tangent.label, spots, rank=2)


def _on(tangent: TangentLine, x: float) -> float:
    return tangent.deflection + tangent.slope * (x - tangent.at)
