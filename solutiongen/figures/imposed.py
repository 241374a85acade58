"""What strains a structure without loading it: support movements, misfit and temperature."""

from __future__ import annotations

import math

from solutiongen.figures.arrows import arrow, curved_arrow, spots_round
from solutiongen.figures.canvas import DASHED, Canvas
from solutiongen.figures.layout import Layout
from solutiongen.figures.lettering import magnitude, small_length
from solutiongen.figures.loads import mark_angle
from solutiongen.figures.plane import DOWN, crowding
from solutiongen.figures.skeleton import beside
from solutiongen.model.loads import Gradient, Misfit, Settlement, SupportRotation, Warming
from solutiongen.model.problem import Problem
from solutiongen.model.values import Value, lettered
from solutiongen.working.steps import Text


def draw_support_movements(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    """Settlements have dashed arrows, so that nobody takes them for forces."""
    for load in problem.loads:
        if isinstance(load, Settlement):
            heading = layout.heading(load.direction) * math.copysign(1, float(load.size))
            taken = layout.taken[load.joint]
            middle = layout.joints[load.joint]
            stands_on_ground = crowding(DOWN, taken[len(layout.spokes[load.joint]) :]) > 0.9
            middle += DOWN * (17 if stands_on_ground else 11) + DOWN * 8 * abs(heading.imag)
            if crowding(DOWN, layout.spokes[load.joint]) > 0.9:
                middle += 9
            arrow(canvas, middle - 8 * heading, middle + 8 * heading, DASHED, 4.5)
            spots = spots_round(middle + 8 * heading, heading)
            canvas.label(
                small_length(load.size, problem.units), spots[3:] + spots[:3] if heading.imag else spots
            )
            mark_angle(canvas, middle - 8 * heading, heading, load.direction)
        elif isinstance(load, SupportRotation):
            spokes = layout.spokes[load.joint]
            facing = -spokes[0] if len(spokes) == 1 else layout.open_side(load.joint)
            spots = curved_arrow(canvas, layout.joints[load.joint], facing, float(load.size) > 0, 110, 15)
            canvas.label(magnitude(load.size, "rad"), spots)


def note_member_strains(canvas: Canvas, layout: Layout, problem: Problem) -> Text:
    """Labels each strained member. Where all are warmed alike, gives one note for them instead."""
    warmings = problem.loads_of(Warming)
    alike = len({load.rise for load in warmings}) == 1
    everywhere = alike and len({load.member for load in warmings}) == len(warmings) == len(layout.bars) > 1
    for load in problem.loads:
        if isinstance(load, Misfit):
            bar = layout.bars[load.member]
            fault = " too long" if float(load.size) > 0 else " too short"
            canvas.label(
                (*small_length(load.size, problem.units), fault), beside(bar, layout.outside(bar)), 2
            )
        elif isinstance(load, Warming) and not everywhere:
            bar = layout.bars[load.member]
            canvas.label(_temperature_change(load.rise), beside(bar, layout.outside(bar)), 2)
    note_gradients(canvas, layout, problem)
    return (*_temperature_change(warmings[0].rise), " in every member") if everywhere else ()


def note_gradients(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    """A dashed line runs along the warmer face."""
    for load in problem.loads_of(Gradient):
        if bar := layout.bars.get(load.member):
            warm = -bar.left * math.copysign(1, float(load.difference))
            canvas.line([bar.share(0.06) + 3 * warm, bar.share(0.94) + 3 * warm], DASHED)
            text = (*magnitude(load.difference, ""), *_degree_sign(load.difference), " warmer")
            canvas.label(text, beside(bar, warm, 3.0)[:5], 2)


def _temperature_change(rise: Value) -> Text:
    return "warmed by " if float(rise) > 0 else "cooled by ", *magnitude(rise, ""), *_degree_sign(rise)


def _degree_sign(value: Value) -> Text:
    return () if lettered(value) else ("°",)
