"""The problem as it is set."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from functools import lru_cache

from solutiongen.figures.drafting.canvas import PLAIN, Canvas
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import DOWN
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.drafting.sizes import at_full_size
from solutiongen.figures.symbols.dimensions import dimension_beam, dimension_frame, load_places
from solutiongen.figures.symbols.imposed import note_member_strains
from solutiongen.figures.symbols.lettering import EI, axial_stiffness, stiffness
from solutiongen.figures.symbols.loaded_structure import dimension_loads, footnotes, loaded_structure
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import beside, label_member
from solutiongen.model.classification import classify
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member, Structure
from solutiongen.working.illustrations import ProblemFigure
from solutiongen.working.text import Text

_MOST_ALIKE = 4  # more members of one stiffness than this get a single note


def draw(figure: ProblemFigure) -> Scene:
    return _drawn(figure.problem, PAGE_WIDTH.get())


@lru_cache(maxsize=8)  # a student's paper and key both have it
def _drawn(problem: Problem, page_width: float) -> Scene:
    def paint(canvas: Canvas, layout: Layout) -> None:
        loading = loaded_structure(canvas, layout, problem, rated=True)
        notes: list[Text] = []
        shared: list[Text] = []
        if not (problem.only_classifies or _moves_a_load_by_statics(problem)):
            canvas.lost += not loading.tells_all
            notes = _label_bars(canvas, layout, problem) + note_member_strains(canvas, layout, problem)
            shared = [_label_stiffnesses(canvas, loading, problem), _note_on_bars(problem)]
        _mark_sections(canvas, layout, problem)
        if layout.is_level:
            dimension_beam(canvas, layout, problem, sections=True)
        else:
            dimension_loads(canvas, loading, problem, sections=True)
            dimension_frame(canvas, layout, problem)
        last = problem.structure.members_and_bars[-1] in layout.bars
        footnotes(canvas, layout, notes + shared if last else notes)

    structure = problem.structure
    labelled = len({_kind(bar) for bar in structure.bars}) > 1
    return at_full_size(structure, paint, shortest=72 if labelled else 36)


def _moves_a_load_by_statics(problem: Problem) -> bool:
    """Then no stiffness matters."""
    return bool(problem.influence and problem.influence.by_statics and not problem.loads)


def _kind(bar: Member) -> Hashable:
    return bar.axial_ratio, bar.area, bar.modulus


def _usual_bars(structure: Structure) -> list[Member]:
    """Those of the commonest kind, if there are enough for one note to do in place of their labels."""
    kinds = Counter(map(_kind, structure.bars))
    for kind, count in kinds.most_common(1):
        if count > _MOST_ALIKE or (len(kinds) == 1 and structure.is_truss):
            return [bar for bar in structure.bars if _kind(bar) == kind]
    return []


def _label_bars(canvas: Canvas, layout: Layout, problem: Problem) -> list[Text]:
    usual = set(_usual_bars(problem.structure))
    return [
        label_member(canvas, bar, axial_stiffness(member, problem), layout.outside(bar))
        for member, bar in layout.bars.items()
        if member.is_bar and member not in usual
    ]


def _note_on_bars(problem: Problem) -> Text:
    structure = problem.structure
    if not (usual := _usual_bars(structure)):
        return ()
    if len(usual) < len(structure.bars):
        return "other bars: ", *axial_stiffness(usual[0], problem)
    # Where nothing was said of EA and the forces do not depend on it, it would only puzzle.
    if structure.factored_rigidity == "EA" and not classify(structure).degree:
        return ()
    return "every bar: ", *axial_stiffness(usual[0], problem)


def _label_stiffnesses(canvas: Canvas, loading: DrawnLoads, problem: Problem) -> Text:
    """Labels each member, or gives one note for them all."""
    structure, layout = problem.structure, loading.layout
    alike = all(member.ratio == 1 and member.axial_ratio is None for member in structure.members)
    if len(structure.members) > _MOST_ALIKE and alike:
        return EI, " constant"
    for member, bar in layout.bars.items():
        if member.is_bar:
            continue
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
        stretch = () if member.axial_ratio is None else (", ", *axial_stiffness(member, problem))
        canvas.label((*stiffness(member, structure), *stretch), spots, rank=3)
    return ()


def _mark_sections(canvas: Canvas, layout: Layout, problem: Problem) -> None:
    for section, name in problem.marked_sections:
        if not (bar := layout.bars.get(section.member)):
            continue
        point, side = bar.at(float(section.at)), -layout.outside(bar)
        canvas.line([point - 5 * side, point + 7 * side], PLAIN._replace(dash=(3.0, 1.0, 0.8, 1.0)))
        spots = [(point + 6 * side, side), (point + 6 * side, bar.along), (point + 6 * side, -bar.along)]
        canvas.label((name,), spots, rank=2)
