"""No label can be read as something else's."""

from itertools import combinations

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import (
    AreaDiagram,
    FreeBody,
    ProblemFigure,
    SideBySide,
    SolvedStructure,
)
from tests.figures.inspection import arrowheads, corners, gap, heaviest_line
from tests.figures.specimens import illustrations_of, labels_saying, problem_named, words
from tests.figures.test_zeros import diagram_of


def figures_of(name, kind):
    return [figure for figure in illustrations_of(problem_named(name)) if isinstance(figure, kind)]


def texts(figure):
    return [words(label.text) for label in draw(figure).labels]


def test_a_value_on_a_leader_names_its_member():
    assert {"-29.50 (AB)", "-59.50 (BC)"} <= set(texts(diagram_of("knee-with-a-bracket", "moment")))


def test_a_value_keeps_out_of_the_next_spans_shading():
    scene = draw(diagram_of("zero-beside-a-support", "overlay"))
    axis = next(path for path in scene.paths if path.width == 1.1).runs[0]
    (label,) = labels_saying(scene, "-10.57")
    assert corners(label)[0] > axis[1][0] - 1


def test_a_free_moment_that_is_not_the_peak_says_where_it_is():
    """wL²/16 = 96 under the triangle, whose peak is 98.5; wL²/8 = 4.5 is the peak under the uniform load."""
    assert {"96.0 at mid-span", "4.5"} <= set(texts(diagram_of("lopsided-free-moment", "overlay")))
    assert "96.0 at mid-span" in texts(figures_of("lopsided-free-moment", AreaDiagram)[-1])


def test_a_constant_force_has_no_ordinate_drawn_in_its_middle():
    scene = draw(diagram_of("knee-with-a-bracket", "axial"))
    assert not [path for path in scene.paths if path.width == 0.3 and path.fill is None]


@pytest.mark.parametrize(
    ("name", "kind"), [("couple-between-layers", SolvedStructure), ("zero-beside-a-support", ProblemFigure)]
)
def test_a_couple_stands_clear_of_the_loads_over_it(name, kind):
    scene = draw(figures_of(name, kind)[-1])
    top = max(y for path in scene.paths if path.fill == 0.94 for run in path.runs for _, y in run)
    (arc,) = (path.runs[0] for path in scene.paths if path.width == 0.8)
    assert min(y for _, y in arc) > top


@pytest.mark.parametrize("name", ["ramp-and-landing", "sloping-leg-and-couple", "gable"])
def test_each_end_force_of_a_member_is_named_nearest_a_straight_arrow(name):
    for body in (body for body in figures_of(name, FreeBody) if body.small and not body.stubs):
        scene = draw(body)
        shafts, arcs = ([p.runs[0] for p in scene.paths if p.width == width] for width in (1.0, 0.8))
        for force in body.forces:
            for label in labels_saying(scene, words(force.label)):
                nearest = min(gap(label, shaft) for shaft in shafts)
                assert nearest < min([9, *(gap(label, arc) for arc in arcs)]), words(force.label)


def test_a_support_that_sums_two_shears_is_drawn_cut_free():
    (row,) = figures_of("zero-beside-a-support", SideBySide)
    assert [body.joint for body in row.parts] == ["B", "C"]
    scene = draw(row.parts[0])
    # The couple at B is not in the sum.
    assert sorted(texts(row.parts[0])) == ["B", "R_B", "V_BA", "V_BC"]
    assert sorted(round(way.imag) for _, way in arrowheads(scene)) == [-1, -1, 1]


def test_a_reaction_stops_short_of_the_moments_arc_at_a_sloping_foot():
    rows = figures_of("sloping-leg-and-couple", SideBySide)
    scene = draw(next(part for row in rows for part in row.parts if getattr(part, "joint", "") == "A"))
    tips = [tip for tip, _ in arrowheads(scene)]
    assert min(abs(one - other) for one, other in combinations(tips, 2)) > 3
    joint = heaviest_line(scene)[0]
    assert min(abs(tip - joint) for tip in tips) > 8
