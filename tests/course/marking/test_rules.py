import pytest

from solutiongen.course.assignment import Question
from solutiongen.course.marking.feedback import feedback_entry
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.script import mark_question
from solutiongen.model.values import Rational
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.responses.answers import Response, answer_key
from solutiongen.rendering.templates import templates_in
from tests.course.marking.test_slips import CANTILEVER, OVERHANG, PORTAL, TRUSS, TWO_SPANS
from tests.support.cases import working_of

BEAM = (
    TWO_SPANS
    + "parts: [{find: [end moments], marks: 6}, {find: [reactions], marks: 4}, {find: [diagrams], marks: 5}]"
)
RIGHT = {
    "M_AB": -31.41,
    "M_BA": 27.18,
    "M_BC": -27.18,
    "R_A": 30.71,
    "M_A": -31.41,
    "R_B": 60.09,
    "R_C": 17.21,
}


def marked(text, typed, marks=15):
    question = Question(1, "q", ProblemFile.from_text(text), Rational(marks), None, {}, {}, {})
    guide = MarkingGuide(question, working_of(question.build()))
    cells = {answer_key(1, number.name): str(typed.get(number.name, "")) for number in guide.numbers}
    return mark_question(guide, Response(2, cells))


def rules(question):
    return {number.name: rule.name for number, rule in question.rules.items() if question.typed[number]}


def by_statics(ab, ba):
    """The beam's answers, given its two end moments."""
    left, right = 30 - (ab + ba) / 6, 24 - ba / 4
    return {
        "M_AB": ab,
        "M_BA": ba,
        "M_BC": -ba,
        "R_A": left,
        "M_A": ab,
        "R_B": 108 - left - right,
        "R_C": right,
    }


def test_right_answers_earn_all_but_the_diagrams():
    question = marked(BEAM, RIGHT)
    assert (question.marks, question.out_of, question.by_hand) == (10, 10, {"diagrams": 5})


@pytest.mark.parametrize(("share", "marks"), [(1.009, 10), (0.991, 10), (1.012, 9), (0.988, 9)])
def test_the_tolerance_is_one_percent(share, marks):
    assert marked(BEAM, RIGHT | {"R_C": 17.206 * share}).marks == marks


def test_a_slip_earns_half_and_its_reactions_all():
    question = marked(BEAM, by_statics(-30, 30 - 14 * 8 / 17))
    assert question.marks == 3 + 4
    assert "usual slip (No carry-over): M_AB, M_BA, M_BC [3]" in question.note(templates_in())
    assert feedback_entry(question, templates_in())["slip"]["section"] == "Distribution"


def test_reactions_follow_from_any_end_moments():
    question = marked(BEAM, by_statics(-50, 10))
    assert (question.marks, question.judgement.slip) == (4, None)
    assert marked(BEAM, by_statics(-50, 10) | {"R_C": 20}).marks == 3
    assert "Fixed-end moments" in feedback_entry(question, templates_in())["astray"]["sections"]


def test_a_wrong_reaction_alone_points_to_its_own_step():
    question = marked(BEAM, RIGHT | {"R_B": 50})
    assert feedback_entry(question, templates_in())["astray"]["sections"] == ["Reactions"]


def test_an_unbalanced_joint_is_named():
    assert feedback_entry(marked(BEAM, RIGHT | {"M_BC": -20}), templates_in())["astray"]["joint"] == "B"


@pytest.mark.parametrize("foot", [-6, -8], ids=["from its column", "from the whole frame"])
def test_a_frame_out_of_balance_may_be_finished_either_way(foot):
    moments = {"M_AB": -10, "M_BA": 2, "M_BC": -2, "M_CB": 14, "M_CD": -14, "M_DC": -10}
    found = rules(marked(PORTAL, moments | {"H_A": -2, "H_D": foot, "R_A": 15, "R_D": 21}))
    assert {found[name] for name in ("H_A", "H_D", "R_A", "R_D")} <= {"FOLLOWS", "RIGHT"}


def test_an_overhang_still_carries_its_load():
    assert rules(marked(OVERHANG, {"M_AB": -20, "M_BA": 20, "M_BC": -20, "R_B": 35}))["R_B"] == "FOLLOWS"


@pytest.mark.parametrize(
    ("reversed_names", "named"),
    [
        (("M_AB", "M_BA", "M_BC", "M_A"), "moments anticlockwise positive"),
        (("M_AB", "M_BA", "M_BC"), "end moments anticlockwise positive"),
        (("M_AB", "M_BC"), "end moments as bending moments, hogging positive"),
        (("R_A", "R_B", "R_C"), "reactions downward positive"),
    ],
)
def test_a_convention_kept_throughout_is_named(reversed_names, named):
    question = marked(BEAM, RIGHT | {name: -RIGHT[name] for name in reversed_names})
    assert question.marks == 10
    assert f"opposite sign convention ({named})" in question.note(templates_in())


def test_one_reversed_sign_is_a_mistake():
    question = marked(BEAM, RIGHT | {"M_AB": 31.41})
    assert (rules(question)["M_AB"], question.marks) == ("SIGN", 8)


def test_a_slip_is_seen_through_the_other_convention():
    typed = {name: -size if name[0] == "M" else size for name, size in by_statics(-30, 23.41).items()}
    question = marked(BEAM, typed)
    assert (question.marks, question.judgement.slip.label.topic) == (7, "slip_carry_over")


def test_senses_in_words():
    assert marked(BEAM, RIGHT | {"M_AB": "31.4 hogging", "M_BA": "27.2 cw", "R_A": "30.7 kN up"}).marks == 10
    found = rules(marked(TRUSS, {"N_AD": "25 C", "N_CD": "25 T", "N_BD": "30 up"}))
    assert found == {"N_AD": "RIGHT", "N_CD": "SIGN", "N_BD": "UNREAD"}


@pytest.mark.parametrize(
    ("typed", "rule"),
    [
        ("-21.3", "RIGHT"),
        ("-0.0213 m", "RIGHT"),
        ("21.3 mm down", "RIGHT"),
        ("21.3 mm up", "SIGN"),
        ("21.3", "LONE_SIGN"),
        ("-0.0213", "UNIT"),
        ("-21.3 kN", "UNREAD"),
        ("-213/EI", "UNREAD"),
        ("0", "WRONG"),
    ],
)
def test_a_movement(typed, rule):
    assert rules(marked(CANTILEVER + "EI: 10000", {"v_B": typed})) == {"v_B": rule}


def test_an_unreadable_cell_is_taken_out_of_the_total():
    question = marked(BEAM, RIGHT | {"R_C": "seventeen"})
    assert (question.marks, question.out_of) == (9, 9)


def test_a_zero_has_a_floor():
    assert [rules(marked(TRUSS, {"H_A": typed}))["H_A"] for typed in (0, 0.02, 0.2)] == [
        "RIGHT",
        "RIGHT",
        "WRONG",
    ]


def test_a_classification_is_marked_exactly():
    text = TWO_SPANS + "find: [classification]"
    assert marked(text, {"stable": "Yes", "degree": 2}, 4).marks == 4
    assert marked(text, {"stable": "unstable", "degree": 2.01}, 4).marks == 0


def test_answers_in_letters_are_left_to_the_marker():
    text = (
        "symbols: [w, L]\nbeam: {spans: [L], supports: [fixed, roller]}\nloads: [{udl: w}]\nfind: [reactions]"
    )
    question = marked(text, {"R_B": "3wL/8"})
    assert (question.out_of, question.by_hand, question.unread) == (0, {"answers in letters": 15}, {})


def test_every_number_of_a_part_has_a_share_of_it():
    question = marked(
        TWO_SPANS + "parts: [{find: [end moments, theta_B], marks: 8}, {find: [R_B], marks: 7}]", {}
    )
    worth = {number.name: marks for number, marks in question.guide.worth.each.items()}
    assert worth == {"M_AB": 2, "M_BA": 2, "M_BC": 2, "theta_B": 2, "R_B": 7}
