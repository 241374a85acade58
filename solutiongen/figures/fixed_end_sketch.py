"""One member laid level between its restraints, beside the working for its fixed-end moments."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.figures.drafting.canvas import DASHED, HAIRLINE, MEMBER, THIN, Canvas, fitted
from solutiongen.figures.drafting.layout import Bar, Layout, level_layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, unit
from solutiongen.figures.drafting.scene import SMALL_WIDTH, Scene
from solutiongen.figures.recurring import drawn_once, of_loads, of_member, of_text
from solutiongen.figures.symbols.arrows import arrow, curved_arrow
from solutiongen.figures.symbols.dimensions import dimension_bar, load_places
from solutiongen.figures.symbols.imposed import note_gradients
from solutiongen.figures.symbols.lettering import magnitude
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_members
from solutiongen.figures.symbols.supports import draw_support
from solutiongen.model.loads import Gradient, SupportRotation
from solutiongen.working.illustrations import FixedEndSketch

_LENGTH = 106.0
_DROP = 13.0


def draw(sketch: FixedEndSketch) -> Scene:
    problem, member = sketch.problem, sketch.member
    likeness = (
        FixedEndSketch,
        of_member(member),
        of_loads(problem, member, (member.start.name, member.end.name)),
        (sketch.ends, sketch.drift > 0, sketch.drift < 0, problem.style.clockwise),
        *map(of_text, (*sketch.moments, sketch.drift_label)),
    )
    return drawn_once(problem, likeness, lambda: _fitted(sketch))


def _fitted(sketch: FixedEndSketch) -> Scene:
    widest = max(measure(moment).width for moment in sketch.moments)
    length = min(_LENGTH, SMALL_WIDTH - 2 * (widest + 9))  # each moment's name stands beyond its end
    return fitted(lambda size: _drawn(sketch, size * length), SMALL_WIDTH)


def _drawn(sketch: FixedEndSketch, length: float) -> Canvas:
    problem, member = sketch.problem, sketch.member
    leftward = float(member.dx) < 0  # with its start on the left it would be upside down
    canvas, layout = Canvas(SMALL_WIDTH), level_layout(member, length, leftward)
    bar, names = layout.bars[member], (member.start.name, member.end.name)
    if leftward:
        names = names[1], names[0]
        sketch = replace(sketch, ends=sketch.ends[::-1], moments=sketch.moments[::-1])
    tips = [name for name, kind in zip(names, sketch.ends, strict=True) if kind == "free"]
    if sketch.drift:
        _draw_drift(canvas, bar, sketch)
        layout.joints[names[sketch.drift > 0]] += _DROP * DOWN
    else:
        draw_members(canvas, layout)
    for name, kind, moment, outward in zip(names, sketch.ends, sketch.moments, (LEFT, RIGHT), strict=True):
        point = layout.joints[name]
        draw_support(canvas, layout, name, kind, 0.85)
        if moment:
            centre = point + 3 * outward
            curved_arrow(canvas, centre, outward, problem.style.clockwise > 0, 130)
            spots = [(centre + 3 * outward + up, outward * 0.3 + UP) for up in (9j, 12j)]
            canvas.label(moment, [*spots, (centre + 10 * outward, outward)])
        canvas.label(
            (name,), [(point + 4 * outward - 9j, DOWN + outward), (point + 6 * outward - 10j, outward)], 0
        )
    loading = DrawnLoads(canvas, layout, problem, tips, 0.9)
    note_gradients(canvas, layout, problem)
    for rotation in problem.loads_of(SupportRotation):
        if rotation.joint in names:
            _draw_rotation(canvas, layout, rotation)
    below = max(6 - canvas.extent[1], 16)
    strained = any(load.member is member for load in problem.loads_of(Gradient)) or any(
        load.joint in names for load in problem.loads_of(SupportRotation)
    )
    if strained or sketch.drift or loading.is_loaded(bar, DOWN):
        canvas.place_labels()
        below = 10 - canvas.extent[1]
    dimension_bar(canvas, bar, load_places(problem, member), DOWN, below, problem.units.length, below - 4)
    return canvas


def _draw_rotation(canvas: Canvas, layout: Layout, rotation: SupportRotation) -> None:
    """The tangent that the turned support imposes."""
    point, (inward,) = layout.joints[rotation.joint], layout.spokes[rotation.joint]
    end = point + inward * complex(34, -7 if float(rotation.size) > 0 else 7)
    canvas.line([point, end], DASHED)
    side = UP if end.imag > point.imag else DOWN
    canvas.label(
        magnitude(rotation.size, "rad"), [(end + 0.1 * side, unit(inward + 0.05 * side)), (end, side)]
    )


def _draw_drift(canvas: Canvas, bar: Bar, sketch: FixedEndSketch) -> None:
    """The lower end hangs under the line on which the member lay."""
    right_drops = sketch.drift > 0
    high, low = sorted((bar.start, bar.end), key=lambda point: point.real, reverse=not right_drops)
    high_fixed, low_fixed = (kind == "fixed" for kind in (sketch.ends if right_drops else sketch.ends[::-1]))

    def sag(share: float) -> float:
        if high_fixed and low_fixed:
            return share**2 * (3 - 2 * share)
        if high_fixed:
            return share**2 * (3 - share) / 2
        return share * (3 - share**2) / 2 if low_fixed else share

    canvas.line([high, low], DASHED)
    canvas.line(
        [high + (low - high) * step / 14 + _DROP * sag(step / 14) * DOWN for step in range(15)], MEMBER
    )
    gauge = low + (high - low) * 0.06
    arrow(canvas, gauge, gauge + (_DROP - 1) * DOWN, THIN, 3.6)
    inward = LEFT if right_drops else RIGHT
    canvas.paint([[gauge - 2, gauge + 2]], HAIRLINE)
    canvas.label(
        sketch.drift_label, [(gauge + 5 * DOWN, inward), (gauge + (_DROP + 0.5) * DOWN, unit(DOWN + inward))]
    )
