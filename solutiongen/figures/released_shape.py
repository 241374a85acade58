"""A beam with one force released, and the shape that a unit movement there gives it."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.figures.drafting.canvas import HOLLOW, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import DIAGONALS, LEFT, RIGHT, UP, circle, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.figures.symbols.members import draw_members, name_joints
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.model.structure import End
from solutiongen.working.illustrations import ReleasedShape

_RISE = 26.0  # of the largest movement
_SPRING_BASE = -11 - 23j  # beside it, from its joint
_AT_REST = Pen(0.5, stroke=0.4, dash=(2.5, 1.8))
_MOVED = Pen(1.4)


def draw(shape: ReleasedShape) -> Scene:
    structure, effect = shape.problem.structure, shape.effect
    most = max(abs(y) for curves in shape.curves.values() for curve in curves for _, y in curve)
    rise = _RISE / most if most else 0.0
    lifted = effect.named.joint if effect.named and effect.letter == "R" else ""
    kept = {name: s for name, s in structure.supports.items() if name != lifted or not s.holds("y")}
    drawn = replace(shape.problem, structure=replace(structure, supports=kept), influence=None)

    def paint(canvas: Canvas, layout: Layout) -> None:
        draw_supports(canvas, layout, drawn, rated=False)
        draw_members(canvas, layout, _AT_REST)
        runs = {
            member: [[bar.at(at) + rise * y * 1j for at, y in curve] for curve in shape.curves[member]]
            for member, bar in layout.bars.items()
        }
        for run in (run for own in runs.values() for run in own):
            canvas.line(run, _MOVED)

        def moved(end: End) -> complex:
            return runs[end.member][0][0] if end.is_start else runs[end.member][-1][-1]

        for end in (end for member in runs for end in member.ends if end.hinged):
            canvas.symbol([circle(moved(end), 2.2)], HOLLOW)
        ends = [effect.end] if effect.end else structure.ends_at[effect.named.joint] if effect.named else []
        ends = [end for end in ends if end.member in runs]
        if effect.point and effect.member in runs:
            before, after = runs[effect.member][0][-1], runs[effect.member][1][0]
            _mark(canvas, shape, before, after)
            foot = layout.bars[effect.member].at(float(effect.at))
            canvas.line([foot - 2j, foot + 2j], PLAIN)
            canvas.label((effect.point,), [(foot + way, way) for way in (-UP, *DIAGONALS)])
        elif ends and lifted in kept:  # it is the spring's base that moves
            base = layout.joints[lifted] + _SPRING_BASE
            arrow(canvas, base, base + _RISE / 2 * UP, PLAIN, 4.5)
            canvas.label(("1",), [(base + 4j + LEFT, LEFT)], rank=0)
        elif ends:
            joint, point = ends[0].joint.name, moved(ends[0])
            others = [moved(end) for end in structure.ends_at[joint] if end != ends[0] and end.member in runs]
            slide = rise * 1j * (1 if (ends[0].far.joint.x > ends[0].joint.x) else -1)
            _mark(canvas, shape, layout.joints[joint] if lifted else (others or [point - slide])[0], point)
        name_joints(canvas, layout)

    return at_full_size(structure, paint)


def _mark(canvas: Canvas, shape: ReleasedShape, before: complex, after: complex) -> None:
    """The unit turn at a new hinge, or the unit gap between two points."""
    if shape.effect.is_moment:
        canvas.symbol([circle(after, 2.4)], HOLLOW)
        ways = (UP, unit(UP + RIGHT), unit(UP + LEFT), -UP)
        canvas.label(("1 rad",), [(after + 3 * way, way) for way in ways], rank=0)
    elif abs(after - before) > 1:
        low, high = sorted((before, after), key=lambda point: point.imag)
        arrow(canvas, low, high, PLAIN, 4.5)
        canvas.label(("1",), [(low + 0.62 * (high - low) + way, way) for way in (RIGHT, LEFT)], rank=0)
