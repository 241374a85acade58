import random
import re
from fractions import Fraction
from math import sqrt

import pytest
from click.testing import CliRunner

from solutiongen import InputError
from solutiongen.cli.main import commands
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import cases, look_up, result_of, solved, solved_text, truth_of
from tests.support.pages import overfull_boxes
from tests.support.peers import stretching_results
from tests.support.random_problems import stable
from tests.support.random_trusses import determinate_truss, pratt

METHODS = ["joints", "sections"]
THREE_HINGED = """
joints: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 6], E: [9, 4], F: [12, 4], G: [12, 1]}
bars: [AB, AC, BC, BD, CD, DE, DF, EF, EG, FG]
supports: {A: pin, G: pin}
loads: [{joint: D, point: 44}]
"""
COMPLEX = """
joints: {A: [0, 0], B: [0, 3], C: [4, 6], D: [8, 3], E: [8, 0], F: [4, 1]}
bars: [AB, BC, CD, DE, EF, FA, AD, BE, CF]
supports: {A: pin, E: roller}
loads: [{joint: C, point: 20, direction: right}]
"""
WARREN = """
symbols: [P, L]
joints: {A: [0, 0], B: [2L, 0], C: [4L, 0], D: [L, L], E: [3L, L]}
bars: [AB, BC, AD, DB, BE, EC, DE]
supports: {A: pin, C: roller}
loads: [{joint: B, point: P}]
"""
KING_POST = """
symbols: [P, a, h]
joints: {A: [0, 0], B: [2a, 0], C: [a, h], D: [a, 0]}
bars: [AD, DB, AC, BC, CD]
supports: {A: pin, B: roller}
loads: [{joint: D, point: P}]
"""


def worked(result, letters=None):
    forces = result["bar_forces"].items()
    return {bar: float(calculate(force["worked"], letters)) for bar, force in forces if force["worked"]}


def topics(result):
    return [step["topic"] for step in result["steps"] if "topic" in step]


def headings(solution):
    return re.findall(r"^\\sgsection\{\d+\}\{(.*?)\}", solution.to_tex(), re.MULTILINE)


def assert_sound(result, letters=None):
    assert not slips_in(result["steps"], letters)
    assert not too_far(result, letters)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", [name for name in cases("trusses") if "letters" not in name])
def test_the_reference_cases(name, method):
    result = solved(name, method).to_dict()
    assert_sound(result)
    for path, value in truth_of(name)["expect"].items():
        found = calculate(look_up(result, path)["exact"], {"EA": 90000})
        assert float(found) == pytest.approx(value, rel=1e-8, abs=1e-12)


@pytest.mark.parametrize("method", METHODS)
def test_random_trusses_agree_with_pynite(method):
    for problem in stable(determinate_truss, 14):
        result = result_of(problem, method)
        assert_sound(result)
        forces = stretching_results(problem)[0]
        assert worked(result) == pytest.approx(
            forces, rel=5e-3, abs=2e-4 * max(map(abs, forces.values())) + 1e-7
        )


@pytest.mark.parametrize("method", METHODS)
def test_named_bars_of_random_trusses_on_sloping_rollers(method):
    for seed, problem in enumerate(stable(determinate_truss, 8, sloping=True)):
        bars = random.Random(seed).sample(list(problem["bars"]), 2)
        result = result_of(problem | {"find": [f"N_{bar}" for bar in bars]}, method)
        assert not slips_in(result["steps"])
        assert not too_far(result, named=[f"bar_forces.{bar}" for bar in bars])
        assert set(bars) <= set(worked(result))


def test_a_page_has_nothing_of_bending_and_ends_with_the_marked_truss():
    text = solved("trusses/pratt").to_tex().partition(r"\begin{document}")[2]
    assert all(words in text for words in ("tension (T)", "FG and GH are in line", "120.0$ C", "86.7$ T"))
    assert not [word for word in ("shear", "bending", "moment on end", "frame") if word in text]


def test_a_cantilever_needs_no_reactions_first():
    assert "Reactions" not in headings(solved("trusses/wall-bracket"))


def test_a_compound_truss_takes_one_cut():
    cuts = [text for text in headings(solved("trusses/compound")) if "Cut" in text]
    assert cuts == ["Cut through AD, BE and CF"]


def test_a_k_truss_takes_one_cut_through_four_bars_and_no_reactions():
    solution = solved("trusses/k-truss-by-sections")
    assert headings(solution) == ["Problem", "Cut through AB, DE, AG and GD", "Answers"]
    assert worked(solution.to_dict()) == {"AB": -40, "DE": 40}


def test_joints_goes_only_as_far_as_a_named_bar():
    result = result_of(pratt(8) | {"find": ["N_L7L8"]}, "joints")
    assert worked(result) == pytest.approx({"L7L8": 42 * 4 / 3, "U7L8": -42 * 5 / 3})


def test_a_three_hinged_truss_with_its_feet_at_two_levels():
    result = result_of(THREE_HINGED)
    assert_sound(result)
    # Each half is a strut to the crown: H (6/6 + 5/6) = 44.
    assert [result["reactions"][joint]["x"]["worked"] for joint in "AG"] == ["24", "-24"]


@pytest.mark.parametrize("method", METHODS)
def test_a_complex_truss_carries_a_symbol(method):
    result = result_of(COMPLEX, method)
    assert_sound(result)
    assert "carrying" in topics(result)
    problem = {
        "joints": {"A": [0, 0], "B": [0, 3], "C": [4, 6], "D": [8, 3], "E": [8, 0], "F": [4, 1]},
        "bars": dict.fromkeys(["AB", "BC", "CD", "DE", "EF", "FA", "AD", "BE", "CF"], "1*EA"),
        "supports": {"A": "pin", "E": "roller"},
        "EA": 1000,
        "loads": [{"joint": "C", "point": 20, "direction": "right"}],
    }
    assert worked(result) == pytest.approx(stretching_results(problem)[0], rel=5e-3)


def test_symmetry_halves_the_joints_unless_it_is_ignored():
    def joints(symmetry):
        return topics(result_of(pratt(6), symmetry=symmetry)).count("truss_joint")

    assert (joints("use"), joints("ignore")) == (5, 11)


def test_letters_keep_their_surds():
    result = result_of(WARREN)
    assert_sound(result)
    assert result["bar_forces"]["AD"]["worked"] == "-sqrt(2)*P/2"
    assert result["bar_forces"]["DE"]["worked"] == "-P"


@pytest.mark.parametrize("method", METHODS)
def test_lengths_in_two_letters(method):
    letters = {"P": Fraction(6), "a": Fraction(5), "h": Fraction(2)}
    result = result_of(KING_POST, method)
    assert_sound(result, letters)
    rafter = -3 * sqrt(29) / 2
    assert worked(result, letters) == pytest.approx(
        {"AD": 7.5, "DB": 7.5, "AC": rafter, "BC": rafter, "CD": 6}
    )


def test_warming_alone_causes_no_force():
    result = result_of(pratt(4) | {"loads": [{"member": "L1L2", "temperature": 30, "alpha": 1e-5}]})
    assert set(worked(result).values()) == {0}


@pytest.mark.parametrize("method", METHODS)
def test_a_hundred_bars(method):
    result = result_of(pratt(25, range(1, 25)), method)
    assert_sound(result)
    assert worked(result)["L0L1"] == pytest.approx(
        sum(n * (25 - n) for n in range(25)) / 25 * 4 / 3, rel=1e-3
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"supports": {"L0": "pin", "L4": "pin"}}, "indeterminate to degree 1"),
        ({"find": ["v_L2"]}, "v_L2 is a movement"),
    ],
)
def test_what_equilibrium_cannot_give_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        result_of(pratt(4) | change, "joints")


def test_the_default_method_depends_on_what_is_asked():
    assert result_of(pratt(4))["method"] == "joints"
    assert result_of(pratt(4) | {"find": ["v_L2"]})["method"] == "virtual-work"


def test_a_named_bar_of_a_complex_truss():
    result = result_of(COMPLEX + "find: [N_CD]", "sections")
    assert worked(result)["CD"] == pytest.approx(worked(result_of(COMPLEX))["CD"], rel=1e-3)


def test_a_beam_is_refused_with_the_methods_that_apply():
    with pytest.raises(InputError, match=r"it is for trusses.*use statics"):
        result_of("beam: {spans: [4], supports: [pin, roller]}\nloads: [{udl: 3}]", "sections")


@pytest.mark.parametrize("problem", [THREE_HINGED, COMPLEX, KING_POST], ids=["hinged", "complex", "letters"])
def test_pages_keep_inside_the_margins(problem):
    assert not overfull_boxes(solved_text(problem).to_tex())


def test_the_starter_solves(tmp_path):
    starter = tmp_path / "mine.yaml"
    assert CliRunner().invoke(commands, ["new", "truss", str(starter)]).exit_code == 0
    uncommented = starter.read_text().replace("# method", "method").replace("# find", "find")
    for text in (starter.read_text(), uncommented):
        assert worked(result_of(text))["DE"] == -(20 * 6 + 12 * 4) / 4


@pytest.mark.parametrize(("drop", "reach"), [(0, "21.6"), (3, "25.5")])
def test_a_pole_off_the_truss_is_located_by_a_line_of_working(drop, reach):
    # The chords close at (5 + drop)/12. They are 9 apart at F, and 14 + drop at C.
    problem = f"""
joints: {{A: [0, 0], B: [12, 0], C: [24, {-drop}], D: [36, 0], E: [48, 0],
  F: [12, 9], G: [24, 14], H: [36, 9]}}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {{A: pin, E: roller}}
loads: [{{joint: B, point: 10}}, {{joint: C, point: 20}}]
find: [N_FC]
method: sections
"""
    assert re.search(rf"to O, horizontally.*?{reach}", solved_text(problem).to_tex(), re.DOTALL)
