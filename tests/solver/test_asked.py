"""`find` and `parts`, from the file to the marks."""

import random
import re

import pytest

import solutiongen
from solutiongen.course.assignment import read_assignment
from solutiongen.course.marking.scheme import marking_scheme
from solutiongen.solver.solution import printed_steps
from solutiongen.solver.solve import solve_each
from tests.support.accuracy import quantities, too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import look_up, result_of, solved_text
from tests.support.random_problems import random_beam, random_frame, random_style, stable

PROPPED = """
beam: {spans: [6], supports: [fixed, roller]}
loads: [{member: AB, udl: 10}]
"""
KNEE = """
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: [AB, BC]
supports: {A: fixed, C: pin}
loads: [{member: BC, udl: 18}]
method: slope-deflection
parts:
  - {find: [theta_B], marks: 8}
  - {find: [end moments], marks: 6, text: Hence find the end moments.}
  - {find: [reactions, diagrams], marks: 6}
"""


def headings(result):
    return [step["topic"] for step in result["steps"] if step["kind"] == "heading" and step["level"] == 1]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "three-moment"])
def test_one_reaction_is_all_that_is_worked(method):
    solution = solved_text(PROPPED + "find: [R_B]", method)
    result = solution.to_dict()
    assert calculate(result["reactions"]["B"]["y"]["worked"]) == 3 * 10 * 6 / 8
    assert result["reactions"]["A"]["y"]["worked"] is None
    assert result["members"]["AB"]["max_moment"]["value"]["worked"] is None
    assert headings(result)[-2:] == ["reactions", "answers"]
    assert "diagram" not in solution.to_tex().partition(r"\begin{document}")[2].partition("Signs")[0]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "three-moment"])
def test_a_rotation_is_worked_by_any_method(method):
    worked = result_of(PROPPED + "find: [theta_B]", method)["joints"]["B"]["rotation"]["worked"]
    assert calculate(worked, {"EI": 1}) == pytest.approx(-10 * 6**3 / 48, rel=0.005)


def test_a_tip_movement_by_statics_and_mohr():
    cantilever = "beam: {spans: [3], supports: [fixed, free]}\nloads: [{joint: B, point: 8}]\nEI: 9000\n"
    solution = solved_text(cantilever + "find: v_B")
    assert calculate(solution.to_dict()["joints"]["B"]["y"]["worked"]) == pytest.approx(-8 * 27 / (3 * 9000))


def test_slope_deflection_stops_at_the_rotation():
    result = result_of(KNEE.partition("parts")[0] + "find: [theta_B]")
    assert result["end_moments"]["AB"]["worked"] is None
    assert calculate(result["joints"]["B"]["rotation"]["worked"], {"EI": 1}) == pytest.approx(54, rel=0.005)


@pytest.mark.parametrize("number", range(24))
def test_any_named_answer_is_right_by_its_own_size(number):
    rng = random.Random(number)
    problem = stable(random_frame if number % 2 else random_beam, 12)[number // 2]
    problem = {**problem, "sections": [], "style": random_style(rng)}
    names = {}
    for path, _ in quantities(result_of(problem, "slope-deflection")):
        group, name, *part = path.split(".")
        letters = {
            "end_moments": "M",
            "axial_forces": "N",
            "reactions": {"x": "H", "y": "R", "moment": "M"}.get((part and part[0]) or ""),
            "joints": {"x": "u", "y": "v", "rotation": "theta"}.get((part and part[0]) or ""),
        }
        if group in letters:
            names[f"{letters[group]}_{name}"] = path
    chosen = rng.sample(sorted(names), rng.choice([1, 1, 3]))
    for result in result_of({**problem, "find": chosen}, "all")["methods"].values():
        paths = [names[name] for name in chosen]
        assert all(look_up(result, path)["worked"] is not None for path in paths)
        assert too_far(result, named=paths) == []
        assert slips_in(result["steps"]) == []


@pytest.mark.parametrize(
    ("total", "expected"), [("", [8, 6, 6]), (", marks: 10", [4, 3, 3]), (", marks: 25", [10, 7.5, 7.5])]
)
def test_parts_keep_their_marks(tmp_path, total, expected):
    (tmp_path / "knee.yaml").write_text(KNEE)
    (tmp_path / "set.yaml").write_text(f"problems: [{{file: knee.yaml{total}}}]")
    (question,) = read_assignment(tmp_path / "set.yaml").questions
    assert question.marks == sum(expected)
    solutions = solve_each(question.build())
    steps = printed_steps(solutions)
    scheme = marking_scheme(steps, question.marks, solutions[0].problem.parts)
    assert [sum(m for place, m in scheme.items() if steps[place].parts == (p,)) for p in "abc"] == expected


def test_the_statement_lists_the_parts():
    tex = solved_text(KNEE).to_tex()
    assert re.search(
        r"\(a\).*Find the rotation.*8. marks.*\(b\).*Hence find.*\(c\).*and draw", tex, re.DOTALL
    )


def test_all_works_the_reactions_and_diagrams_once():
    tex = solved_text(PROPPED, "all").to_tex()
    assert len(re.findall(r"sgsection\{\d+\}\{[^}]*[Rr]eactions", tex)) == 1


@pytest.mark.parametrize(
    ("asking", "mend"),
    [
        ("find: [delta_B]", "`v_B`"),
        ("find: [H_B]", "nothing holds B sideways; use H_A"),
        ("find: [M_B]", "`M_BA`"),
        ("find: [R_Z]", "use R_A or R_B"),
        ("find: [reactons]", "did you mean `reactions`"),
        ("find: [bar forces]", "`N_AB`"),
        ("find: [sections]", "no sections are listed"),
        ("parts: [{marks: 3}]", "has no `find`"),
        ("parts: [{find: R_B, marks: 3}, {find: R_A}]", "to every part"),
        ("find: R_A\nparts: [{find: R_B}]", "move `find` into a part"),
    ],
)
def test_what_cannot_be_asked_is_refused_with_a_mend(asking, mend):
    with pytest.raises(solutiongen.InputError, match=re.escape(mend)) as caught:
        solutiongen.loads(PROPPED + asking)
    assert caught.value.faults[0].line == 4


@pytest.mark.parametrize("method", ["moment-distribution", "three-moment", "slope-deflection"])
@pytest.mark.parametrize(
    "finds",
    [
        ["[M_AB, R_C, theta_B]", "[diagrams]"],
        ["[theta_C]", "[reactions]", "[diagrams]"],
        ["[reactions]", "[sections]", "[peaks]"],
    ],
)
def test_the_working_follows_the_order_of_the_parts(method, finds):
    beam = (
        "beam: {spans: [4, 6], supports: [fixed, roller, roller]}\nloads: [{udl: 9}]\nsections: [{at: 7}]\n"
    )
    parts = ", ".join(f"{{find: {find}}}" for find in finds)
    solution = solved_text(f"{beam}parts: [{parts}]", method)
    assert re.findall(r"sgchapter\{Part \((\w)\)", solution.to_tex()) == list("abc"[: len(finds)])
    assert too_far(solution.to_dict()) == []
