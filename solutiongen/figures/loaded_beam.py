"""The loaded beam that heads its diagrams."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.imposed import note_member_strains
from solutiongen.figures.symbols.loaded_structure import footnotes, loaded_structure
from solutiongen.figures.symbols.members import draw_guides
from solutiongen.working.illustrations import LoadedBeam


def draw(figure: LoadedBeam) -> Scene:
    def paint(canvas: Canvas, layout: Layout) -> None:
        loaded_structure(canvas, layout, figure.problem, rated=False)
        footnotes(canvas, layout, note_member_strains(canvas, layout, figure.problem))
        if layout.is_level:
            draw_guides(canvas, layout, above=False)

    return at_full_size(figure.problem.structure, paint)
