import itertools
import json
import random
import re

import pytest

import solutiongen
from solutiongen.mechanics.virtual_work.illustrations import ReleaseMovements
from solutiongen.working.steps import Figure
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import cases, look_up, result_of, solved, solved_text, truth_of, working_of
from tests.support.pages import overfull_boxes
from tests.support.peers import stretching_results
from tests.support.random_problems import random_beam, random_style, stable
from tests.support.random_stretch import on_unusual_supports, random_truss

UDL = [{"member": "AB", "udl": 12}]
PORTAL = {"joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}, "members": ["AB", "BC", "CD"]}
PANEL = {
    "joints": PORTAL["joints"],
    "bars": ["AB", "BC", "CD", "DA", "AC", "BD"],
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"joint": "B", "point": 10, "direction": "right"}],
}


def beam(*supports, loads=UDL):
    return {"beam": {"spans": [6, 5, 4][: len(supports) - 1], "supports": list(supports)}, "loads": loads}


def portal(left, right, **more):
    loads = [{"member": "BC", "udl": 12}, {"joint": "B", "point": 9, "direction": "right"}]
    return PORTAL | {"supports": {"A": left, "D": right}, "loads": loads} | more


def redundants_in(solution):
    return re.findall(r"Under \$X_\{\d+\} = (\w)_\{(\w+)\}", solution.to_tex())


FRAMES = [
    "box-culvert",
    "bridge",
    "footing-settles",
    "temperature-rise",
    "two-inclined-legs-hinge",
    "two-storey",
]
BEAMS = ["couples-and-settlement", "fixed-inner-support", "parabolic-load", "support-rotates", "warm-soffit"]


@pytest.mark.parametrize(
    "name",
    [
        *cases("force"),
        *(f"frames/{n}" for n in FRAMES),
        *(f"beams/{n}" for n in BEAMS),
        "supports/side-spring",
    ],
)
def test_reference_cases(name):
    result, expected = solved(name, "force").to_dict(), truth_of(name)["expect"]
    forces = {p: v for p, v in expected.items() if p.startswith(("end_moments", "reactions", "bar_forces"))}
    floor = max(abs(value or 0) for value in forces.values()) / 5000
    for path, value in ((path, value) for path, value in forces.items() if value is not None):
        assert calculate(look_up(result, path)["worked"]) == pytest.approx(value, rel=0.005, abs=floor), path
    assert slips_in(result["steps"]) == []


@pytest.mark.parametrize("name", ["force/braced-panel", "force/tied-gable", "frames/two-storey"])
def test_pages_stay_inside_the_margins(name):
    assert overfull_boxes(solved(name, "force").to_tex()) == []


@pytest.mark.parametrize(
    ("problem", "chosen"),
    [
        (beam("fixed", "roller"), "R_B"),
        (beam("roller", "fixed"), "R_A"),
        (beam("pin", "roller", "roller"), "R_B"),
        (beam("pin", "roller", {"spring": 900}) | {"EI": 9000}, "R_C"),
        (beam("fixed", "fixed"), "M_A M_B"),
        (beam("fixed", "roller", "roller", "roller"), "M_A M_BA M_CB"),
        (portal("pin", "pin"), "H_D"),
        (portal("fixed", "pin"), "H_D R_D"),
        (portal("fixed", "fixed"), "H_D R_D M_D"),
        (portal("pin", "roller", bars=["AD"], EI=9000, EA=60000), "N_AD"),
        (PANEL, "N_BD"),
    ],
)
def test_it_chooses_as_a_person_would(problem, chosen):
    found = redundants_in(solved_text(problem | {"find": ["reactions"]}, "force"))
    assert " ".join(map("_".join, found)) == chosen


@pytest.mark.parametrize(
    "pair", list(itertools.combinations(["M_A", "R_A", "R_B", "M_BC", "R_C"], 2)), ids="-".join
)
def test_every_stable_choice_gives_the_same_beam(pair):
    """Two equal spans, both loaded, with one end fixed: the handbook's 1/14 and 3/28 of wL²."""
    problem = {"beam": {"spans": [7, 7], "supports": ["fixed", "roller", "roller"]}, "loads": [{"udl": 4}]}
    problem |= {"redundants": list(pair), "find": ["end moments"]}
    if set(pair) == {"M_BC", "R_C"}:
        with pytest.raises(solutiongen.InputError, match="mechanism"):
            solved_text(problem)
        return
    result = result_of(problem)
    assert result["method"] == "force"
    moments = [calculate(result["end_moments"][end]["worked"]) for end in ("AB", "BA")]
    assert moments == pytest.approx([-14, 21], rel=0.005)


@pytest.mark.parametrize(
    ("problem", "listed", "cause"),
    [
        (beam("fixed", "roller", "roller"), ["R_B"], "has 2 redundants, and 1 is listed"),
        (beam("fixed", "roller"), ["R_B", "M_A"], "has 1 redundant, and 2 are listed"),
        (beam("pin", "roller", "roller"), ["M_AB"], "statics alone gives M_AB"),
        (beam("pin", "roller", "roller"), ["H_A"], "statics alone gives H_A"),
        (beam("fixed", "fixed"), ["H_B", "R_B"], "has 2 redundants that bending decides"),
        (beam("fixed", "roller", "roller"), ["M_BA", "M_BC"], "together leaves a mechanism"),
        (portal("pin", "pin"), ["R_D"], "statics alone gives R_D"),
        (portal("fixed", "fixed"), ["H_A", "H_D", "M_D"], "together leaves a mechanism"),
        (PANEL, ["R_D"], "statics alone gives R_D"),
    ],
)
def test_a_refusal_offers_a_choice_that_works(problem, listed, cause):
    problem = problem | {"find": ["reactions"]}
    with pytest.raises(solutiongen.InputError, match=cause) as refusal:
        solved_text(problem | {"redundants": listed})
    offer = re.search(r"redundants: \[(.*)\]", str(refusal.value))[1].split(", ")
    assert list(map("_".join, redundants_in(solved_text(problem | {"redundants": offer})))) == offer


@pytest.mark.parametrize(
    ("problem", "listed", "words"),
    [
        (beam("pin", "roller"), ["R_B"], "statically determinate"),
        (beam("fixed", "roller"), ["v_B"], "is a movement"),
        (beam("fixed", "roller"), ["H_B"], "no reaction"),
        (beam("fixed", "fixed"), ["R_B", "R_B"], "list each once"),
    ],
)
def test_faults_in_the_list_have_its_line(problem, listed, words):
    text = "".join(f"{key}: {value}\n" for key, value in (problem | {"redundants": listed}).items())
    with pytest.raises(solutiongen.InputError, match=f":3: .*{words}"):
        solved_text(text)


@pytest.mark.parametrize("listed", [None, ["R_B", "M_B"], ["H_B", "R_B", "M_B"]])
@pytest.mark.parametrize("direction", ["down", "300 deg"])
def test_a_second_sideways_reaction_is_set_aside(listed, direction):
    problem = beam("fixed", "fixed", loads=[{"member": "AB", "point": 16, "direction": direction}])
    solution = solved_text(problem | ({"redundants": listed} if listed else {}), "force")
    result, across = solution.to_dict(), 16 if direction == "down" else 8 * 3**0.5
    assert calculate(result["end_moments"]["BA"]["worked"]) == pytest.approx(across * 6 / 8, rel=0.005)
    assert "set aside" in solution.to_tex()
    assert len(redundants_in(solution)) == 2


def test_a_movement_is_by_a_unit_load_on_the_released_structure():
    """A propped cantilever in letters: 3wL/8 at the prop, which turns by wL³/48EI."""
    problem = {"symbols": ["w", "L"], "beam": {"spans": ["L"], "supports": ["fixed", "roller"]}}
    result = result_of(problem | {"loads": [{"udl": "w"}], "find": ["R_B", "theta_B"]}, "force")
    letters = {"w": 5, "L": 2, "EI": 3}
    assert calculate(result["reactions"]["B"]["y"]["worked"], letters) == 3 * 5 * 2 / 8
    assert calculate(result["joints"]["B"]["rotation"]["worked"], letters) == pytest.approx(-5 * 8 / 48 / 3)
    assert slips_in(result["steps"], letters) == []


def test_three_bars_in_letters_with_an_irrational_length():
    """The middle bar takes P/(1 + 2cos³45°)."""
    problem = {
        "symbols": ["P", "L"],
        "joints": {"A": ["-L", "L"], "B": [0, "L"], "C": ["L", "L"], "D": [0, 0]},
        "bars": ["AD", "BD", "CD"],
        "supports": dict.fromkeys("ABC", "pin"),
        "loads": [{"joint": "D", "point": "P"}],
    }
    result = result_of(problem)
    assert calculate(result["bar_forces"]["BD"]["worked"], {"P": 1}) == pytest.approx(
        1 / (1 + 0.5**0.5), rel=0.002
    )
    assert slips_in(result["steps"]) == []


def test_the_sketch_shows_how_the_released_structure_really_moves():
    """The cantilever's tip drops by wL⁴/8EI under the load, and rises by L³/3EI under a unit force."""
    problem = solutiongen.loads(json.dumps(beam("fixed", "roller") | {"EI": 1000, "method": "force"}))
    figures = (step.illustration for step in working_of(problem._model).steps if isinstance(step, Figure))
    sketch = next(figure for figure in figures if isinstance(figure, ReleaseMovements))
    tips = [line[-1] for shape in sketch.shapes for line in shape.values()]
    assert tips == pytest.approx([-12 * 6**4 / 8000 * 1j, 6**3 / 3000 * 1j], rel=0.01)


def test_a_braced_rigid_frame_releases_an_axial_force_only_if_it_stretches():
    frame = {
        **PANEL,
        "members": PANEL["bars"],
        "loads": [{"member": "BC", "udl": 5}],
        "find": ["M_BC", "R_D"],
    }
    del frame["bars"]
    for stiffness, cuts in (({}, 0), ({"EI": 9000, "EA": 80000}, 1)):
        solution = solved_text(frame | stiffness, "force")
        letters = [letter for letter, _ in redundants_in(solution)]
        assert (letters.count("M"), letters.count("N")) == (8, cuts)
        assert too_far(solution.to_dict()) == []


def test_only_what_is_asked_is_worked():
    latex = solved_text(beam("fixed", "roller") | {"find": ["R_B"]}, "force").to_tex()
    assert "Compatibility" in latex
    assert "Superposition" not in latex


def _indeterminate(problem):
    return len(problem["bars"]) > 2 * len(problem["joints"]) - 3


@pytest.mark.parametrize("truss", list(filter(_indeterminate, stable(random_truss, 14)))[:5])
def test_random_trusses_against_pynite(truss):
    result = result_of(truss)
    assert result["method"] == "force"
    bars, reactions, _ = stretching_results(truss)
    floor = max(map(abs, [*bars.values(), *(r[axis] for r in reactions.values() for axis in "xy")])) / 5000
    for bar, force in bars.items():
        assert calculate(result["bar_forces"][bar]["worked"]) == pytest.approx(force, rel=0.005, abs=floor)
    assert slips_in(result["steps"]) == []


@pytest.mark.parametrize(
    ("seed", "problem"), list(enumerate(stable(random_beam, 10) + stable(on_unusual_supports, 6)))
)
def test_random_structures_check_line_by_line(seed, problem):
    try:
        result = result_of(problem | {"style": random_style(random.Random(seed))}, "force")
    except solutiongen.InputError:
        result = result_of(problem, "statics")
    assert too_far(result) == slips_in(result["steps"]) == []
