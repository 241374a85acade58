"""What is asked and accepted. The answers are a handbook's."""

from decimal import Decimal

import pytest

from tests.support.importers import words

PROPPED = "beam: {spans: [8], supports: [fixed, roller]}\nloads: [{member: AB, udl: 10}]\n"
FIXED = "beam: {spans: [6], supports: [fixed, fixed]}\nloads: [{member: AB, udl: 10}]\n"
TWO_SPANS = "beam: {spans: [6, 6], supports: [fixed, roller, fixed]}\nloads: [{member: AB, udl: 12}]\n"


def shown(rows):
    return {name: (float(gap.shown), after) for name, (gap, after) in rows.items()}


def test_each_asked_number_has_a_blank_with_its_unit_and_sign(lecturer):
    assert shown(lecturer.sets(PROPPED).rows()) == {
        "M_AB": (-80, "kN·m (clockwise positive)"),  # wL²/8
        "R_A": (50, "kN (upward positive)"),
        "M_A": (-80, "kN·m (clockwise positive)"),
        "R_B": (30, "kN (upward positive)"),
        "M_peak in AB": (45, "kN·m (sagging positive)"),  # 9wL²/128
        "Position of M_peak in AB": (5, "m from A"),
    }
    assert "marks are for diagrams" in lecturer.result.stdout


def test_the_words_and_the_numbers_follow_the_signs_of_the_course(lecturer):
    rows = lecturer.sets(PROPPED).rows("--set", "end_moments=anticlockwise", "--set", "bending=hogging")
    assert shown(rows)["M_AB"] == (80, "kN·m (anticlockwise positive)")
    assert shown(rows)["M_peak in AB"] == (-45, "kN·m (hogging positive)")


def test_a_member_drawn_leftward_is_not_called_sagging_positive(lecturer):
    problem = """
joints: {A: [8, 0], B: [0, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads: [{member: AB, udl: 10}]
find: [peaks]
"""
    value, hint = shown(lecturer.sets(problem).rows())["M_peak in AB"]
    assert (value, hint) == (-80, "kN·m (positive if it stretches the right-hand side, going from A to B)")


def test_a_section_is_given_and_its_movements_are_over_ei(lecturer):
    problem = """
beam: {spans: [3], supports: [fixed, free]}
loads: [{joint: B, point: 10}]
sections: [{member: AB, at: 3}]
find: [sections, v_B]
"""
    rows = shown(lecturer.sets(problem).rows())
    assert rows["v_B"] == (-90, "/EI (upward positive; in kN and m)")  # PL³/3
    assert rows["δ in AB, at 3 m from A"] == (90, "/EI (downward positive; in kN and m)")
    assert rows["θ in AB, at 3 m from A"] == (45, "/EI (clockwise positive; in kN and m)")
    assert rows["V in AB, at 3 m from A"][0] == 10
    assert rows["V in AB, at 3 m from A"][1].endswith("clockwise; just inside the member)")
    assert not [name for name in rows if name.startswith("Position")]


def test_influence_lines(lecturer):
    problem = "beam: {spans: [10, 3], supports: [pin, roller, free]}\ninfluence: {of: [R_A]}\n"
    rows = shown(lecturer.sets(problem).rows())
    assert rows["y_min of R_A"] == (-0.3, "(upward positive)")
    assert rows["Position of the unit load for y_min of R_A"] == (13, "m from A")


def test_the_peak_of_a_curved_influence_line(lecturer):
    rows = shown(
        lecturer.sets("beam: {spans: [8], supports: [fixed, roller]}\ninfluence: {of: [M_AB]}").rows()
    )
    assert rows["y_min of M_AB"] == (-1.54, "m (clockwise positive)")  # L/3√3
    assert rows["Position of the unit load for y_min of M_AB"][0] == 3.381  # L(1 - 1/√3)


@pytest.mark.parametrize(
    ("more", "inside", "outside"), [("", "30.29", "30.31"), ("tolerance: 5%", "28.51", "28.49")]
)
def test_the_tolerance_of_the_set(lecturer, more, inside, outside):
    ((gap, _),) = lecturer.sets(PROPPED + "find: [R_B]", more=more).rows().values()
    assert (gap.match(inside).credit, gap.match(outside).credit) == (1, 0)
    ((item,),) = (group.items for group in lecturer.canvas().groups)
    assert (item.accepts(inside), item.accepts(outside)) == (True, False)
    assert f"within {'5' if more else '1'} %" in words(item.text)


def test_a_small_answer_is_judged_by_its_own_size(lecturer):
    problem = "beam: {spans: [10], supports: [pin, roller]}\nfind: [R_A, R_B]\n"
    gap, _ = lecturer.sets(problem + "loads: [{member: AB, point: 2, at: 0.001}]").rows()["R_B"]
    assert [gap.match(typed).credit for typed in ("0.0002", "0", "0.00021")] == [1, 0, 0]


def test_a_rough_key_passes_and_does_not_widen_the_other_side(lecturer):
    problem = "beam: {spans: [6, 6, 6], supports: [fixed, roller, roller, fixed]}\n"
    problem += "loads: [{member: AB, udl: 12}]\nfind: [M_BA]\nstyle: {cycles: 1}\n"
    ((gap, _),) = lecturer.sets(problem).rows().values()
    assert float(gap.shown) == 16.8  # 7wL²/180, where one balance gives 18
    assert [gap.match(typed).credit for typed in ("16.8", "18", "16.7", "16.4", "18.2")] == [1, 1, 1, 0, 0]


def test_slips_and_the_opposite_sign_are_named_and_earn_nothing(lecturer):
    gap, _ = lecturer.sets(TWO_SPANS + "find: [M_AB]").rows()["M_AB"]
    assert float(gap.shown) == -45  # the fixed-end moment is -36, and -9 is carried over
    assert (gap.match(-36).credit, gap.match(45).credit) == (0, 0)
    assert "No carry-over" in gap.match(-36).feedback
    assert "not the sign" in gap.match(45).feedback
    assert not gap.match(-60).feedback
    ((item,),) = (group.items for group in lecturer.canvas().groups)
    assert [item.accepts(typed) for typed in (-45, -36, 45)] == [True, False, False]
    assert "about −36? You may have made this slip: No carry-over" in words(
        item.feedback["general_incorrect_fb"]
    )


def test_parts_keep_their_marks(lecturer):
    parts = "parts:\n  - {find: [reactions], marks: 6}\n  - {find: [M_AB], marks: 4}\n"
    (question,) = lecturer.sets(PROPPED + parts).moodle()
    weights = {name: gap.weight for name, (gap, _) in question.rows().items()}
    assert weights == {"R_A": 2, "M_A": 2, "R_B": 2, "M_AB": 4}
    assert "(a) Reactions" in words(question.text)
    assert "(b) End moments" in words(question.text)
    assert [group.points for group in lecturer.canvas().groups] == [2, 2, 2, 4]
    assert [(g.points, len(g.items)) for g in lecturer.canvas("--one-number").groups] == [(6, 3), (4, 1)]


def test_marks_that_are_not_whole_keep_their_proportions(lecturer):
    parts = "parts:\n  - {find: [reactions], marks: 1}\n  - {find: [M_AB], marks: 1.5}\n"
    (question,) = lecturer.sets(PROPPED + parts, "marks: 2.5").moodle()
    assert [gap.weight for gap in question.gaps] == [2, 2, 2, 9]
    assert "out of 2.5" in lecturer.result.stdout
    assert sum(group.points for group in lecturer.canvas().groups) == Decimal("2.5")


@pytest.mark.parametrize(
    ("supports", "stable", "degree"), [("fixed, fixed", "yes", 3), ("pin, free", "no", -1)]
)
def test_a_classification_looks_the_same_whatever_its_answer(lecturer, supports, stable, degree):
    problem = f"beam: {{spans: [6], supports: [{supports}]}}\nfind: [classification]\n"
    (word, _), (count, hint) = lecturer.sets(problem).rows().values()
    assert [one.answer for one in word.alternatives] == ["yes", "no"]
    assert (word.shown, word.weight, count.weight) == (stable, 5, 5)
    assert [count.match(typed).credit for typed in (degree, degree + 0.01, degree + 1)] == [1, 0, 0]
    assert "−1 if it is not stable" in hint
    (choice,), (number,) = (group.items for group in lecturer.canvas().groups)
    assert (choice.kind, choice.right, number.right) == ("multiple_choice_question", [stable], [(degree, 0)])


def test_an_answer_in_letters_is_asked_as_its_coefficient(lecturer):
    problem = (
        "symbols: [w, L]\nbeam: {spans: [L], supports: [fixed, roller]}\nloads: [{member: AB, udl: w}]\n"
    )
    rows = lecturer.sets(problem + "find: [M_AB, M_BA, R_B, theta_B]").rows()
    assert {name: (value, after.split()[0]) for name, (value, after) in shown(rows).items()} == {
        "M_AB": (-0.125, "×wL^2"),
        "M_BA": (0, "×wL^2"),
        "R_B": (0.375, "×wL"),
        "θ_B": (-0.02083, "×wL^3/EI"),
    }
    assert [rows["R_B"][0].match(typed).credit for typed in ("0.378", "0.38")] == [1, 0]


def test_a_sum_in_letters_is_left_out_or_refused(lecturer):
    problem = "symbols: [w, P, L]\nbeam: {spans: [L], supports: [fixed, free]}\n"
    problem += "loads: [{member: AB, udl: w}, {joint: A, point: P}]\n"
    assert list(lecturer.sets(problem + "find: [R_A, M_A]").rows()) == ["M_A"]
    assert "no blank for R_A" in lecturer.result.stderr
    refusal = lecturer.sets(problem + "find: [R_A]").run("canvas", status=2).stderr
    assert "quiz.yaml:4: " in refusal
    assert "sums in letters" in refusal
    assert not list(lecturer.out.glob("*.zip"))


def test_a_problem_that_asks_only_for_drawings_is_refused(lecturer):
    assert "add one to `find`" in lecturer.sets(FIXED + "find: [diagrams]").run("moodle", status=2).stderr
    assert not lecturer.out.exists()


def test_a_peak_that_is_flat_has_no_one_position(lecturer):
    problem = "beam: {spans: [9], supports: [pin, roller]}\nfind: [peaks]\n"
    problem += "loads: [{member: AB, point: 10, at: 3}, {member: AB, point: 10, at: 6}]\n"
    assert shown(lecturer.sets(problem).rows()) == {"M_peak in AB": (30, "kN·m (sagging positive)")}
