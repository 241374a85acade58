"""The bent structure, exaggerated, over its unloaded outline."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import DASHED, HOLLOW, INK, Canvas, Pen
from solutiongen.figures.drafting.curves import height_at
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.plane import circle, dot, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size, at_half_width, is_simple_frame
from solutiongen.figures.symbols.members import BAR, draw_guides, draw_members, name_joints
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.model.structure import Member
from solutiongen.working.illustrations import DeflectedShape

_BENT = Pen(1.3)
UNMOVED = DASHED._replace(width=0.45)


def draw(shape: DeflectedShape) -> Scene:
    structure = shape.problem.structure
    narrow = is_simple_frame(structure) and all(measure(text).width < 100 for _, _, text in shape.marks)
    paint = partial(_paint, shape)
    return at_half_width(structure, paint) if narrow else at_full_size(structure, paint, bay=100, storey=70)


def _paint(shape: DeflectedShape, canvas: Canvas, layout: Layout) -> None:
    structure = shape.problem.structure
    greatest = max([abs(complex(*move)) for line in shape.movements.values() for _, move in line], default=0)
    longest = max(bar.length for bar in layout.bars.values())
    scale = min(17.0 if layout.is_level else 14.0, 0.25 * longest) / greatest if greatest else 0.0

    def moved(member: Member, at: float) -> complex:
        line = shape.movements[member]
        x, y = (height_at([(place, move[axis]) for place, move in line], at) for axis in (0, 1))
        return layout.bars[member].at(at) + scale * complex(x, y)

    draw_members(canvas, layout, UNMOVED)
    lines = {
        member: [layout.bars[member].at(at) + scale * complex(*move) for at, move in line]
        for member, line in shape.movements.items()
        if member in layout.bars
    }
    _carry_supports(layout, shape, lines)
    draw_supports(canvas, layout, shape.problem, 0.85, rated=False)
    for member, line in lines.items():
        canvas.line(line, BAR if member.is_bar else _BENT)
    for member, line in lines.items():
        for end, point, next_point in (
            (member.ends[0], line[0], line[1]),
            (member.ends[1], line[-1], line[-2]),
        ):
            if end.hinged:
                inset = 3.8 * unit(next_point - point) if structure.rigid_ends_at(end.joint.name) else 0
                canvas.symbol([circle(point + inset, 2.2)], HOLLOW)
    for member, at in shape.contraflexure:
        if member in lines:
            canvas.symbol([circle(moved(member, at), 1.8)], INK)
    for member, at, text in shape.marks:
        if member not in lines:
            continue
        bar, point = layout.bars[member], moved(member, at)
        shift = point - bar.at(at)
        out = bar.left if dot(shift, bar.left) > 0 else -bar.left
        canvas.line([bar.at(at), point + 1.5 * unit(shift)], Pen(0.4))
        ways = (out, unit(out + bar.along), unit(out - bar.along))
        canvas.label(
            text, [*((point + gap * way, way) for gap in (1, 3) for way in ways), (bar.at(at), -out)]
        )
    name_joints(canvas, layout)
    if structure.is_beam:
        draw_guides(canvas, layout, below=False)


def _carry_supports(layout: Layout, shape: DeflectedShape, lines: dict[Member, list[complex]]) -> None:
    """A support that settles, rolls or yields goes with its joint."""
    supports = shape.problem.structure.supports
    for member, line in lines.items():
        for name, point in ((member.start.name, line[0]), (member.end.name, line[-1])):
            if name in supports:
                layout.joints[name] = (
                    complex(layout.joints[name].real, point.imag) if layout.is_level else point
                )
