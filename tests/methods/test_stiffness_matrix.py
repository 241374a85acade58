import ast
import re
from fractions import Fraction

import pytest

from solutiongen import InputError
from tests.solver.test_reference_cases import assert_holds
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import BEAMS, ROOT, SWAYING, SYMBOLIC, cases, result_of, solved, solved_text
from tests.support.matrix_calculator import entries, matrix_lines, matrix_slips, printed_matrix
from tests.support.pages import overfull_boxes
from tests.support.peers import stretching_results
from tests.support.random_problems import random_beam, random_frame, stable
from tests.support.random_stretch import hung_beam, on_unusual_supports, random_mixture, random_truss
from tests.support.random_trusses import pratt

METHOD = "stiffness-matrix"
SOME_BEAMS = sorted({*BEAMS[::3], "beams/newtons-and-millimetres"})
IN_LETTERS = [name for name in SYMBOLIC if name not in ("symbolic/load-anywhere", "symbolic/portal")]
TWO_SPANS = "beam: {spans: [4, 6], supports: [fixed, roller, fixed]}\nloads: [{member: BC, udl: 12}]\n"
PANEL = (
    "joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}\nbars: [AB, BC, CD, AD, AC, BD]\n"
    "supports: {A: pin, B: roller}\nEA: 80000\nloads: [{joint: C, point: 30, direction: right}]\n"
)
UNUSUAL = {
    "nothing moves": "beam: {spans: [6], supports: [fixed, fixed]}\nloads: [{member: AB, point: 9, at: 2}]",
    "a cantilever": "beam: {spans: [3], supports: [fixed, free]}\nloads: [{member: AB, udl: 4}]",
    "EI as a letter": TWO_SPANS.replace("}]\n", "}, {joint: B, settlement: 0.01}]\n"),
    "EA as a letter": PANEL.replace("EA: 80000\n", "").replace("}]\n", "}, {member: AC, misfit: 0.002}]\n"),
    "both as letters": "joints: {A: [0, 0], B: [4, 0], C: [0, 3]}\nmembers: [AB]\nbars: [BC]\n"
    "supports: {A: fixed, C: pin}\nloads: [{joint: B, point: 10}]\nfind: [reactions, bar forces, v_B]",
    "surds in letters": "symbols: [P, L]\njoints: {A: [-L, L], B: [0, L], C: [L, L], D: [0, 0]}\n"
    "bars: [AD, BD, CD]\nsupports: {A: pin, B: pin, C: pin}\nloads: [{joint: D, point: P}]",
    "a determinate truss settles": "joints: {A: [0, 0], B: [4, 0], C: [4, 3]}\nbars: [AB, BC, AC]\n"
    "supports: {A: pin, B: roller}\nloads: [{joint: B, settlement: 0.01}, {joint: C, point: 5}]",
    "a slope and a spring": PANEL.replace("B: roller", "B: {type: roller, angle: 20 deg, side_spring: 900}"),
    "a sprung support turns": "beam: {spans: [5, 4], supports: [{type: pin, rotational_spring: 3000}, "
    "roller, fixed]}\nEI: 9000\nloads: [{joint: C, rotation: 0.002}, {member: AB, udl: 3}]\n"
    "sections: [{member: AB, at: 2}]",
    "a link": "joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}\nmembers: [AB, BC, CD]\nhinges: [B, C]\n"
    "supports: {A: fixed, D: fixed}\nloads: [{member: BC, udl: 6}, {member: AB, udl: 2, direction: right}]",
    "some members stretch": "joints: {1: [0, 0], 2: [3, 4], 3: [9, 4], 4: [9, 0]}\n"
    "members: {1-2: {EI: 9000, EA: 4e5}, 3-2: {EI: 8000, EA: 3e5}, 3-4: 7000}\n"
    "supports: {1: fixed, 4: pin}\nsections: [{member: 1-2, at: 2}]\nloads:\n"
    "- {member: 1-2, point: 20, at: 1}\n- {member: 3-2, temperature: 30, alpha: 1e-5}\n"
    "- {joint: 1, settlement: 0.004}\n- {member: 3-4, misfit: 0.002}",
    "a warm beam lengthens": "beam: {spans: [4, 6], supports: [fixed, roller, roller]}\nEI: 5000\n"
    "loads: [{member: AB, temperature: 30, alpha: 1e-5}, {member: AB, udl: 2}]\nfind: [u_C, theta_B, R_B]",
}


def assert_checks(result, letters=None):
    assert too_far(result, letters) == []
    assert slips_in(result["steps"], letters) == []
    assert matrix_slips(result["steps"], letters)[0] == []


def worked(quantity):
    return float(calculate(quantity["worked"]))


def sections_of(result):
    return [step["topic"] for step in result["steps"] if step["kind"] == "heading" and step["level"] == 1]


@pytest.mark.parametrize("name", [*cases("matrix", "force", "supports"), *SOME_BEAMS, *SWAYING, *IN_LETTERS])
def test_reference_cases(name):
    result = solved(name, METHOD).to_dict()
    assert_holds(name, result)
    assert matrix_slips(result["steps"])[0] == []


@pytest.mark.parametrize("name", cases("matrix"))
def test_in_the_other_signs(name):
    result = solved(name, end_moments="anticlockwise", bending="hogging").to_dict()
    assert_holds(name, result)
    assert matrix_slips(result["steps"])[1] > 0 or name == "matrix/three-bars"


@pytest.mark.parametrize("problem", stable(random_truss, 5) + stable(random_mixture, 3))
def test_worked_answers_match_pynite(problem):
    result = result_of(problem, METHOD)
    forces, _, _ = stretching_results(problem)
    floor = max(map(abs, forces.values())) / 1000
    for name, force in result["bar_forces"].items():
        assert worked(force) == pytest.approx(forces[name], rel=0.005, abs=floor)
    assert_checks(result)


@pytest.mark.parametrize("kind", [random_beam, random_frame, hung_beam, on_unusual_supports])
def test_random_structures(kind):
    for problem in stable(kind, 2):
        assert_checks(result_of(problem, METHOD))


@pytest.mark.parametrize("name", UNUSUAL)
def test_unusual_problems(name):
    assert_checks(result_of(UNUSUAL[name], METHOD))


def test_the_matrices_are_the_textbook_ones():
    steps = result_of(TWO_SPANS + "EI: 64\n", METHOD, end_moments="anticlockwise")["steps"]
    member = printed_matrix(steps, "k_AB")
    assert entries(member) == [[12, 24, -12, 24], [24, 64, -24, 32], [-12, -24, 12, -24], [24, 32, -24, 64]]
    assert member["row_codes"] == member["column_codes"] == ["2", "3", "4", "1"]
    whole = entries(printed_matrix(steps, "K"))
    assert len(whole) == 6
    assert whole[0][0] == pytest.approx(4 * 64 / 4 + 4 * 64 / 6, abs=0.01)
    assert entries(printed_matrix(steps, "Q_F_BC")) == [[36], [36], [36], [-36]]


def test_a_portal_reduces_to_a_sway_and_two_rotations():
    steps = result_of(
        "joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}\nmembers: [AB, BC, CD]\n"
        "supports: {A: fixed, D: fixed}\nloads: [{joint: B, point: 10, direction: right}]",
        METHOD,
    )["steps"]
    eighths = [[3, -3, -3], [-3, 12, 2], [-3, 2, 12]]
    assert entries(printed_matrix(steps, "K"), {"EI": 1}) == [[Fraction(n, 8) for n in r] for r in eighths]


def test_only_what_is_asked_is_worked():
    movement = result_of(PANEL + "find: [u_C]", METHOD)
    assert sections_of(movement)[-2:] == ["matrix_solution", "answers"]
    assert worked(movement["joints"]["C"]["x"]) > 0
    bars = result_of(PANEL + "find: [N_AC]", METHOD)["bar_forces"]
    assert [name for name, force in bars.items() if force["worked"]] == ["AC"]
    reaction = result_of(PANEL + "find: [R_B]", METHOD)
    assert "matrix_forces" not in sections_of(reaction)
    assert worked(reaction["reactions"]["B"]["y"]) == pytest.approx(30 * 3 / 4, abs=0.02)


@pytest.mark.parametrize("find", ["peaks", "N_AB", "M_BA, H_A", "diagrams", "v_B, theta_B", "end moments"])
@pytest.mark.parametrize("name", ["matrix/knee-that-stretches", "force/stayed-cantilever"])
def test_each_thing_can_be_asked_alone(name, find):
    text = re.sub(r"(?m)^find:.*", "", (ROOT / "tests" / "cases" / f"{name}.yaml").read_text())
    assert_checks(result_of(f"{text}\nfind: [{find}]", METHOD))


def test_a_large_truss_is_written_as_equations():
    result = result_of(pratt(24), METHOD)
    assert len(result["bar_forces"]) > 90
    assert matrix_lines(result["steps"]) == []
    assert sum(step["kind"] == "relation" for step in result["steps"]) == len(result["bar_forces"])
    assert_checks(result)


def test_all_takes_it_only_where_something_stretches():
    assert METHOD in result_of(PANEL, "all")["methods"]
    assert METHOD not in result_of(TWO_SPANS, "all")["methods"]
    assert result_of(TWO_SPANS + "method: direct stiffness")["method"] == METHOD


def test_it_says_why_it_does_not_apply():
    with pytest.raises(InputError, match="sloping roller and a spring"):
        result_of(TWO_SPANS.replace("roller", "{type: roller, angle: 20 deg, spring: 5}") + "EI: 9", METHOD)


def test_it_takes_no_formula_from_the_exact_solution():
    folder = ROOT / "solutiongen" / "methods" / "stiffness_matrix"
    # The slips are no part of the working: they solve the problems that a student mistakes it for.
    for file in set(folder.glob("*.py")) - {folder / "slips.py"}:
        imports = (n for n in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(n, ast.ImportFrom))
        assert not [node for node in imports if node.module.startswith("solutiongen.exact")]


@pytest.mark.parametrize("name", ["frames/two-storey", "beams/newtons-and-millimetres", "force/tied-gable"])
def test_pages_stay_inside_the_margins(name):
    assert overfull_boxes(solved(name, METHOD).to_tex()) == []


def test_a_matrix_too_wide_for_the_page_is_set_in_blocks():
    tex = solved("matrix/knee-that-stretches", digits=12).to_tex()
    assert r"\right.\cdots" in tex
    assert overfull_boxes(tex) == []


def test_a_web_page_has_each_matrix_as_a_table():
    page = solved_text(PANEL, METHOD).to_html()
    assert page.count('<table class="sg-matrix">') > 12
    assert '<th scope="col">8</th>' in page
