"""The picture to check against: the loads, and the reactions and bar forces as they act."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.scene import FULL_WIDTH, PAGE_WIDTH, Scene
from solutiongen.figures.drafting.sizes import (
    at_full_size,
    at_half_width,
    at_size,
    is_simple_frame,
    proportions,
)
from solutiongen.figures.symbols.loaded_structure import footnotes
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_hinges, draw_members, label_member, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.working.illustrations import SolvedStructure
from solutiongen.working.text import Text

_MOST_SPANS = 6


def draw(solved: SolvedStructure) -> Scene:
    structure = solved.problem.structure
    notes: list[Text] = []  # the labels that found no room on their bars
    paint = partial(_paint, solved, notes)
    if structure.is_straight and len(structure.members) <= _MOST_SPANS:
        # Narrower than the problem's figure, to leave room for a moment at each end.
        return at_size(structure, paint, min(310.0, PAGE_WIDTH.get() - 95), 1.0, FULL_WIDTH)
    if solved.small and is_simple_frame(structure):
        # A low frame with a branch has loads and reactions inside its outline.
        low = proportions(structure).storeys < 1.7
        branches = low and any(len(ends) > 2 for ends in structure.ends_at.values())
        scene = at_half_width(structure, paint, 1.0 if solved.labels or branches else 0.68)
        if not notes:
            return scene
    widest = max((measure(text).width for text in solved.labels.values()), default=0.0)
    for room in (1.6, 2.2):
        notes.clear()
        scene = at_full_size(structure, paint, 80, 52, shortest=min(100.0, max(36.0, room * widest + 12)))
        if not notes:
            break
    return scene


def _paint(solved: SolvedStructure, noted: list[Text], canvas: Canvas, layout: Layout) -> None:
    problem = solved.problem
    draw_members(canvas, layout)
    loading = DrawnLoads(canvas, layout, problem, layout.own_joints, 0.9, "all" if solved.loaded else "none")
    draw_reactions(canvas, loading.arrows, solved.forces, solved.couples)
    draw_hinges(canvas, layout, problem.structure)
    name_joints(canvas, layout)
    notes = []
    for member, bar in layout.bars.items():
        side = layout.outside(bar) if member.is_bar else loading.free_side(bar)
        notes.append(label_member(canvas, bar, solved.labels.get(member.name, ()), side))
    footnotes(canvas, layout, notes)
    noted += filter(None, notes)
