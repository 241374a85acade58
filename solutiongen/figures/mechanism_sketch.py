"""A mechanism where it has moved to, over a faint trace of where it was."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import HOLLOW, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import circle
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.members import draw_members, name_joints
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.working.illustrations import MechanismSketch

_MOVED = Pen(1.2)
_REACH = 15.0
_HINGE = 2.4


def draw(sketch: MechanismSketch) -> Scene:
    return at_full_size(sketch.problem.structure, partial(_paint, sketch), bay=100, storey=70)


def _paint(sketch: MechanismSketch, canvas: Canvas, layout: Layout) -> None:
    structure = sketch.problem.structure
    draw_supports(canvas, layout, sketch.problem, 0.85, rated=False)
    draw_members(canvas, layout, faint=structure.members_and_bars)
    greatest = max(abs(complex(*move)) for move in sketch.movements.values())
    scale = min(_REACH, max(6.0, 0.22 * layout.usual_length)) / greatest
    moved = {name: point + scale * complex(*sketch.movements[name]) for name, point in layout.joints.items()}
    hinges = []
    for member, bar in layout.bars.items():
        canvas.line([moved[member.start.name], moved[member.end.name]], _MOVED)
        for end in (end for end in member.ends if end.hinged):
            inward = (bar.along if end.is_start else -bar.along) * bool(
                structure.rigid_ends_at(end.joint.name)
            )
            hinges.append(moved[end.joint.name] + 4.2 * inward)
    for centre in dict.fromkeys(hinges):
        canvas.symbol([circle(centre, _HINGE)], HOLLOW)
    name_joints(canvas, layout)
