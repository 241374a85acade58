"""What strains a structure without loading it: support movements, misfit and temperature."""

from __future__ import annotations

import math

from solutiongen.figures.drafting.canvas import DASHED, HOLLOW, Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, crowding
from solutiongen.figures.symbols.arrows import curved_arrow
from solutiongen.figures.symbols.lettering import degrees, magnitude, small_length
from solutiongen.figures.symbols.members import beside, label_member
from solutiongen.model.loads import Gradient, Misfit, Settlement, SupportRotation, Warming
from solutiongen.model.problem import Problem
from solutiongen.model.units import Units
from solutiongen.model.values import Value, lettered
from solutiongen.working.text import Text

_BLOCK_ARROW = (6, 1 + 3.4j, 1 + 1.3j, -6 + 1.3j, -6 - 1.3j, 1 - 1.3j, 1 - 3.4j)


def draw_support_movements(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    for load in problem.loads:
        if isinstance(load, Settlement) and load.joint in layout.own_joints:
            sprung = bool(problem.structure.support(load.joint).spring)
            _draw_settlement(canvas, layout, load, problem.units, sprung)
        elif isinstance(load, SupportRotation) and load.joint in layout.own_joints:
            spokes = layout.spokes[load.joint]
            facing = -spokes[0] if len(spokes) == 1 else layout.open_side(load.joint)
            spots = curved_arrow(canvas, layout.joints[load.joint], facing, float(load.size) > 0, 110, 15)
            canvas.label(magnitude(load.size, "rad"), spots)


def note_member_strains(canvas: Canvas, layout: Layout, problem: Problem) -> list[Text]:
    """Labels each strained member. Gives notes instead where all are warmed alike, or a bar has no room."""
    notes = []
    warmings = problem.loads_of(Warming)
    alike = len({load.rise for load in warmings}) == 1
    everywhere = (
        alike
        and len({load.member for load in warmings})
        == len(warmings)
        == len(problem.structure.members_and_bars)
        > 1
    )
    for load in problem.loads:
        if isinstance(load, Misfit) and load.member in layout.bars:
            bar = layout.bars[load.member]
            fault = " too long" if float(load.size) > 0 else " too short"
            text = (*small_length(load.size, problem.units), fault)
            notes.append(label_member(canvas, bar, text, layout.outside(bar)))
        elif isinstance(load, Warming) and not everywhere and load.member in layout.bars:
            bar = layout.bars[load.member]
            notes.append(label_member(canvas, bar, _temperature_change(load.rise), layout.outside(bar)))
    note_gradients(canvas, layout, problem)
    every = "every bar " if problem.structure.is_truss else "every member "
    if everywhere and problem.structure.members_and_bars[-1] in layout.bars:
        notes.append((every, *_temperature_change(warmings[0].rise)))
    return notes


def note_gradients(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    """A dashed line runs along the warmer face."""
    for load in problem.loads_of(Gradient):
        if bar := layout.bars.get(load.member):
            warm = -bar.left * math.copysign(1, float(load.difference))
            canvas.line([bar.share(0.06) + 3 * warm, bar.share(0.94) + 3 * warm], DASHED)
            text = (*magnitude(load.difference, ""), *_degree_sign(load.difference), " warmer")
            canvas.label(text, beside(bar, warm, 3.0)[:5], 2)


def _draw_settlement(canvas: Canvas, layout: Layout, load: Settlement, units: Units, sprung: bool) -> None:
    """A hollow arrow, so that nobody takes it for a force."""
    heading = layout.heading(load.direction) * math.copysign(1, float(load.size))
    spokes = layout.spokes[load.joint]
    symbol_below = crowding(DOWN, layout.taken[load.joint][len(spokes) :]) > 0.9
    middle = layout.joints[load.joint] + DOWN * ((16 if symbol_below else 11) + 3 + 4 * abs(heading.imag))
    if crowding(DOWN, spokes) > 0.9:
        middle += 12
    elif sprung and symbol_below:
        middle += 9 * DOWN  # it is the spring's base that moves
    canvas.line([middle + heading * corner for corner in _BLOCK_ARROW], HOLLOW._replace(width=0.5))
    spots = [(middle + side * (3.5 + 3 * abs(heading.real)), side) for side in (RIGHT, LEFT)]
    slant: Text = ()
    if load.direction.degrees is not None and load.direction.x and load.direction.y:
        slant = (" at ", *degrees(load.direction.degrees))
    canvas.label((*small_length(load.size, units), *slant), [*spots, (middle + 7 * DOWN, DOWN)])


def _temperature_change(rise: Value) -> Text:
    return "warmed by " if float(rise) > 0 else "cooled by ", *magnitude(rise, ""), *_degree_sign(rise)


def _degree_sign(value: Value) -> Text:
    return () if lettered(value) else ("°",)
