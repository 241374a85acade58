"""A sentence is about this structure and this page, and names only things that are in them."""

import re

import pytest

import solutiongen
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.latex.typesetting import Typesetter
from solutiongen.rendering.templates import templates_in
from solutiongen.solver.solution import printed_steps
from solutiongen.working.steps import Heading, Note
from tests.support.cases import solved_text

SPAN = "beam: {spans: [6], supports: [pin, roller]}\n"
TWO_SPANS = "beam: {spans: [6, 4], supports: [fixed, roller, roller]}\n"
LOADED = TWO_SPANS + "loads: [{member: AB, udl: 10}]\n"
PORTAL = """
joints: {P: [0, 0], Q: [3, 4], R: [9, 4], S: [9, 0]}
members: [PQ, QR, RS]
loads: [{joint: Q, point: 10, direction: right}, {member: QR, udl: 2}]
"""
NUMBERED = """
joints: {1: [0, 0], 2: [0, 4], 3: [6, 4]}
members: [1-2, 2-3]
supports: {1: fixed, 3: roller}
loads: [{member: 2-3, point: 20, at: 2}]
"""


def sentences(text, method=None):
    """By topic, as LaTeX: every note, heading, lead and caption."""
    workings = solved_text(text, method)._workings
    words = Typesetter(templates_in(), workings[0].problem.style).words
    found = []
    for step in printed_steps(workings):
        if isinstance(step, Heading):
            found.append((step.topic, words(f"{step.topic}_heading", step.facts)))
        notes = (step, *(getattr(step, name, None) for name in ("lead", "remark", "caption")))
        found += [(note.topic, words(note.topic, note.facts)) for note in notes if isinstance(note, Note)]
    return found


def said(text, topic, method=None):
    latex = " ".join(words for own, words in sentences(text, method) if own == topic)
    return " ".join(plain(latex).split())


@pytest.mark.parametrize(
    "text",
    [
        PORTAL + "supports: {P: fixed, S: fixed}",
        PORTAL + "supports: {P: pin, S: roller}\nsections: [{member: QR, at: 2}]",
        "beam: {spans: {PQ: 6, QR: 2}, supports: {P: pin, Q: roller}}\nloads: [{udl: 3}]\nsections: [3]",
        "beam: {spans: {PQ: 6, QR: 4}, supports: {P: fixed, Q: roller, R: pin}}\nloads: [{udl: 3}]",
    ],
)
def test_no_method_speaks_of_joints_that_are_not_there(text):
    for topic, words in sentences(text, "all"):
        assert not re.search(r"AB|BA|BC|\b(?:end|[Jj]oint|[Ss]upport) [AB]\b", words), topic


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        (
            "beam: {spans: [4], supports: [fixed, {rotational_spring: 600}]}\nEI: 900\nloads: [{udl: 1}]",
            "fixed at A and restrained by a rotational spring at B. The spring at B has stiffness",
        ),
        (
            "symbols: [k]\nbeam: {spans: [4], supports: [fixed, {spring: k}]}\nloads: [{udl: 1}]",
            "has stiffness k.",
        ),
        ("symbols: [w]\n" + SPAN + "loads: [{linear: [w, 0]}]", "varying from w to 0 over its whole length"),
        (TWO_SPANS + "loads: [{point: 20, at: 8}]", "a force of 20 kN at 8 m from A."),
        (TWO_SPANS + "loads: [{couple: 5, at: 7}]", "at 7 m from A."),
        (TWO_SPANS + "loads: [{udl: 2, from: 7, to: 9}]", "2 kN/m between 7 and 9 m from A."),
        (TWO_SPANS + "loads: [{member: BC, point: 20, at: 1}]", "on BC at 1 m from B."),
        (TWO_SPANS + "loads: [{member: [AB, BC], udl: 2}]", "a uniform load of 2 kN/m on AB and BC."),
        (LOADED + "sections: [7, 10]", "deflection at 7 m from A and at C"),
        (SPAN + "loads: [{point: 6, at: 2, direction: 210 deg}]", "down and to the left, at 30"),
        (
            "joints: {X: [0, 0], Y: [0, 4]}\nmembers: [XY]\nsupports: {X: fixed}\n"
            "loads: [{member: XY, udl: 2, direction: right}]",
            "The column shown is fixed at X. It carries a uniform load of 2 kN/m to the right over its whole",
        ),
        (NUMBERED, "fixed at joint 1 and on a roller at joint 3"),
    ],
)
def test_the_statement(text, phrase):
    assert phrase in said(text, "statement")


def test_a_load_in_letters_has_no_unit_and_is_not_its_own_name():
    words = said(
        "symbols: [w, L]\n" + SPAN.replace("6", "L") + "loads: [{distributed: w x^2/L^2}]", "statement"
    )
    assert "a load of intensity" in words
    assert not re.search("kN|=", words)


@pytest.mark.parametrize(
    ("asking", "told"),
    [
        ("method: slope-deflection\ntext: A beam.\nparts: [{find: [R_B]}]", True),
        ("method: slope-deflection\ntext: A beam.\nfind: [R_B]", True),
        ("method: slope-deflection\ntext: Find the reaction at B.\nfind: [R_B]", True),
        ("method: force\ntext: Find the force on B.\nfind: [R_B]", True),
        ("method: slope-deflection\ntext: Find it by slope deflection.\nfind: [R_B]", False),
        (
            "method: three-moment\ntext: A beam.\nparts: [{find: [R_B], text: Use Clapeyron's theorem.}]",
            False,
        ),
        ("text: A beam.\nfind: [R_B]", False),
    ],
)
def test_the_method_is_told_once_after_a_lecturers_text(asking, told):
    assert bool(re.search(r"Us(e|ing) the \S+ method", said(LOADED + asking, "statement"))) == told


@pytest.mark.parametrize(
    ("text", "method", "spoken"),
    [
        (LOADED, None, {"moment on end", "sagging", "side"}),
        (LOADED + "find: [theta_B]", "slope-deflection", {"moment on end"}),
        (LOADED + "find: [peaks]", "slope-deflection", {"moment on end", "sagging"}),
        (SPAN + "loads: [{udl: 1}]\nfind: [reactions]", None, {"Reactions"}),
    ],
)
def test_the_sign_note_covers_what_the_page_has(text, method, spoken):
    note = said(text, "convention", method)
    assert {words for words in ("moment on end", "sagging", "side", "Reactions") if words in note} == spoken


def test_a_caption_measures_zeros_in_the_members_that_have_them():
    caption = said(PORTAL + "supports: {P: fixed, S: fixed}", "shear_diagram")
    assert caption.endswith("zeros are measured from Q in QR")


def test_the_cosine_is_taken_twice_only_for_a_load_on_plan():
    text = "joints: {A: [0, 0], B: [3, 4]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"
    assert "plan" not in said(text + "loads: [{member: AB, udl: 2}]", "resolving")
    assert "plan" in said(text + "loads: [{member: AB, udl: 2, projected: true}]", "resolving")


def test_a_hinge_on_the_axis_is_not_called_fixed():
    text = "beam: {spans: [4, 4], supports: [fixed, free, fixed]}\nhinges: [B]\nloads: [{udl: 6}]"
    assert "fixed end" not in said(text, "stiffness")


def test_a_numbered_member_has_a_hyphen_in_every_subscript():
    tex = solved_text(NUMBERED + "find: [M_1-2, diagrams]", "all").to_tex()
    assert r"M_{1\mbox{-}2}" in tex
    assert not re.findall(r"_\{\d(?:-|\{-\})\d", tex)


def test_the_answer_box_says_which_part_each_row_answers():
    parts = "parts: [{find: [end moments]}, {find: [R_B]}, {find: [R_A]}]"
    tex = solved_text(LOADED + parts).to_tex()
    for words in (r"(a)~\emph{End moments}", "(b)~$R_{B}$", "(c)~$R_{A}$"):
        assert words in tex
    assert ")~" not in solved_text(LOADED).to_tex().partition("{Answers}")[2]


def test_a_parts_text_is_checked_for_members_that_are_not_there():
    (notice,) = solutiongen.loads(LOADED + "parts:\n  - {find: [R_B], text: Consider span CD.}").notices
    assert ":4: `text` names CD" in str(notice)
