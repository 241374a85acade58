"""One system of forces on the determinate structure: what loads it, its reactions and its bar forces."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import label_member, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.figures.symbols.releases import at_system_size, draw_release_hinges, draw_released, draw_unit
from solutiongen.mechanics.virtual_work.illustrations import SystemForces
from solutiongen.model.asked import Named
from solutiongen.model.loads import JointCouple, SpanCouple
from solutiongen.working.expression import Letter


def draw(system: SystemForces) -> Scene:
    problem, release = system.problem, system.release

    def paint(canvas: Canvas, layout: Layout) -> None:
        draw_released(canvas, layout, release)
        loading = DrawnLoads(
            canvas, layout, problem, layout.own_joints, 0.8, "none" if system.unit else "all"
        )
        if unit := system.unit:
            name: str | Letter = "couple" if isinstance(unit, JointCouple | SpanCouple) else "load"
            if isinstance(unit, Named):
                name = Letter("X", str(release.redundants.index(unit) + 1))
            draw_unit(loading.arrows, problem, release, unit, (name, " = 1"))
        draw_reactions(canvas, loading.arrows, system.forces, system.couples)
        draw_release_hinges(canvas, layout, release)
        name_joints(canvas, layout)
        for member, bar in layout.bars.items():
            label_member(canvas, bar, system.labels.get(member.name, ()), layout.outside(bar))

    widest = max((measure(text).width for text in system.labels.values()), default=0.0)
    return at_system_size(
        problem.structure,
        system.members,
        paint,
        min(90.0, max(44.0 if problem.structure.is_truss else 38.0, widest + 6)),
    )
