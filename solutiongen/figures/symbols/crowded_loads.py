"""More loads on a member than can each be read: a picture of how they lie, and one label for them all."""

from __future__ import annotations

import math
from collections.abc import Sequence

from solutiongen.figures.drafting.canvas import INK, PLAIN, THIN, TINT, Canvas
from solutiongen.figures.drafting.layout import Bar, Layout
from solutiongen.figures.drafting.plane import circle, dot
from solutiongen.figures.symbols.arrows import curved_arrow, head
from solutiongen.figures.symbols.lettering import magnitude
from solutiongen.figures.symbols.members import beside
from solutiongen.model.loads import DistributedLoad, PointLoad, SpanCouple, SpanLoad
from solutiongen.model.units import Units
from solutiongen.model.values import Value
from solutiongen.working.text import Text

_MOST_LAYERS = 6  # of distributed loads, one on another
_BETWEEN_ARROWS = 4.0
_BETWEEN_COUPLES = 16.0
_SAMPLES = 48
_HEIGHT = 20.0


def is_crowded(bar: Bar, loads: Sequence[SpanLoad]) -> bool:
    spread = [load for load in loads if isinstance(load, DistributedLoad)]
    if len(loads) + len(spread) > bar.most_labels + _MOST_LAYERS * bool(spread):
        return True
    stretches = [(float(load.start), float(load.stop)) for load in spread]
    return any(sum(a <= start < b for a, b in stretches) > _MOST_LAYERS for start, _ in stretches)


def draw_crowd(
    canvas: Canvas, layout: Layout, bar: Bar, loads: Sequence[SpanLoad], units: Units, size: float
) -> tuple[complex, float, bool]:
    """Gives the side that they stand on, how far out they reach, and whether the label tells every size."""
    points = [load for load in loads if isinstance(load, PointLoad)]
    spread = [load for load in loads if isinstance(load, DistributedLoad)]
    couples = [load for load in loads if isinstance(load, SpanCouple)]
    backs = [-layout.heading(load.direction) * math.copysign(1, float(load.size)) for load in points]
    totals = _totals(layout, bar, spread)
    side = bar.left if dot(sum(backs) + sum(totals), bar.left) >= 0 else -bar.left
    depth = _draw_total(canvas, bar, totals, _HEIGHT * size) if any(totals) else 0.0
    depth = max(depth, _draw_points(canvas, bar, points, backs, depth + 12 * size, size))
    for couple in {round(float(c.at) * bar.scale / _BETWEEN_COUPLES): c for c in couples}.values():
        point = bar.at(float(couple.at))
        canvas.symbol([circle(point, 1.2)], INK)
        curved_arrow(canvas, point, -side, float(couple.size) > 0, 170, 6.0)
    parts = [
        _counted("force", [load.size for load in points], units.force),
        _counted("couple", [load.size for load in couples], units.moment),
        (f"{len(spread)} distributed, drawn as their sum",) if spread else (),
    ]
    text: Text = tuple(piece for part in parts if part for piece in ("; ", *part))[1:]
    canvas.label(text, beside(bar, side, max(depth, 1.0))[:5], rank=0)
    alike = len({(load.size, load.direction) for load in points}) == 1
    return side, depth, alike and not spread and not couples


def _counted(kind: str, sizes: list[Value], unit: str) -> Text:
    if not sizes:
        return ()
    least, most = (pick(sizes, key=lambda size: abs(float(size))) for pick in (min, max))
    lower: Text = (*magnitude(least, ""), " to ") if abs(float(least)) < abs(float(most)) else ()
    return f"{len(sizes)} {kind}{'s' * (len(sizes) > 1)} of ", *lower, *magnitude(most, unit)


def _totals(layout: Layout, bar: Bar, loads: list[DistributedLoad]) -> list[complex]:
    """The sum of the loads at even steps along the bar, as vectors against their arrows."""
    length = float(bar.member.length)
    places = [length * (step + 0.5) / _SAMPLES for step in range(_SAMPLES)]
    totals = [0j] * _SAMPLES
    for load in loads:
        start, stop, back = float(load.start), float(load.stop), -layout.heading(load.direction)
        for step, (at, intensity) in enumerate(
            zip(places, load.per_member_length.floats(places), strict=True)
        ):
            if start <= at < stop:
                totals[step] += back * intensity
    return totals


def _draw_total(canvas: Canvas, bar: Bar, totals: list[complex], height: float) -> float:
    scale = height / max(map(abs, totals))
    feet = [bar.share((step + 0.5) / _SAMPLES) for step in range(_SAMPLES)]
    outline = [bar.start, *(foot + scale * total for foot, total in zip(feet, totals, strict=True)), bar.end]
    every = max(1, round(10 * _SAMPLES / bar.length))
    arrows = [(foot, scale * total) for foot, total in zip(feet, totals, strict=True)][::every]
    canvas.paint([outline], TINT, behind=True)
    canvas.paint([[foot, foot + rise] for foot, rise in arrows if rise], THIN)
    canvas.paint([head(foot, -rise / abs(rise), 3.6) for foot, rise in arrows if abs(rise) > 4], INK)
    canvas.paint([outline], PLAIN)
    canvas.keep_off([*outline, bar.start])
    return height


def _draw_points(
    canvas: Canvas, bar: Bar, loads: list[PointLoad], backs: list[complex], shortest: float, size: float
) -> float:
    """Of those that would merge, only the greatest is drawn. A greater load has a longer arrow."""
    if not loads:
        return 0.0
    by_size = sorted(zip(loads, backs, strict=True), key=lambda pair: abs(float(pair[0].size)))
    greatest = abs(float(by_size[-1][0].size)) or 1.0
    shown = {(round(float(load.at) * bar.scale / _BETWEEN_ARROWS), back): load for load, back in by_size}
    for (_, back), load in shown.items():
        tip = bar.at(float(load.at)) + back
        length = shortest + 10 * size * abs(float(load.size)) / greatest
        canvas.line([tip + 2 * back, tip + length * back], PLAIN)
        canvas.symbol([head(tip, -back, 4.0)], INK)
    return shortest + 10 * size + 1
