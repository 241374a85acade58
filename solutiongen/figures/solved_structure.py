"""The picture to check against: the loads, and the reactions and bar forces as they act."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size, at_half_width, is_simple_frame
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import beside, draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.working.illustrations import SolvedStructure


def draw(solved: SolvedStructure) -> Scene:
    structure, paint = solved.problem.structure, partial(_paint, solved)
    if solved.small and is_simple_frame(structure):
        return at_half_width(structure, paint, 0.68)
    return at_full_size(structure, paint, bay=80, storey=52)


def _paint(solved: SolvedStructure, canvas: Canvas, layout: Layout) -> None:
    problem = solved.problem
    draw_members(canvas, layout)
    loading = DrawnLoads(canvas, layout, problem, layout.own_joints, 0.9, "all" if solved.loaded else "none")
    draw_reactions(canvas, loading.arrows, solved.forces, solved.couples)
    draw_hinges(canvas, layout, problem.structure)
    name_joints(canvas, layout)
    for member, bar in layout.bars.items():
        canvas.label(solved.labels.get(member.name, ()), beside(bar, loading.free_side(bar)))
