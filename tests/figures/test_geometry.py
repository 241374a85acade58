"""The figures say what the problem says: arrows, sides, alignment and wording."""

import cmath
import math

import pytest

from solutiongen.figures.drafting.scene import FULL_WIDTH, SMALL_WIDTH, Label, Path, Scene
from solutiongen.figures.draw import draw
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.working.expression import Letter, Number, total
from solutiongen.working.illustrations import (
    AreaDiagram,
    AreaPiece,
    CoupleArrow,
    DeflectedShape,
    Diagram,
    FixedEndSketch,
    ForceArrow,
    FreeBody,
    LoadedBeam,
    Ordinate,
    Plot,
    ProblemFigure,
)
from tests.figures.inspection import arrowheads, flaws, heaviest_line
from tests.figures.specimens import labels_saying, problem_named, words

SPAN = "beam: {spans: [8], supports: [fixed, roller]}"
RAKER = "joints: {A: [0, 0], B: [4, 3]}\nmembers: [AB]\nsupports: {A: fixed, B: pin}"


@pytest.fixture
def problem_of(tmp_path):
    def read(structure, load):
        path = tmp_path / "problem.yaml"
        path.write_text(f"{structure}\nloads: [{load}]\n")
        return ProblemFile.open(path).build()

    return read


def test_the_inspection_finds_what_it_is_for():
    labels = [
        Label(("a",), 20, 10, 10, 6, 0),
        Label(("b",), 28, 12, 10, 6, 0),
        Label(("c",), 58, 10, 10, 6, 0),
    ]
    found = flaws(Scene(60, 30, [Path([[17 + 0j, 18 + 30j]])], labels), words)
    assert found == ["a touches b", "c is outside", "a sits on a line"]


@pytest.mark.parametrize(
    ("structure", "load", "heading"),
    [
        (SPAN, "{member: AB, point: 5}", -1j),
        (SPAN, "{member: AB, point: -5}", 1j),
        (SPAN, "{member: AB, point: 5, direction: left}", -1),
        (SPAN, "{member: AB, point: 5, direction: 210 deg}", cmath.rect(1, math.radians(210))),
        (SPAN, "{joint: B, point: 5, direction: up}", 1j),
        (SPAN, "{joint: B, point: 5, direction: right}", 1),
        (SPAN, "{member: AB, udl: 5, direction: up}", 1j),
        (SPAN, "{member: AB, udl: -5}", 1j),
        (SPAN, "{member: AB, udl: 5, direction: right}", 1),
        (SPAN, "{member: AB, distributed: 0.5*x^2}", -1j),
        (RAKER, "{member: AB, udl: 5, direction: normal}", 0.6 - 0.8j),
        (RAKER, "{member: BA, udl: 5, direction: normal}", -0.6 + 0.8j),
        (RAKER, "{member: AB, udl: 5, projected: true}", -1j),
    ],
)
def test_arrows_point_the_way_of_the_load(problem_of, structure, load, heading):
    heads = arrowheads(draw(ProblemFigure(problem_of(structure, load))))
    assert heads
    assert all(way == pytest.approx(heading) for _, way in heads)


def test_a_load_that_changes_sign_turns_its_arrows(problem_of):
    heads = sorted(
        arrowheads(draw(LoadedBeam(problem_of(SPAN, "{member: AB, linear: [6, -6]}")))),
        key=lambda h: h[0].real,
    )
    assert (heads[0][1], heads[-1][1]) == pytest.approx((-1j, 1j))


def test_a_point_load_stands_at_its_place(problem_of):
    scene = draw(ProblemFigure(problem_of(SPAN, "{member: BA, point: 5, at: 2}")))
    start, end = heaviest_line(scene)
    ((tip, _),) = arrowheads(scene)
    assert (tip.real - start.real) / (end.real - start.real) == pytest.approx(0.75)
    assert labels_saying(scene, "6 m")[0].x < tip.real < labels_saying(scene, "2 m")[0].x


@pytest.mark.parametrize("place", ["member: AB", "joint: B"])
@pytest.mark.parametrize(("sense", "turn"), [("clockwise", -1), ("anticlockwise", 1)])
def test_a_couple_turns_its_own_way(problem_of, place, sense, turn):
    scene = draw(ProblemFigure(problem_of(SPAN, f"{{{place}, couple: 5, direction: {sense}}}")))
    start, end = heaviest_line(scene)
    centre = end if "joint" in place else (start + end) / 2
    ((tip, way),) = arrowheads(scene)
    assert turn * (way / (tip - centre)).imag > 0


def test_overlapping_loads_are_stacked(problem_of):
    scene = draw(LoadedBeam(problem_of(SPAN, "{member: AB, udl: 3, from: 2, to: 5}, {member: AB, udl: 7}")))
    lower, upper = sorted({round(tip.imag, 3) for tip, _ in arrowheads(scene)})
    assert lower < labels_saying(scene, "7 kN/m")[0].y < upper < labels_saying(scene, "3 kN/m")[0].y


def test_a_sketch_lays_a_column_level_with_its_load_turned():
    problem = problem_named("unequal-legs-hinge")
    scene = draw(FixedEndSketch(problem, problem.structure.member["AB"], ("fixed", "fixed"), ((), ())))
    start, end = heaviest_line(scene)
    assert start.imag == end.imag
    assert all(way == pytest.approx(-1j) for _, way in arrowheads(scene))


@pytest.mark.parametrize("drift", [1, -1])
def test_a_positive_drift_lowers_the_right_hand_end(drift):
    problem = problem_named("low-support")
    sketch = FixedEndSketch(problem, problem.structure.members[0], ("fixed", "pin"), ((), ()), drift, ("d",))
    line = sorted(heaviest_line(draw(sketch)), key=lambda point: point.real)
    assert drift * (line[0].imag - line[-1].imag) > 5


def test_a_free_body_keeps_its_slope(problem_of):
    problem = problem_of(RAKER, "{member: AB, point: 5}")
    forces = (ForceArrow("A", (-0.6, 0.8), ("V",)),)
    scene = draw(FreeBody(problem, problem.structure.members, (), forces, small=True))
    start, end = heaviest_line(scene)
    assert (end - start) / abs(end - start) == pytest.approx(0.8 + 0.6j)
    assert any(way == pytest.approx(-0.6 + 0.8j) and abs(tip - start) < 4 for tip, way in arrowheads(scene))


def test_the_shears_on_a_storey_stand_at_its_cuts():
    problem = problem_named("two-storey")
    member = problem.structure.member
    forces = (ForceArrow("B", (-1, 0), ("below",)), ForceArrow("B", (1, 0), ("above",)))
    scene = draw(FreeBody(problem, (member["BE"],), ("B", "E"), forces, stubs=(member["AB"], member["BC"])))
    floor = heaviest_line(scene)[0].imag
    assert labels_saying(scene, "below")[0].y < floor - 15 < floor + 15 < labels_saying(scene, "above")[0].y


def test_a_label_too_long_for_its_figure_is_broken_into_lines(problem_of):
    problem = problem_of(SPAN, "{member: AB, point: 5}")
    terms = total(Number(10 + index) * Letter("w") * Letter("L") ** 2 for index in range(9))
    couple = CoupleArrow("A", True, (-(terms / (Letter("a") + Letter("b"))),))
    scene = draw(FreeBody(problem, problem.structure.members, (), (), (couple,), small=True))
    assert scene.width <= SMALL_WIDTH
    assert flaws(scene, words) == []
    lines = sorted(
        (label for label in scene.labels if "w" in words(label.text) or "a + b" in words(label.text)),
        key=lambda label: -label.y,
    )
    assert "".join(words(line.text) for line in lines) == f"−({words((terms,))})/(a + b)"


def tent(problem, side=1):
    """Rises to 9 over the middle support of two spans."""
    first, second = problem.structure.members
    a, b = float(first.length), float(second.length)
    plots = {
        first: Plot([(0, 0), (a, 9)], (Ordinate(a, 9, (Number(9),)),)),
        second: Plot([(0, 9), (b, 0)], (Ordinate(0, 9, (Number(9),)),)),
    }
    return Diagram(problem, "moment", plots, side)


@pytest.mark.parametrize("side", [1, -1])
def test_positive_heights_go_to_the_positive_side_and_equal_ones_are_labelled_once(side):
    scene = draw(tent(problem_named("two-span-fixed-ends"), side))
    (label,) = labels_saying(scene, "9")
    joint = heaviest_line(scene)[1]
    assert label.x == pytest.approx(joint.real)
    assert side * (label.y - joint.imag) > 30


def test_the_left_hand_side_of_a_rising_column_is_the_left():
    problem = problem_named("fixed-portal-sway")
    plots = {
        problem.structure.member["AB"]: Plot(
            [(0, 4), (5, 4)], (Ordinate(0, 4, ("4",)), Ordinate(5, 4, ("4",)))
        )
    }
    scene = draw(Diagram(problem, "shear", plots))
    (label,) = labels_saying(scene, "4")
    assert label.x < min(point.real for point in heaviest_line(scene))
    assert scene.width <= 222


def test_the_figures_of_a_beam_align():
    problem = problem_named("two-span-fixed-ends")
    still = {m: [(0.0, (0.0, 0.0)), (float(m.length), (0.0, 0.0))] for m in problem.structure.members}
    scenes = [draw(each) for each in (ProblemFigure(problem), LoadedBeam(problem), tent(problem))]
    bent = draw(DeflectedShape(problem, still))
    assert {scene.width for scene in (*scenes, bent)} == {FULL_WIDTH}
    (xs,) = {tuple(point.real for point in heaviest_line(scene)) for scene in scenes}
    assert (xs[1] - xs[0]) / (xs[2] - xs[1]) == pytest.approx(15 / 10)
    assert [point.real for point in heaviest_line(bent)] == pytest.approx(xs[:2])


def test_a_dimension_stays_over_the_length_it_gives():
    problem = problem_named("partial-loads")
    scene = draw(FixedEndSketch(problem, problem.structure.members[0], ("fixed", "fixed"), (("M",), ("M",))))
    start, end = heaviest_line(scene)
    for wording, low, high in (("1.5 m", 0, 1.5), ("2.5 m", 1.5, 4), ("3 m", 4, 7)):
        (label,) = labels_saying(scene, wording)
        assert low < 7 * (label.x - start.real) / (end - start).real < high


def test_a_short_span_is_drawn_wide_enough_to_read():
    xs = [point.real for point in heaviest_line(draw(LoadedBeam(problem_named("stub-span"))))]
    assert xs[1] - xs[0] >= 30


def test_a_long_beam_is_folded_into_strips():
    scene = draw(ProblemFigure(problem_named("thirty-spans")))
    assert [len(labels_saying(scene, joint)) for joint in ("J9", "J10", "J20", "J30")] == [1, 2, 2, 1]


@pytest.mark.parametrize(
    ("name", "wording"),
    [
        ("footing-settles", "15 mm"),
        ("us-units", "0.5 in"),
        ("settlement", "Delta"),
        ("support-rotates", "0.002 rad"),
        ("short-member", "4 mm too short"),
        ("temperature-rise", "every member warmed by 25°; EI constant"),
        ("warm-soffit", "20° warmer"),
        ("knee-on-roller", "30°"),
        ("spring-support", "k = 4000 kN/m"),
        ("symmetric-portal", "2*EI"),
        ("load-anywhere", "a + b"),
    ],
)
def test_the_problem_figure_states_the_data(name, wording):
    assert labels_saying(draw(ProblemFigure(problem_named(name))), wording)


def test_each_piece_of_an_area_diagram_is_numbered_at_its_centroid(problem_of):
    problem = problem_of(SPAN, "{member: AB, point: 5, at: 3}")
    pieces = (
        AreaPiece([(0, 0), (3, 6), (3, 0)], 2, ("1",)),
        AreaPiece([(3, 0), (3, 6), (8, 0)], 14 / 3, ("2",)),
    )
    scene = draw(AreaDiagram(problem, problem.structure.members[0], Plot([(0, 0), (3, 6), (8, 0)]), pieces))
    start, end = heaviest_line(scene)
    assert flaws(scene, words) == []
    for piece in pieces:
        (label,) = labels_saying(scene, piece.label[0])
        assert label.x == pytest.approx(start.real + (end - start).real * piece.centroid / 8, abs=8)
