"""Structures that take the less trodden paths, with answers from statics or the handbook."""

import math

import pytest

from solutiongen import InputError
from tests.support.calculator import calculate, slips_in
from tests.support.cases import look_up, result_of, solved_text
from tests.support.pages import overfull_boxes

STIFF = "E: 200 GPa\nI: 80e6 mm^4\n"
STRUCTURES = {
    "tied three-hinged arch": (
        "joints: {A: [0, 0], B: [4, 3], C: [8, 0]}\nmembers: [AB, BC, AC]\nsupports: {A: pin, C: roller}\n"
        "hinges: [A, B, C]\nloads: [{joint: B, point: 12}, {member: AC, udl: 1}]\n"
        "sections: [{member: AC, at: 4}]",
        {"reactions.A.y": 10, "members.AC.max_moment.value": 8, "sections.0.deflection": 5 * 8**4 / 384},
    ),
    "truss with no joint to start from": (
        "joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\nmembers: [AB, BC, CD, AD, AC, BD]\n"
        "supports: {A: pin, D: roller}\n"
        "loads: [{joint: B, point: 8, direction: right}, {member: BC, udl: 2}]",
        {"reactions.A.x": -8, "reactions.A.y": -2, "reactions.D.y": 10},
    ),
    "bent cantilever": (
        "joints: {A: [0, 0], B: [0, 3], C: [2, 3]}\nmembers: [AB, BC]\nsupports: {A: fixed}\n"
        "loads: [{joint: C, point: 6}]\nsections: [{member: BC, at: 2}]",
        {"reactions.A.moment": -12, "sections.0.deflection": 6 * 8 / 3 + 12 * 3 * 2},
    ),
    "beam on two springs": (
        "beam: {spans: [4], supports: [{spring: 1000}, {spring: 2000}]}\nloads: [{member: AB, udl: 5}]\n"
        "sections: [{member: AB, at: 2}]\n" + STIFF,
        {"reactions.A.y": 10, "sections.0.deflection": 0.0075 + 5 * 5 * 4**4 / 384 / 16000},
    ),
    "settlement of a simple span": (
        "beam: {spans: [5], supports: [pin, roller]}\nloads: [{joint: B, settlement: 10 mm}]\n" + STIFF,
        {"end_moments.AB": 0, "joints.A.rotation": 0.002},
    ),
    "settlement with no value for EI": (
        "beam: {spans: [5, 5], supports: [fixed, roller, fixed]}\nloads: [{joint: B, settlement: 10 mm}]",
        {"end_moments.AB": -6 * 0.01 / 25},
    ),
    "hinge over a support": (
        "beam: {spans: [4, 6], supports: [fixed, roller, fixed]}\nhinges: [B]\n"
        "loads: [{member: AB, udl: 3}, {member: BC, udl: 2}]",
        {"end_moments.AB": -6, "end_moments.CB": 9},
    ),
    "curved load with no resultant": (
        "beam: {spans: [3], supports: [pin, roller]}\nloads: [{member: AB, distributed: x^2 - 3}]",
        {"reactions.B.y": 2.25, "reactions.A.y": -2.25},
    ),
    "joints at thirty degrees": (
        "joints: {A: [0, 0], B: [2*sqrt(3), 2], C: [6*cos(30 deg), 6*sin(30 deg)]}\nmembers: [AB, BC]\n"
        "supports: {A: fixed, C: fixed}\nloads: [{joint: B, point: 9, direction: 300 deg}]",
        {"end_moments.AB": -9 * 4 * 2**2 / 6**2},
    ),
    "rafter in letters": (
        "joints: {A: [0, 0], B: [L, h]}\nmembers: [AB]\nsupports: {A: fixed, B: fixed}\nsymbols: [w, L, h]\n"
        "loads: [{member: AB, udl: w, direction: normal}]",
        {"end_moments.AB": -(3**2 + 2**2) * 5 / 12},
    ),
    "rafter in letters at thirty degrees": (
        "joints: {A: [0, 0], B: [L*cos(30 deg), L*sin(30 deg)]}\nmembers: [AB]\n"
        "supports: {A: pin, B: roller}\n"
        "symbols: [w, L]\nloads: [{member: AB, udl: w}]",
        {"reactions.B.y": 7.5, "members.AB.max_moment.value": 5 * 9 / 8 * math.sqrt(3) / 2},
    ),
    "portal swaying in letters": (
        "joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}\nmembers: [AB, BC, CD]\nsymbols: [w, L]\n"
        "supports: {A: fixed, D: fixed}\n"
        "loads: [{joint: B, point: w*L, direction: right}, {member: BC, udl: w}]",
        {"end_moments.AB": (1 / 36 - 2 / 7) * 5 * 9},
    ),
    "leg at 45 degrees in letters": (
        "joints: {A: [0, 0], B: [L, L], C: [2L, L]}\nmembers: [AB, BC]\nsupports: {A: fixed, C: fixed}\n"
        "symbols: [w, L]\nloads: [{member: BC, udl: w}]",
        {"end_moments.BA": 5 * 9 / 12 / (1 + math.sqrt(2))},
    ),
    "leg of any slope in letters": (
        "joints: {A: [0, 0], B: [L, h], C: [2L, h]}\nmembers: [AB, BC]\nsupports: {A: fixed, C: pin}\n"
        "symbols: [w, L, h]\nloads: [{member: BC, udl: w}]",
        {"end_moments.BA": 5 * 9 / 8 * 4 / (4 + math.sqrt(13))},
    ),
    "spring with no value for EI": (
        "beam: {spans: [2], supports: [fixed, {spring: 3}]}\nloads: [{member: AB, udl: 5}]",
        {"reactions.B.y": 3 * 3 * 5 * 2**4 / (8 * (3 * 2**3 + 3))},
    ),
    "forty point loads": (
        "beam: {spans: [41], supports: [fixed, fixed]}\nloads:\n"
        + "".join(f"  - {{member: AB, point: 1, at: {n}}}\n" for n in range(1, 41)),
        {"end_moments.AB": -(41**2 - 1) / 12},
    ),
    "huge numbers": (
        "beam: {spans: [4e4, 6e4], supports: [pin, roller, roller]}\nunits: {force: N, length: mm}\n"
        "loads: [{member: AB, udl: 900}, {member: BC, udl: 900}]",
        {"end_moments.BA": 900 * (4e4**3 + 6e4**3) / (8 * 1e5)},
    ),
}
LETTERS = {"EI": 1, "w": 5, "L": 3, "h": 2}


@pytest.mark.parametrize("name", STRUCTURES)
def test_every_method_gives_the_known_answer(name):
    text, answers = STRUCTURES[name]
    solution = solved_text(text, "all")
    for result in solution.to_dict()["methods"].values():
        for path, value in answers.items():
            quantity = look_up(result, path)
            assert calculate(quantity["exact"], LETTERS) == pytest.approx(value), path
            if quantity["worked"] is not None:
                assert calculate(quantity["worked"], LETTERS) == pytest.approx(value, rel=0.005, abs=1e-3), (
                    path
                )
        assert slips_in(result["steps"], LETTERS) == []
    assert overfull_boxes(solution.to_tex()) == []


def test_springs_at_both_ends_of_a_column_share_by_their_stiffness():
    text = (
        "joints: {A: [0, 0], B: [0, 3], C: [4, 3]}\nmembers: [AB, BC]\nloads: [{joint: B, point: 8}]\n"
        "supports: {A: {type: side-roller, spring: 1000}, B: {spring: 3000}, C: pin}\n" + STIFF
    )
    for result in result_of(text, "all")["methods"].values():
        foot, head = (float(result["reactions"][joint]["y"]["worked"]) for joint in "AB")
        assert head == pytest.approx(3 * foot, abs=0.02)


def test_a_root_of_two_leaves_no_letter_in_the_factors():
    assert result_of(STRUCTURES["leg at 45 degrees in letters"][0])["method"] == "moment-distribution"


def test_a_root_stays_below_the_line_where_that_avoids_a_false_pole():
    # Rationalised, the answer would divide by 9(L² + h²) - 16L², which is zero here.
    exact = result_of(STRUCTURES["leg of any slope in letters"][0])["end_moments"]["BA"]["exact"]
    assert calculate(exact, {"w": 1, "L": 3, "h": math.sqrt(7)}) == pytest.approx(9 / 16)


def test_a_level_slope_prints_as_zero():
    text = (
        "beam: {spans: [7], supports: [pin, roller]}\nloads: [{member: AB, udl: 2.3}]\n"
        "sections: [{member: AB, at: 3.5}]\n" + STIFF
    )
    assert float(result_of(text)["sections"][0]["slope"]["worked"]) == 0


def test_algebra_too_long_to_print_is_refused(monkeypatch):
    monkeypatch.setattr("solutiongen.model.letters._MOST_WORK", 2000)
    with pytest.raises(InputError, match=":4: in these letters the working grows too long"):
        solved_text(STRUCTURES["leg of any slope in letters"][0])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\nmembers: [AB, BC, CD]\n"
            "supports: {A: pin, D: pin}\nhinges: [B, C]\nloads: [{member: BC, udl: 1}]",
            ":4: this is a mechanism: joints B, C can move.*remove a hinge",
        ),
        (
            "beam: {spans: [4], supports: [roller, roller]}\nloads: [{joint: B, point: 1, direction: left}]",
            "mechanism.*make one support a pin",
        ),
        (
            STIFF
            + "beam: {spans: [4], supports: [pin, pin]}\nloads: [{member: AB, temperature: 20, alpha: 1e-5}]",
            ":4: members that cannot stretch are unable to follow the change in length of AB",
        ),
    ],
)
def test_what_cannot_be_solved_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        solved_text(text)
