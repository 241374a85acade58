"""The real beam's supports over the conjugate beam, which carries the M/EI diagram."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import BOLD, GUIDE, HAIRLINE, HOLLOW, INK, Canvas, Pen
from solutiongen.figures.drafting.curves import height_at
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.obstacles import bounds, is_clear
from solutiongen.figures.drafting.plane import DOWN, LEFT, UP, circle
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.symbols.areas import Strip
from solutiongen.figures.symbols.arrows import head
from solutiongen.figures.symbols.members import draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.plots import Graph
from solutiongen.figures.symbols.supports import draw_support, draw_supports
from solutiongen.working.curvature_illustrations import ConjugateBeam

_MARGINS = 130.0
_DEPTH = 70.0
_BETWEEN_ARROWS = 15.0
_PAPER = Pen(0, fill=1.0, closed=True)


def draw(figure: ConjugateBeam) -> Scene:
    canvas, strip = Canvas(), Strip(figure.diagram, PAGE_WIDTH.get() - _MARGINS)
    graph = strip.draw_diagram(canvas, _DEPTH)
    _conjugate(canvas, strip.layout(0.0), figure)
    canvas.label(("conjugate",), [(-16 + 0j, LEFT)], rank=0)
    strip.dimension(canvas, figure.problem.units.length)
    canvas.place_labels()
    _load_arrows(canvas, graph)

    level = canvas.extent[3] + 26
    real = strip.layout(level)
    draw_supports(canvas, real, figure.problem, rated=False)
    draw_members(canvas, real)
    draw_hinges(canvas, real, figure.problem.structure)
    name_joints(canvas, real)
    canvas.label(("real",), [(complex(-16, level), LEFT)], rank=0)
    places = [complex(x * strip.scale, level) for x, _ in figure.diagram.points]
    for point, (_, name) in zip(places, figure.diagram.points, strict=True):
        canvas.symbol([circle(point, 1.8)], INK)
        canvas.label(name, [(point + way, way) for way in (UP, DOWN)], rank=0)
    for point in (*real.joints.values(), *places):
        canvas.yielding_line(point - 3j, complex(point.real, 3), GUIDE)
    return canvas.scene()


def _load_arrows(canvas: Canvas, graph: Graph) -> None:
    """The load presses toward the beam, from whichever side it is drawn on. Arrows give way to labels."""
    labels = [(*box, (), True) for box in canvas.placer.label_boxes]
    count = round(graph.bar.length / _BETWEEN_ARROWS)
    for at in (graph.bar.length * (n + 0.5) / count / graph.bar.scale for n in range(count)):
        tail, foot = graph.point(at, height_at(graph.plot.curve, at)), graph.bar.at(at)
        way = DOWN if tail.imag > 0 else UP
        room = bounds([foot - 2.5, foot + 2.5 - 10 * way])
        if abs(tail - foot) > 6 and is_clear(labels, room):
            canvas.yielding_line(foot - 9 * way if abs(tail - foot) > 9 else tail, foot - 4 * way, HAIRLINE)
            canvas.paint([head(foot - way, way, 3.2)], INK)


def _conjugate(canvas: Canvas, layout: Layout, figure: ConjugateBeam) -> None:
    draw_members(canvas, layout)
    for joint, kind in figure.supports.items():
        point = layout.joints[joint]
        if kind in ("gap", "slide"):
            canvas.symbol([[point + corner for corner in (-2 - 2j, 2 - 2j, 2 + 2j, -2 + 2j)]], _PAPER)
            bars = [[point + side - 6j, point + side + 6j] for side in (-2, 2)]
            canvas.paint(bars if kind == "slide" else [], BOLD)
        else:
            draw_support(canvas, layout, joint, kind)
    for joint in figure.hinges:
        canvas.symbol([circle(layout.joints[joint], 2.4)], HOLLOW)
