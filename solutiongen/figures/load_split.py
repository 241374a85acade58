"""A symmetric frame's loads as a symmetric part plus an antisymmetric one."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import BOLD, GUIDE, Canvas
from solutiongen.figures.drafting.layout import frame_layout
from solutiongen.figures.drafting.rows import in_rows
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import proportions
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_hinges, draw_members
from solutiongen.figures.symbols.supports import draw_props, draw_supports
from solutiongen.model.kinematics import Freedom
from solutiongen.model.problem import Problem
from solutiongen.working.illustrations import LoadSplit
from solutiongen.working.text import Text

_SIGNS: tuple[Text, ...] = ((), ("=",), ("+",))


def draw(split: LoadSplit) -> Scene:
    sketches = [
        _sketch(problem, split.props) for problem in (split.problem, split.symmetric, split.antisymmetric)
    ]
    return in_rows(list(zip(_SIGNS, sketches, strict=True))) or sketches[0]


def _sketch(problem: Problem, props: tuple[Freedom, ...]) -> Scene:
    structure, canvas = problem.structure, Canvas()
    height = min(110, 26 + 26 * proportions(structure).storeys)
    layout = frame_layout(structure.members, 100.0, height, structure.joints)
    draw_supports(canvas, layout, problem, 0.6, rated=False)
    draw_members(canvas, layout, BOLD)
    draw_props(canvas, layout, props, 0.75)
    heights = [point.imag for point in layout.joints.values()]
    axis = layout.centre.real
    canvas.yielding_line(complex(axis, min(heights) - 6), complex(axis, max(heights) + 6), GUIDE)
    DrawnLoads(canvas, layout, problem, layout.joints, 0.7)
    draw_hinges(canvas, layout, structure, 0.75)
    return canvas.scene()
