"""A structure on its supports, with its loads and their places."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.symbols.dimensions import dimension_bar, load_places
from solutiongen.figures.symbols.imposed import draw_support_movements
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.model.problem import Problem
from solutiongen.working.text import Text

_UNDER_SUPPORT = 22.0


def dimension_loads(canvas: Canvas, loading: DrawnLoads, problem: Problem, sections: bool = False) -> None:
    """A chain beside each member of a frame that is loaded part of the way along."""
    for member, bar in loading.layout.bars.items():
        if places := load_places(problem, member, sections):
            side = loading.free_side(bar)
            offset = loading.depth(bar, side) + (15 if side.imag < -0.99 else 10)
            if side.imag < -0.99 and any(end.joint.name in problem.structure.supports for end in member.ends):
                offset = max(offset, _UNDER_SUPPORT)
            dimension_bar(canvas, bar, places, side, offset, problem.units.length)


def loaded_structure(canvas: Canvas, layout: Layout, problem: Problem, rated: bool) -> DrawnLoads:
    draw_supports(canvas, layout, problem, rated=rated)
    draw_members(canvas, layout)
    loading = DrawnLoads(canvas, layout, problem, layout.own_joints, totals=rated)
    draw_support_movements(canvas, layout, problem)
    draw_hinges(canvas, layout, problem.structure)
    name_joints(canvas, layout)
    return loading


def footnotes(canvas: Canvas, layout: Layout, notes: list[Text]) -> None:
    """Under all else, short ones sharing a line."""
    lines: list[Text] = []
    for note in filter(None, notes):
        if lines and measure(shared := (*lines[-1], "; ", *note)).width < 0.7 * canvas.placer.most_width:
            lines[-1] = shared
        else:
            lines.append(note)
    for line in lines:
        canvas.place_labels()
        canvas.footnote(line, layout.centre.real)
