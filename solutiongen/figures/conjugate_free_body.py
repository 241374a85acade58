"""A length of the conjugate beam, with each piece of its load as one force."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import INK, MEMBER, Canvas
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, circle, unit
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.symbols.arrows import arrow, curved_arrow, spots_round
from solutiongen.working.curvature_illustrations import ConjugateFreeBody

_SMALL_WIDTH, _MARGINS = 105.0, 130.0
_ARROW, _TIER = 17.0, 11.0
_MOST_NAMED = 24


def draw(body: ConjugateFreeBody) -> Scene:
    canvas = Canvas()
    width = _SMALL_WIDTH if body.small else PAGE_WIDTH.get() - _MARGINS

    def point(x: float) -> complex:
        return complex((x - body.start) / (body.stop - body.start) * width)

    canvas.line([0j, complex(width)], MEMBER)
    tiers: list[float] = []  # how far the names in each have reached
    for x, label in sorted(body.loads, key=lambda load: load.at):
        foot, half = point(x), measure(label).width / 2
        named = len(body.loads) <= _MOST_NAMED
        tier = (
            next((n for n, reached in enumerate(tiers) if reached < foot.real - half - 1), len(tiers)) * named
        )
        tiers[tier : tier + 1] = [foot.real + half]
        tail = foot + (_ARROW + _TIER * tier) * UP
        arrow(canvas, tail, foot + UP)
        canvas.label(label * named, spots_round(tail, UP), rank=0)
    for x, label in body.reactions:
        tail = point(x) + (_ARROW + 2) * DOWN
        arrow(canvas, tail, point(x) + DOWN)
        canvas.label(label, spots_round(tail, DOWN), rank=0)
    for end, outward, shear, moment in zip(
        (0j, complex(width)), (LEFT, RIGHT), body.shears, body.moments, strict=True
    ):
        if shear:
            way = UP if outward == LEFT else DOWN
            middle = end + 3.5 * outward
            arrow(canvas, middle - 9 * way, middle + 11 * way)
            canvas.label(shear, spots_round(middle + 11 * way, way, outward), rank=0)
        if moment:
            spots = curved_arrow(canvas, end + 5 * outward * bool(shear), outward, outward == LEFT, 120)
            canvas.label(moment, spots, rank=0)
    for x, name in body.points:
        inward = RIGHT if point(x).real < width / 2 else LEFT
        if x not in (body.start, body.stop):
            canvas.symbol([circle(point(x), 1.6)], INK)
        ways = (DOWN, unit(DOWN + inward), unit(DOWN - inward))
        canvas.label(name, [(point(x) + 2 * way, way) for way in ways])
    return canvas.scene()
