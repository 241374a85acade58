"""The problem as it is set, and the loaded beam that heads its diagrams."""

from __future__ import annotations

from solutiongen.figures.canvas import PLAIN, Canvas
from solutiongen.figures.dimensions import dimension_bar, dimension_beam, dimension_frame, load_places
from solutiongen.figures.imposed import draw_support_movements, note_member_strains
from solutiongen.figures.layout import Layout
from solutiongen.figures.lettering import EI, stiffness
from solutiongen.figures.loads import Loading
from solutiongen.figures.plane import DOWN
from solutiongen.figures.scene import Scene
from solutiongen.figures.sheets import whole_sheet
from solutiongen.figures.skeleton import beside, draw_guides, draw_hinges, draw_members, name_joints
from solutiongen.figures.supports import draw_supports
from solutiongen.methods.illustrations import LoadedBeam, ProblemFigure
from solutiongen.model.problem import Problem
from solutiongen.working.steps import Text

_MOST_ALIKE = 4  # more members of one stiffness than this get a single note


def draw_problem(figure: ProblemFigure) -> Scene:
    problem = figure.problem

    def paint(canvas: Canvas, layout: Layout) -> None:
        loading = _loaded_structure(canvas, layout, problem, rated=True)
        notes = [note_member_strains(canvas, layout, problem), _label_stiffnesses(canvas, loading, problem)]
        _mark_sections(canvas, layout, problem)
        if layout.is_level:
            dimension_beam(canvas, layout, problem, sections=True)
        else:
            dimension_loads(canvas, loading, problem, sections=True)
            dimension_frame(canvas, layout, problem)
        if problem.structure.members[-1] in layout.bars:
            _footnotes(canvas, layout, notes)

    return whole_sheet(problem.structure, paint)


def draw_loaded_beam(figure: LoadedBeam) -> Scene:
    def paint(canvas: Canvas, layout: Layout) -> None:
        _loaded_structure(canvas, layout, figure.problem, rated=False)
        _footnotes(canvas, layout, [note_member_strains(canvas, layout, figure.problem)])
        if layout.is_level:
            draw_guides(canvas, layout, above=False)

    return whole_sheet(figure.problem.structure, paint)


def dimension_loads(canvas: Canvas, loading: Loading, problem: Problem, sections: bool = False) -> None:
    """A chain beside each member of a frame that is loaded part of the way along."""
    for member, bar in loading.layout.bars.items():
        if places := load_places(problem, member, sections):
            side = loading.free_side(bar)
            offset = loading.depth(bar, side) + (15 if side.imag < -0.99 else 10)
            dimension_bar(canvas, bar, places, side, offset, problem.units.length)


def _loaded_structure(canvas: Canvas, layout: Layout, problem: Problem, rated: bool) -> Loading:
    draw_supports(canvas, layout, problem, rated=rated)
    draw_members(canvas, layout)
    loading = Loading(canvas, layout, problem, layout.own_joints)
    draw_support_movements(canvas, layout, problem)
    draw_hinges(canvas, layout, problem.structure)
    name_joints(canvas, layout)
    return loading


def _label_stiffnesses(canvas: Canvas, loading: Loading, problem: Problem) -> Text:
    """Labels each member, or gives one note for them all."""
    structure, layout = problem.structure, loading.layout
    if len(structure.members) > _MOST_ALIKE and all(member.ratio == 1 for member in structure.members):
        return EI, " constant"
    for member, bar in layout.bars.items():
        side = DOWN if layout.is_level else loading.free_side(bar)
        if (
            not layout.is_level
            and load_places(problem, member, sections=True)
            and not loading.depth(bar, -side)
        ):
            side = -side
        spots = beside(bar, side)
        if depth := loading.depth(bar, side):
            spots += beside(bar, side, depth)
        canvas.label(stiffness(member, structure), spots, rank=3)
    return ()


def _mark_sections(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    for number, section in enumerate(problem.sections, start=1):
        if not (bar := layout.bars.get(section.member)):
            continue
        point, side = bar.at(float(section.at)), -layout.outside(bar)
        canvas.line([point - 5 * side, point + 7 * side], PLAIN._replace(dash=(3.0, 1.0, 0.8, 1.0)))
        spots = [(point + 6 * side, side), (point + 6 * side, bar.along), (point + 6 * side, -bar.along)]
        canvas.label((f"section {number}" if len(problem.sections) > 1 else "section",), spots, rank=2)


def _footnotes(canvas: Canvas, layout: Layout, notes: list[Text]) -> None:
    for note in filter(None, notes):
        canvas.place_labels()
        canvas.label(note, [(complex(layout.centre.real, canvas.extent[1] - 1), DOWN)])
