"""A train of axles with its spacing, and a live load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

from solutiongen.figures.drafting.canvas import INK, THIN, TINT, Canvas
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import LEFT, RIGHT, UP, unit
from solutiongen.figures.symbols.arrows import arrow, head
from solutiongen.figures.symbols.lettering import amount
from solutiongen.model.problem import Problem

AXLE = 17.0  # the length of its arrow
_LIVE = 7.0


def draw_axles(canvas: Canvas, problem: Problem, places: Mapping[int, float], level: float) -> None:
    """`places` has each axle's x by its number. Their tips are at `level`, with the spacing between."""
    influence = problem.influence
    assert influence
    order = sorted(places, key=places.__getitem__)
    for number in order:
        tail = complex(places[number], level + AXLE)
        arrow(canvas, tail, complex(places[number], level))
        outward = LEFT if number == order[0] else RIGHT
        spots = [(tail, UP), (tail, unit(UP + outward)), (tail - 3j, outward), (tail + 9j, UP)]
        canvas.label(amount(influence.axles[number], problem.units.force), spots, rank=0)
    for left, right in pairwise(order):
        ends = [complex(places[number], level + AXLE - 2) for number in (left, right)]
        canvas.line(ends, THIN)
        gap = amount(influence.spacing[min(left, right)], problem.units.length)
        if measure(gap).width < abs(ends[1] - ends[0]) - 6:
            canvas.label(gap, [(sum(ends) / 2, -UP)])


def draw_live_load(
    canvas: Canvas,
    problem: Problem,
    spans: Sequence[tuple[float, float]],
    level: float,
    avoiding: Sequence[float] = (),
) -> float:
    """Its label keeps away from the places in `avoiding`. Gives the level of its top."""
    assert problem.influence
    top = level + _LIVE
    for left, right in spans:
        outline = [complex(left, level), complex(left, top), complex(right, top), complex(right, level)]
        canvas.paint([outline], TINT, behind=True)
        canvas.line(outline, THIN)
        canvas.keep_off([*outline, outline[0]])
        count = max(1, round((right - left) / 11))
        tips = [complex(left + (right - left) * n / count, level) for n in range(count + 1)]
        canvas.paint([[tip + _LIVE * 1j, tip + 2j] for tip in tips], THIN)
        canvas.symbol([head(tip, -UP, 3.4) for tip in tips], INK)
    left, right = max(spans, key=lambda span: span[1] - span[0])
    places = [left + (right - left) * share for share in (0.5, 0.3, 0.7, 0.12, 0.88)]
    clear = [x for x in places if not avoiding or not min(avoiding) - 24 < x < max(avoiding) + 24]
    beside = [(complex(right + 1, top - 3), RIGHT), (complex(left - 1, top - 3), LEFT)]
    text = amount(problem.influence.udl, problem.units.intensity)
    canvas.label(text, [*((complex(x, top), UP) for x in clear), *beside])
    return top
