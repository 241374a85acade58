"""The files, as each platform's importer reads them."""

import re
from decimal import Decimal
from xml.etree import ElementTree

import pytest

from tests.support.browser import PHONE, accessibility_faults, overflow
from tests.support.importers import as_a_student_sees, read_cloze, read_moodle, words

BEAM = "beam: {spans: [8], supports: [fixed, roller]}\nloads: [{member: AB, udl: 10}]\nfind: [R_B]\n"
AWKWARD = r"<b>R&D</b> ]]> a/b ~ #1 \ @@PLUGINFILE@@/x &amp; Ünal 梁"


def test_the_reader_follows_the_grammar_of_a_blank():
    text, (gap,) = read_cloze("a {2:NUMERICAL:=-21.36:0.2#Right~%50%21.36:0.2#x \\} &amp;lt;~*#No} {b} ~")
    assert (text, gap.weight) == ("a {#1} {b} ~", 2)
    assert [gap.match(typed).credit for typed in (-21.5, 21.2, 0)] == [1, Decimal("0.5"), 0]
    assert gap.match(21.2).feedback == "x } &lt;"
    with pytest.raises(AssertionError):
        read_cloze("{1:NUMERICAL:=+2}")


def test_the_numbers_are_those_of_the_exam(lecturer, desk):
    desk.run("exam", "--count", 3, "--seed", "autumn")
    questions = lecturer.moodle("--seed", "autumn", count=3)
    (group,) = (g for g in lecturer.canvas("--seed", "autumn", count=3).groups if g.title.endswith("M_AB"))
    assert (group.picks, len(group.items)) == (1, 3)
    for paper, question, item in zip(desk.rows(), questions, group.items, strict=True):
        assert question.name == f"Q1 Beam, variant {paper['id']}"
        assert question.category == ("$course$", "top", "Quiz", "Q1 Beam")
        stated = f"Span AB is {paper['Q1 given L']} m long and carries {paper['Q1 given w']} kN/m"
        assert stated in words(question.text)
        assert stated in words(item.text)
        answer = Decimal(paper["Q1 M_AB (kN*m)"])
        assert Decimal(question.rows()["M_AB"][0].shown) == item.right[0][0] == answer


def test_every_box_is_as_wide_as_the_others(lecturer):
    assert len({gap.width for question in lecturer.moodle(count=2) for gap in question.gaps}) == 1


def test_figures_are_files_with_words_in_their_place(lecturer):
    (question,) = lecturer.sets(BEAM).moodle()
    canvas = lecturer.canvas()
    (svg,) = question.files.values()
    assert ElementTree.fromstring(svg).tag == "{http://www.w3.org/2000/svg}svg"
    assert svg in canvas.files.values()
    for text in (question.text, canvas.groups[0].items[0].text):
        assert "<svg" not in text
        assert "fixed at A" in re.search(r'alt="([^"]*)"', text)[1]


def test_the_worked_solution_is_feedback_and_nothing_else_is(lecturer):
    (question,) = lecturer.sets(BEAM).moodle()
    assert "Fixed-end moments" in words(question.feedback)
    assert "30" not in words(question.text)
    canvas = lecturer.canvas()
    ((item,),) = (group.items for group in canvas.groups)
    page = canvas.files[re.search(r'href="([^"]*)"', item.feedback["general_fb"])[1]].decode()
    assert "Fixed-end moments" in page
    assert "href" not in item.text
    assert not lecturer.moodle("--set", "detail=answers")[0].feedback
    assert not [name for name in lecturer.canvas("--set", "detail=answers").files if name.endswith(".html")]


def test_files_are_split_under_the_limit_and_stale_ones_go(lecturer):
    whole = lecturer.moodle(count=4)
    limit = int(0.6 * (lecturer.out / "quiz-moodle.xml").stat().st_size)
    split = lecturer.moodle("--max-size", limit / 10**6, count=4)
    files = list(lecturer.out.iterdir())
    assert {file.name for file in files} == {"quiz-moodle.xml", "quiz-moodle-2.xml"}
    assert all(file.stat().st_size <= limit and read_moodle(file) for file in files)
    assert sorted(split, key=lambda question: question.name) == whole
    assert lecturer.moodle(count=4) == whole
    assert [file.name for file in lecturer.out.iterdir()] == ["quiz-moodle.xml"]


def test_a_solution_that_cannot_fit_is_left_out(lecturer, desk):
    (question,) = lecturer.sets(BEAM).moodle("--max-size", 0.015)
    assert not question.feedback
    assert "worked solution is too large" in lecturer.result.stderr
    before = desk.files()
    assert "raise --max-size" in lecturer.run("moodle", "--max-size", 0.001, status=2).stderr
    assert desk.files() == before


def test_a_problem_with_nothing_to_draw_is_written_once(lecturer):
    assert len(lecturer.sets(BEAM).moodle(count=3)) == 1
    assert "every student gets the same numbers" in lecturer.result.stderr


def test_users_text_stays_text(lecturer, desk):
    cloze = "{1:SHORTANSWER:=x} {#1}"
    problem = f"title: '/{AWKWARD}/'\ntext: 'Find it. {AWKWARD} {cloze}'\n{BEAM}"
    lecturer.sets(problem)
    desk.edit("quiz.yaml", "title: Quiz", f"title: '/{AWKWARD}/'")
    (question,) = lecturer.moodle()
    assert len(question.gaps) == 1
    assert question.category[2:] == (f"/{AWKWARD}/", f"Q1 /{AWKWARD}/")
    assert question.name == f"Q1 /{AWKWARD}/, variant 001"
    canvas = lecturer.canvas()
    assert canvas.title == f"/{AWKWARD}/"
    for text in (question.text, canvas.groups[0].items[0].text):
        assert f"{AWKWARD} {cloze}" in words(text)
        assert "<b>" not in text


def test_your_own_wording_cannot_break_a_blank(lecturer, desk):
    advice = r"\} a \textasciitilde{} \#b \textless{}i\textgreater{} \textbackslash{}"
    desk.write("mine/wording/own.tex.j2", f"<% macro quiz_advice(f) %>{advice}<% endmacro %>")
    ((gap, _),) = lecturer.sets(BEAM).rows("--templates", desk.folder / "mine").values()
    assert words(gap.match(-30).feedback) == "} a ~ #b <i> \\"
    assert gap.match(30).credit == 1


def test_maths_in_a_statement_passes_the_sanitiser(lecturer):
    text = r"text: 'Show that $R_B = \frac{3 w\,L}{8}$, with $L^2 = 64$.'"
    ((item,),) = (group.items for group in lecturer.sets(f"{text}\n{BEAM}").canvas().groups)
    assert "<mfrac>" in item.text
    assert "L^2 = 64" in words(item.text)


def test_a_statement_that_canvas_would_discard_is_refused(lecturer):
    text = "text: '" + r"$\frac{a_1}{b_2}$ " * 170 + "'"
    assert "Canvas would discard it" in lecturer.sets(f"{text}\n{BEAM}").run("canvas", status=2).stderr


@pytest.mark.parametrize("platform", ["moodle", "canvas"])
def test_the_same_quiz_gives_the_same_bytes(lecturer, desk, platform):
    lecturer.run(platform, count=2)
    first = desk.files()
    lecturer.run(platform, count=2)
    assert desk.files() == first
    lecturer.run(platform, "--seed", 2, count=2)
    assert desk.files() != first


@pytest.mark.parametrize(
    ("platform", "arguments"),
    [
        ("moodle", ["--one-number"]),
        ("canvas", ["--max-size", "5"]),
        ("moodle", ["--max-size", "0"]),
        ("moodle", ["--max-size", "nan"]),
        ("moodle", ["--seed", " "]),
    ],
)
def test_options_that_do_not_fit(lecturer, platform, arguments):
    assert f"Error: {arguments[0]} " in lecturer.run(platform, *arguments, status=2).stderr


def test_a_question_on_a_phone(lecturer, open_page):
    (question,) = lecturer.moodle()
    page = open_page(as_a_student_sees(question, lecturer.out), PHONE)
    assert page.evaluate("document.images[0].naturalWidth") > 0
    assert page.locator("input").count() == len(question.gaps)
    assert overflow(page) <= 0
    assert not accessibility_faults(page)
