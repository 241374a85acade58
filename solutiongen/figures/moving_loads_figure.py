"""The loads that move, apart from the structure."""

from __future__ import annotations

from itertools import accumulate

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.plane import DOWN
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.symbols.moving_loads import draw_axles, draw_live_load
from solutiongen.working.illustrations import MovingLoadsFigure

_LEAST_GAP, _WIDEST_GAP = 36.0, 72.0
_LIVE = 80.0


def draw(figure: MovingLoadsFigure) -> Scene:
    problem, influence = figure.problem, figure.problem.influence
    assert influence
    canvas, spacing = Canvas(), [float(gap) for gap in influence.spacing]
    gaps = [max(_LEAST_GAP, _WIDEST_GAP * gap / max(spacing)) for gap in spacing]
    room = PAGE_WIDTH.get() - 40 - (_LIVE + 40) * bool(influence.udl)
    places = list(accumulate((gap * min(1.0, room / sum(gaps)) for gap in gaps), initial=0.0))
    if influence.axles:
        draw_axles(canvas, problem, dict(enumerate(places)), 0.0)
    for number, place in enumerate(places if spacing else (), 1):
        canvas.label((str(number),), [(complex(place), DOWN)])
    if influence.udl:
        draw_live_load(canvas, problem, [(places[-1] + 40, places[-1] + 40 + _LIVE)], 0.0)
        canvas.label(("any length",), [(complex(places[-1] + 40 + _LIVE / 2), DOWN)])
    return canvas.scene()
