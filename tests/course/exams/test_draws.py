import hashlib

import pytest

from solutiongen.course.assignment import read_assignment
from solutiongen.course.exams.exam import numbered_students
from solutiongen.course.exams.planning import plan_exam
from solutiongen.course.file_names import safe_name
from solutiongen.model.faults import InputError

TWO_SPANS = """\
parameters: {%s}
beam: {spans: [6, L], supports: [fixed, roller, fixed]}
loads: [{member: AB, udl: 10}, {member: BC, udl: w}]
"""
PORTAL = """\
parameters: {%s}
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{member: BC, point: P, at: a}]
"""


def draws(desk, count, problem=None, seed="s", order=1):
    if problem:
        desk.write("beam.yaml", problem)
    students = numbered_students(count)[::order]
    record = plan_exam(read_assignment(desk.folder / "quiz.yaml"), students, seed, None, None, False).record
    return {key: paper.questions["beam"].values for key, paper in record.students.items()}


def shortage(desk, count, problem=None):
    with pytest.raises(InputError) as caught:
        draws(desk, count, problem)
    return str(caught.value)


def test_a_draw_is_a_hash_of_seed_student_problem_attempt_and_parameter(desk):
    def place(name):
        return int(hashlib.sha256(f"s\x00001\x00beam\x000\x00{name}".encode()).hexdigest(), 16)

    expected = {"L": f"{4 + place('L') % 9 / 2:g}", "w": ["10", "12", "15", "18"][place("w") % 4]}
    assert draws(desk, 1) == {"001": expected}


def test_the_seed_matters_and_the_order_of_the_class_does_not(desk):
    assert draws(desk, 20) == draws(desk, 20, order=-1) != draws(desk, 20, seed="t")


def test_every_last_variant_is_found(desk):
    assert len({tuple(values.values()) for values in draws(desk, 36).values()}) == 36
    assert "only 36 distinct variants from their 36 combinations, and the class needs 37" in shortage(
        desk, 37
    )


def test_the_condition_that_rejects_most_is_named(desk):
    desk.edit("beam.yaml", "loads:", "require:\n  - w < 18\n  - L <= 5\nloads:")
    message = shortage(desk, 10)
    assert "beam.yaml:11: the parameters give only 9 distinct variants" in message
    assert "`L <= 5` rejects most (18)" in message


def test_conditions_on_results_are_clockwise_whatever_the_style(desk):
    problem = TWO_SPANS % "L: [6, 7, 8], w: [5]" + "require: [M_BA > 26]\nstyle: {end_moments: anticlockwise}"
    # With 30 from AB and F from BC, M_BA = 30 - (30 - F) L/(6 + L): 22.5, 24.8 and 28.1.
    assert draws(desk, 1, problem) == {"001": {"L": "8", "w": "5"}}


def test_a_hopeless_condition_over_huge_ranges_gives_up(desk):
    problem = TWO_SPANS % "L: {from: 1, to: 99999}, w: {from: 1, to: 99999}" + "require: [L < 0]"
    assert "gave no variant" in shortage(desk, 3, problem)


def test_invalid_draws_are_drawn_again(desk):
    problem = PORTAL % "P: [10], a: [1, 2, 7, 8]"
    assert {values["a"] for values in draws(desk, 2, problem).values()} == {"1", "2"}
    assert "beam.yaml:5: " in shortage(desk, 3)


@pytest.mark.parametrize(
    ("problem", "name", "kept", "cause"),
    [
        (TWO_SPANS % "L: [3], w: [20, 40, 60]", "w", {"20", "60"}, "joint B is already in balance"),
        (PORTAL % "P: [10], a: [2, 3, 4]", "a", {"2", "4"}, "the sway at . vanishes"),
        (TWO_SPANS % "L: [3], w: [0, 5, 60]", "w", {"5", "60"}, "load 1 on BC is zero"),
    ],
    ids=["balance", "sway", "load"],
)
def test_a_variant_easier_than_its_siblings_is_drawn_again(desk, problem, name, kept, cause):
    assert {values[name] for values in draws(desk, 2, problem).values()} == kept
    with pytest.raises(InputError, match=cause):
        draws(desk, 3)


def test_a_problem_that_is_always_symmetric_is_set(desk):
    assert len(draws(desk, 3, PORTAL % "P: [10, 20, 30], a: 3")) == 3


def test_numbers_that_change_no_answer_make_no_new_variant(desk):
    message = shortage(desk, 3, TWO_SPANS % "L: [4], w: [5, 6], unused: [1, 2, 3]")
    assert "only 2 distinct variants" in message
    assert "4 only repeat the answers" in message


def test_folder_names_are_safe_and_distinct():
    taken = set()
    ids = ["007", "ab-1", "AB-1", "a/b", "a\\b", "a b", "..", "../x", "nul", "COM1.txt", "é", "学", "x."]
    for key in ids:
        name = safe_name(key, taken)
        assert (name == key) == (key in ("007", "ab-1"))
        assert name.isascii()
        assert name.replace("-", "").isalnum()
        taken.add(name.lower())
    assert len(taken) == len(ids)


def test_a_load_placed_by_distance_may_be_drawn_in_any_span_but_not_on_a_support(desk):
    problem = "parameters: {a: {from: 4, to: 8}}\nbeam: {spans: [6, 5], supports: [fixed, roller, pin]}\n"
    drawn = draws(desk, 4, problem + "loads: [{point: 9, at: a}, {udl: 2, from: a, to: a + 1}]")
    assert sorted(values["a"] for values in drawn.values()) == ["4", "5", "7", "8"]


def test_drawn_supports_keep_one_layout_of_joints(desk):
    problem = "parameters: {a: {from: 7, to: 11}}\nbeam: {length: 10, supports: {0: fixed, a: roller}}\n"
    drawn = draws(desk, 3, problem + "loads: [{udl: 2}]")
    assert sorted(values["a"] for values in drawn.values()) == ["7", "8", "9"]
