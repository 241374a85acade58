"""Influence lines: the reference cases, PyCBA, closed forms, and the page."""

import re
from fractions import Fraction

import pytest

import solutiongen
from tests.support import random_influence
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import ROOT, cases, look_up, result_of, solved, solved_text, truth_of
from tests.support.pages import overfull_boxes

SPAN = "beam: {spans: [10], supports: [pin, roller]}\n"
TWO_SPANS = "beam: {spans: [6, 4], supports: [pin, roller, roller]}\n"


def assert_checks(result, letters=None):
    assert slips_in(result["steps"], letters) == []
    for line in result["influence"]:
        assert all(ordinate["worked"] is not None for ordinate in line["ordinates"])
        assert too_far({"ordinates": line["ordinates"]}, letters) == []
        worst = {key: line[key] for key in ("largest", "least") if key in line}
        assert too_far(worst, letters, named=worst) == []


def values(line):
    return [ordinate["value"] for ordinate in line["ordinates"]]


def solvable(generator, count, **options):
    found = 0
    for seed in range(1000):
        problem = generator(seed, **options)
        try:
            yield problem, result_of(problem)
        except solutiongen.InputError as error:
            if not re.search("mechanism|runs through|indeterminate", str(error)):
                raise
        else:
            if (found := found + 1) == count:
                return
    raise AssertionError("too few are solvable")


@pytest.mark.parametrize("name", cases("influence"))
@pytest.mark.parametrize("style", [{}, {"end_moments": "anticlockwise", "bending": "hogging"}])
def test_reference_cases(name, style):
    result = solved(name, **style).to_dict()
    assert result["method"] == "influence-lines"
    for path, expected in truth_of(name)["expect"].items():
        assert look_up(result, path)["value"] == pytest.approx(expected, abs=1e-8), path
    assert_checks(result)


def by_pycba(beam, place):
    """Each reaction under a unit load there, up and clockwise."""
    import pycba

    held = [(kind != "free", kind == "fixed") for kind in beam["supports"]]
    span = 0
    while place > beam["spans"][span]:
        place, span = place - beam["spans"][span], span + 1
    rigidities = [2.0 if text.startswith("2") else 1.0 for text in beam["EI"]]
    restraints = [-int(flag) for pair in held for flag in pair]
    analysis = pycba.BeamAnalysis(beam["spans"], rigidities, restraints, [[span + 1, 2, 1, place]])
    analysis.analyze()
    names = [
        f"{k}_{j}"
        for j, pair in zip("ABCDE", held, strict=False)
        for k, on in zip("RM", pair, strict=True)
        if on
    ]
    return {name: r if name[0] == "R" else -r for name, r in zip(names, analysis.beam_results.R, strict=True)}


def from_reactions(beam, reactions, effect, place):
    """At a section, from all that is to its left."""
    if isinstance(effect, str):
        return reactions[effect]
    joints = {name: sum(beam["spans"][:n]) for n, name in enumerate("ABCDE")}
    cut = joints[(effect.get("moment") or effect["shear"])[0]] + effect["at"]
    forces = [(joints[name[2]], size) for name, size in reactions.items() if name[0] == "R"]
    forces = [(x, size) for x, size in [*forces, (place, -1)] if x < cut]
    if "shear" in effect:
        return sum(size for _, size in forces)
    couples = sum(size for name, size in reactions.items() if name[0] == "M" and joints[name[2]] < cut)
    return couples + sum(size * (cut - x) for x, size in forces)


def test_seeded_beams_agree_with_pycba():
    for problem, result in solvable(random_influence.beam, 20, plain=True):
        beam = problem["beam"]
        for step in range(0, len(result["influence"][0]["ordinates"]), 3):
            reactions = by_pycba(beam, step / 2)
            for effect, line in zip(problem["influence"]["of"], result["influence"], strict=True):
                expected = from_reactions(beam, reactions, effect, step / 2)
                assert values(line)[step] == pytest.approx(expected, abs=1e-8), (problem, effect, step)


def test_the_worst_effects_are_those_that_small_steps_come_close_to():
    for problem, _ in solvable(random_influence.beam, 14, plain=True):
        moving, spans = problem["influence"], problem["beam"]["spans"]
        if sum(spans) > 20 or not moving.keys() & {"axles", "udl"}:
            continue
        axles, gaps, udl = moving.get("axles", []), moving.get("spacing", []), moving.get("udl", 0)
        offsets = [round(10 * sum(gaps[:n])) for n in range(len(axles))]
        lines = result_of(problem | {"influence": moving | {"step": 0.1}})["influence"]
        for effect, line in zip(moving["of"], lines, strict=True):
            beyond = dict(enumerate(values(line)))
            before = dict(beyond)
            if "shear" in effect:
                before[round(10 * (sum(spans[: "ABCD".index(effect["shear"][0])]) + effect["at"]))] -= 1
            sums = [
                sum(axle * heights.get(first + way * d, 0) for axle, d in zip(axles, offsets, strict=True))
                for first in range(-150, 350)
                for way in (1, -1)
                for heights in (before, beyond)
            ]
            scale = max(map(abs, beyond.values())) * (sum(axles) + udl * sum(spans))
            for key, pick in (("largest", max), ("least", min)):
                area = sum(pick(beyond[n], 0) + pick(before[n + 1], 0) for n in range(len(beyond) - 1)) / 20
                assert line[key]["value"] == pytest.approx(pick(sums) + udl * area, abs=0.002 * scale + 1e-9)


@pytest.mark.parametrize("generator", [random_influence.beam, random_influence.frame, random_influence.truss])
def test_every_line_of_a_seeded_problem_checks(generator):
    for _, result in solvable(generator, 10):
        assert_checks(result)


def test_the_peak_of_a_curve_is_a_root_and_not_a_step():
    problem = (
        "beam: {spans: [9, 9], supports: [pin, roller, roller]}\ninfluence: {of: [M_B], axles: 100, udl: 8}"
    )
    (line,) = result_of(problem)["influence"]
    assert line["least"]["value"] == pytest.approx(-100 * 9 / (6 * 3**0.5) - 8 * 81 / 8, rel=1e-12)
    assert line["largest"] == {"exact": "0", "value": 0, "worked": "0"}


def test_axles_may_stand_on_both_ends_of_the_path_at_once():
    problem = (
        "beam: {spans: [4], supports: [fixed, free]}\ninfluence: {of: [R_A], axles: [10, 30], spacing: 4}"
    )
    (line,) = result_of(problem)["influence"]
    assert (line["largest"]["value"], line["least"]["value"]) == (40, 0)


def test_a_jump_is_read_just_beyond_it_going_along_the_path():
    asked = "influence: {of: [{shear: AB, at: 5}], step: 5, path: %s}"
    assert values(result_of(SPAN + asked % "[A, B]")["influence"][0]) == [0, 0.5, 0]
    assert values(result_of(SPAN + asked % "[B, A]")["influence"][0]) == [0, -0.5, 0]


def test_a_stringer_passes_over_a_joint():
    (line,) = result_of(TWO_SPANS + "influence: {of: [R_A], path: [A, C], step: 5}")["influence"]
    assert values(line) == [1, 0.5, 0]


@pytest.mark.parametrize(
    ("structure", "asked", "largest", "least"),
    [
        (
            "beam: {spans: [L], supports: [pin, roller]}",
            "of: [{moment: AB, at: L/2}], axles: [P, P], spacing: L/4, udl: w",
            "3*P*L/8 + w*L**2/8",
            "0",
        ),
        (
            "beam: {spans: [L, L], supports: [pin, roller, roller]}",
            "of: [R_A], udl: w",
            "7*w*L/16",
            "-w*L/16",
        ),
        ("beam: {spans: [L], supports: [fixed, fixed]}", "of: [M_A], axles: [P]", "0", "-4*P*L/27"),
        (
            "joints: {A: [0, 0], B: [2L, 0], C: [L, L]}\nbars: [AB, AC, BC]\nsupports: {A: pin, B: roller}",
            "of: [N_AC], path: [A, C, B], axles: [P]",
            "0",
            "-P/sqrt(2)",
        ),
    ],
)
def test_in_letters(structure, asked, largest, least):
    result = result_of(f"symbols: [L, P, w]\n{structure}\ninfluence: {{{asked}}}")
    letters = {"L": 7, "P": 13, "w": Fraction(5, 2)}
    for key, expected in (("largest", largest), ("least", least)):
        assert calculate(result["influence"][0][key]["exact"], letters) == pytest.approx(
            calculate(expected, letters)
        )
    assert_checks(result, letters)


def test_fixed_loads_are_solved_first_and_play_no_part_in_the_lines():
    moving = "influence: {of: [R_B], step: 2, axles: 30}\n"
    alone, loaded = (result_of(TWO_SPANS + moving + loads) for loads in ("", "loads: [{udl: 10}]"))
    assert loaded["influence"] == alone["influence"]
    assert (loaded["method"], loaded["end_moments"]["BA"]["worked"]) == ("moment-distribution", "35.00")
    assert "end_moments" not in alone
    every = solved_text(TWO_SPANS + moving + "loads: [{udl: 10}]", "all")
    assert every.to_tex().count("Breslau") == 1
    assert every.to_dict()["influence"] == alone["influence"]
    assert result_of(TWO_SPANS + moving, "all")["method"] == "influence-lines"


def test_find_stops_the_other_method_early_and_parts_share_out_the_lines():
    problem = TWO_SPANS + "loads: [{udl: 10}]\ninfluence: {of: [R_B], udl: 5}\n"
    result = result_of(problem + "find: [M_BA]")
    assert result["reactions"]["B"]["y"]["worked"] is None
    assert result["influence"][0]["largest"]["worked"] == "32.29"  # half of what the fixed load gives
    tex = solved_text(
        problem + "parts: [{find: M_BA}, {find: influence lines}, {find: moving loads}]"
    ).to_tex()
    assert (
        tex.index("Part (b)") < tex.index("Breslau") < tex.index("Part (c)") < tex.index("The live load goes")
    )


@pytest.mark.parametrize(
    "path", sorted((ROOT / "problems" / "influence-lines").glob("*.yaml")), ids=lambda p: p.stem
)
def test_the_examples_keep_inside_the_margins(path):
    solution = solutiongen.solve(solutiongen.load(path))
    assert overfull_boxes(solution.to_tex()) == []
    assert "Influence line for" in solution.to_html()
