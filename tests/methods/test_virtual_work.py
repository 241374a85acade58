import json
import random

import pytest

import solutiongen
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import look_up, result_of, solved, solved_text, truth_of
from tests.support.pages import overfull_boxes
from tests.support.peers import stretching_results
from tests.support.random_problems import random_style, stable
from tests.support.random_stretch import hung_beam, random_truss

LETTERS = {"w": 3, "P": 7, "L": 2, "C": 5, "EI": 11, "EA": 13, "k": 17, "s": 19}
CANTILEVER = {"beam": {"spans": ["L"], "supports": ["fixed", "free"]}}
SIMPLE = {"beam": {"spans": ["L/2", "L/2"], "supports": ["pin", "free", "roller"]}}
BRACKET = {"joints": {"A": [0, 0], "B": [0, "L"], "C": ["L", "L"]}, "supports": {"A": "fixed"}}
TRIANGLE = {
    "joints": {"A": [0, 0], "B": ["2L", 0], "C": ["L", "L"]},
    "bars": ["AB", "AC", "BC"],
    "supports": {"A": "pin", "B": "roller"},
}
BEAM = {"beam": {"spans": [3, 3], "supports": ["pin", "free", "roller"]}, "EI": 9000}
PATHS = {"u": "x", "v": "y", "theta": "rotation"}


def worked(result, name, letters=None):
    letter, joint = name.split("_")
    return calculate(result["joints"][joint][PATHS[letter]]["worked"], letters)


@pytest.mark.parametrize("name", ["beam-hung-from-a-rod", "frame-by-unit-load", "truss-by-unit-load"])
def test_reference_cases(name):
    solution, truth = solved(f"movements/{name}"), truth_of(f"movements/{name}")
    result = solution.to_dict()
    for path in truth["named"]:
        assert calculate(look_up(result, path)["worked"]) == pytest.approx(truth["expect"][path], rel=0.005)
    assert slips_in(result["steps"]) == []
    assert overfull_boxes(solution.to_tex()) == []


@pytest.mark.parametrize(
    ("structure", "load", "name", "formula"),
    [
        (CANTILEVER, {"member": "AB", "udl": "w"}, "v_B", "-w*L**4/(8*EI)"),
        (CANTILEVER, {"member": "AB", "linear": ["w", 0]}, "theta_B", "w*L**3/(24*EI)"),
        (CANTILEVER, {"joint": "B", "couple": "C"}, "v_B", "-C*L**2/(2*EI)"),
        (SIMPLE, {"member": "AC", "udl": "w"}, "v_B", "-5*w*L**4/(384*EI)"),
        (SIMPLE, {"joint": "B", "point": "P"}, "theta_A", "P*L**2/(16*EI)"),
        (SIMPLE, {"joint": "C", "settlement": "s"}, "v_B", "-s/2"),
        (BRACKET | {"members": ["AB", "BC"]}, {"joint": "C", "point": "P"}, "u_C", "P*L**3/(2*EI)"),
        (
            BRACKET | {"members": {"AB": {"EA": "EA"}, "BC": "EI"}},
            {"joint": "C", "point": "P"},
            "v_C",
            "-4*P*L**3/(3*EI) - P*L/EA",
        ),
        (TRIANGLE, {"joint": "C", "point": "P"}, "v_C", "-(1 + 2*sqrt(2))*P*L/(2*EA)"),
    ],
)
def test_handbook_formulas(structure, load, name, formula):
    symbols = [
        letter
        for letter in "wPLCs"
        if any(letter in str(v) for k, v in load.items() if k not in ("joint", "member"))
    ]
    problem = structure | {"symbols": sorted({*symbols, "L"}), "loads": [load], "find": [name]}
    result = result_of(problem, "virtual-work")
    assert worked(result, name, LETTERS) == pytest.approx(calculate(formula, LETTERS), rel=0.001)
    assert slips_in(result["steps"], LETTERS) == []


@pytest.mark.parametrize(
    ("change", "name", "expected"),
    [
        # A uniform curvature sags a span by its square over 8.
        ({"loads": [{"member": "AC", "gradient": 20, "depth": 0.4, "alpha": 1e-5}]}, "v_B", -5e-4 * 36 / 8),
        ({"loads": [{"member": "AC", "temperature": 30, "alpha": 1e-5}]}, "u_C", 30e-5 * 6),
        (
            {
                "beam": {"spans": [3, 3], "supports": ["pin", "free", {"spring": 2000}]},
                "loads": [{"joint": "B", "point": 20}],
            },
            "v_B",
            -20 * 6**3 / (48 * 9000) - 10 / 2000 / 2,
        ),
        (
            {
                "beam": {"spans": [4], "supports": ["fixed", "free"]},
                "loads": [{"joint": "A", "rotation": 0.002}],
            },
            "v_B",
            -0.008,
        ),
    ],
)
@pytest.mark.parametrize("style", [{}, {"end_moments": "anticlockwise", "bending": "hogging"}])
def test_causes_other_than_load(change, name, expected, style):
    result = result_of(BEAM | change | {"find": [name], "style": style}, "virtual-work")
    assert worked(result, name) == pytest.approx(expected, rel=0.001)
    assert slips_in(result["steps"]) == []


def test_a_section_has_its_shear_moment_slope_and_deflection():
    problem = {
        "beam": {"spans": [8], "supports": ["pin", "roller"]},
        "EI": 1000,
        "loads": [{"member": "AB", "point": 12, "at": 2}],
        "sections": [{"member": "AB", "at": 6}],
    }
    (section,) = result_of(problem, "virtual-work")["sections"]
    found = {name: calculate(section[name]["worked"]) for name in ("shear", "moment", "slope", "deflection")}
    assert (found["shear"], found["moment"]) == (-3, 6)
    # Pax(L² - a² - x²)/6LEI, with x from the far support.
    assert abs(found["deflection"]) == pytest.approx(12 * 2 * 2 * 56 / 48000, rel=0.001)
    assert abs(found["slope"]) == pytest.approx(12 * 2 * 48 / 48000, rel=0.001)


def test_a_movement_that_is_zero_is_zero():
    result = result_of(BEAM | {"loads": [{"udl": 7}], "find": ["theta_B", "u_B"]}, "virtual-work")
    assert worked(result, "theta_B") == worked(result, "u_B") == 0


@pytest.mark.parametrize(
    "frame",
    [
        # A complex truss with one bending member: no joint and no cut has a single unknown.
        {
            "joints": {"A": [0, 0], "B": [6, 0], "C": [8, 3], "D": [5, 7], "E": [1, 6], "F": [-1, 3]},
            "members": {"AB": {"EI": "EI", "EA": "EA"}},
            "bars": ["BC", "CD", "DE", "EF", "FA", "AD", "BE", "CF"],
            "supports": {"A": "pin", "B": "roller"},
        },
        # Three hinges at three levels need two equations together.
        {
            "joints": {"A": [0, 0], "B": [0, 4], "C": [3, 6], "D": [7, 4], "E": [7, 1]},
            "members": ["AB", "BC", "CD", "DE"],
            "supports": {"A": "pin", "E": "pin"},
            "hinges": ["C"],
        },
        {
            "joints": {"A": [0, 0], "B": [6, 0], "C": [6, 4], "D": [3, 5], "E": [0, 3]},
            "members": ["AB", "BC", "CD", "DE", "EA"],
            "supports": {"A": "pin", "B": "roller"},
            "hinges": ["C", "E", "A"],
        },
    ],
)
def test_statics_that_no_single_equation_starts(frame):
    loads = [{"member": "AB", "udl": 4}, {"joint": "D", "point": 20, "direction": "250 deg"}]
    result = result_of(frame | {"EI": 9000, "EA": 70000, "loads": loads, "find": ["u_D"]}, "virtual-work")
    assert too_far(result, named=["joints.D.x"]) == slips_in(result["steps"]) == []
    assert worked(result, "u_D")


def _determinate(problem):
    return len(problem["bars"]) == 2 * len(problem["joints"]) - 3 and "roller" in problem["supports"].values()


@pytest.mark.parametrize("truss", list(filter(_determinate, stable(random_truss, 24)))[:5])
def test_random_trusses_against_pynite(truss):
    joint = list(truss["joints"])[-2]
    result = result_of(truss | {"find": [f"u_{joint}", f"v_{joint}"]})
    assert result["method"] == "virtual-work"
    movements = stretching_results(truss)[-1][joint]
    for letter in "uv":
        assert worked(result, f"{letter}_{joint}") == pytest.approx(
            movements[PATHS[letter]], rel=0.005, abs=1e-12
        )
    assert slips_in(result["steps"]) == []


@pytest.mark.parametrize(("seed", "problem"), list(enumerate(stable(hung_beam, 8))))
def test_random_mixtures_check_line_by_line(seed, problem):
    rng = random.Random(seed)
    find = [rng.choice(["u_C", "v_B", "theta_C"]), *rng.choice([[], ["reactions"], ["diagrams"]])]
    result = result_of(problem | {"find": find, "style": random_style(rng)})
    assert result["method"] == "virtual-work"
    assert too_far(result) == slips_in(result["steps"]) == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, "none is asked for"),
        (
            {"beam": {"spans": [3, 3], "supports": ["fixed", "free", "roller"]}, "find": ["v_B"]},
            "use .*force",
        ),
        ({"beam": {"spans": [3, 3], "supports": ["roller", "free", "roller"]}, "find": ["u_B"]}, "sideways"),
    ],
)
def test_it_says_why_it_does_not_apply(change, words):
    with pytest.raises(solutiongen.InputError, match=words):
        solved_text(json.dumps(BEAM | {"loads": [{"udl": 7}]} | change), "virtual-work")
