import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from solutiongen.course.homework import sheet
from solutiongen.rendering.latex.engine import compile_tex

HOMEWORK = Path(__file__).parents[3] / "problems" / "homework.yaml"


def key_of(desk):
    return desk.pages(desk.folder / "out" / "quiz-key.pdf")


def test_each_pdf_has_its_title(desk):
    desk.run("sheet")
    titles = [PdfReader(desk.folder / f"out/quiz-{part}.pdf").metadata.title for part in ("questions", "key")]
    assert titles == ["Quiz", "Quiz: key"]


def test_the_example_has_its_answers_in_the_key_alone(desk, monkeypatch):
    logs = []

    def logged(*arguments):
        compiled = compile_tex(*arguments)
        logs.append(compiled.log)
        return compiled

    monkeypatch.setattr(sheet, "compile_tex", logged)
    desk.run("sheet", file=HOMEWORK)
    questions = "".join(desk.pages(desk.folder / "out" / "homework-questions.pdf"))
    key = desk.pages(desk.folder / "out" / "homework-key.pdf")
    for words in ("StructuralAnalysisII", "Showyourworking", "[12marks]", "40marksinall"):
        assert words in questions
    # Fixed-end moments of 64 and 40 leave 24 at B, of which BA takes 3/5.
    for answer in ("-71.20", "49.60", "15.20"):
        assert answer in key[0]
        assert answer not in questions
    assert not re.search(r"\d\.\d\d", questions)
    assert key[-1].endswith(f"Page{len(key)}of{len(key)}")
    assert "Overfull" not in "".join(logs)


@pytest.mark.parametrize("detail", ["full", "brief", "answers"])
def test_the_marks_in_the_margin_add_up(desk, detail):
    desk.run("sheet", "--set", f"detail={detail}")
    text = "".join(key_of(desk))
    assert sum(map(float, re.findall(r"\[([\d.]+)\]", text))) == 10
    assert ("Balance" in text) == (detail != "answers")


def test_settings_reach_the_problems_that_have_them(desk):
    desk.write("plain.yaml", "beam: {spans: [4], supports: [pin, roller]}\nloads: [{member: AB, udl: 3}]")
    desk.edit("quiz.yaml", "problems:", "problems:\n  - plain.yaml")
    desk.run("sheet", "--set", "L=6", "--set", "w=19", "--set", "end_moments=anticlockwise")
    # wL²/12 = 57, and BC takes (3/5)/(3/5 + 4/6) = 9/19 of it.
    assert re.search(r"MBA=-(27\.0\d|26\.9\d)", key_of(desk)[0])
    assert "neither a parameter of any problem" in desk.run("sheet", "--set", "q=1", status=2).stderr


def test_titles_print_as_typed(desk):
    desk.edit("quiz.yaml", "title: Quiz", r"title: R&D 50% a_b \input{x}")
    desk.run("sheet")
    assert r"R&D50%a_b\input{x}" in key_of(desk)[0]


def test_a_department_overrides_the_heading_alone(desk):
    desk.write("ours/course/heading.tex.j2", r"Department of Works, << course >>\par")
    desk.run("sheet", "--templates", desk.folder / "ours")
    assert key_of(desk)[0].startswith("DepartmentofWorks,Structures")


def test_a_broken_template_is_named_and_nothing_is_written(desk):
    desk.write("ours/course/heading.tex.j2", "\n<< faculty >>")
    result = desk.run("sheet", "--templates", desk.folder / "ours", status=2)
    assert "heading.tex.j2:2: " in result.stderr
    assert not desk.files()


def test_a_key_too_long_to_hold_in_tex_is_still_numbered(desk):
    desk.write("ours/course/heading.tex.j2", r"<% for _ in range(120) %>x\newpage <% endfor %>")
    desk.run("sheet", "--templates", desk.folder / "ours")
    assert all(text.endswith(f"Page{number}") for number, text in enumerate(key_of(desk), 1))


def test_a_template_that_nothing_reads_brings_a_warning(desk):
    ours = desk.write("ours/heading.tex.j2", "Ours").parent
    desk.write("ours/crest.tex.j2", "")
    desk.write("ours/extra.tex.j2", '<% include "crest.tex.j2" %>')
    (warning,) = desk.run("sheet", "--templates", ours).stderr.splitlines()
    assert warning.endswith(f"move it to {ours / 'course' / 'heading.tex.j2'}")


@pytest.mark.parametrize(("lines", "fits"), [(15, True), (90, False)])
def test_a_question_is_split_only_if_it_is_taller_than_a_page(desk, lines, fits):
    text = "Opening " + "the beam is loaded as shown and " * 3 * lines + "Closing"
    beam = "beam: {spans: [4], supports: [pin, roller]}\nloads: [{member: AB, udl: 3}]"
    desk.write("beam.yaml", f"text: {text}\n{beam}")
    desk.write("quiz.yaml", "problems: [beam.yaml, beam.yaml, beam.yaml, beam.yaml]")
    desk.run("sheet")
    sheet_pages = desk.pages(desk.folder / "out" / "quiz-questions.pdf")
    whole = [page.count("Opening") == page.count("Closing") == page.count("kN") for page in sheet_pages]
    assert all(whole) == fits
    assert "".join(sheet_pages).count("Closing") == 4
