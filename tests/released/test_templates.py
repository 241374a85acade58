"""A folder of the released templates, and folders that hold only some of a file's macros."""

import pytest

import solutiongen
from tests.released.using import PROBLEMS, STORED, missing_marks, run, words_of, write_templates

OURS = STORED / "templates"
BARE_PREAMBLE = r"""\documentclass{article}
\usepackage[T1]{fontenc}\usepackage{lmodern}
\newcommand{\sgtitle}[1]{\par OurPreamble #1\par}
% \def\sgline#1{a comment defines nothing}
"""


def solved(name="two-span", method=None):
    return solutiongen.solve(solutiongen.load(PROBLEMS / f"{name}.yaml"), method)


@pytest.mark.parametrize(
    ("name", "method", "marks"),
    [
        ("two-span", "all", "Moments Distribution Equations"),
        ("gable", None, "Distribution Sway Answers"),
        ("deflection", None, "Deflections"),
        ("settlement", "slope-deflection", "Equations"),
        ("in-letters", None, "Equations"),
    ],
)
def test_the_released_templates_word_a_solution(name, method, marks):
    pdf = solved(name, method).to_pdf(templates=OURS)
    assert not missing_marks(pdf, f"Solution Preamble Extra Problem Forces Bending {marks}")


def test_the_released_statement_knows_every_kind_of_load():
    tex = solved("every-load").to_tex(templates=OURS)
    statement = tex.partition("OurProblem")[2].partition("diagrams.")[0]
    phrases = ["a uniform load of", "on BC at", "on CD at", "at B", "at D", "Support B settles"]
    phrases += ["Support A turns", "too short", "BC is warmed", "The underside of CD", "The spring at D"]
    assert [phrase for phrase in phrases if phrase not in statement] == []
    assert statement.count("a force of") == statement.count("couple of") == 2


def test_the_released_templates_set_a_sheet(tmp_path):
    run("sheet", PROBLEMS / "exam.yaml", "--templates", OURS, "-o", tmp_path)
    pdfs = sorted(tmp_path.rglob("*.pdf"))
    assert len(pdfs) == 2
    assert not any(missing_marks(pdf, "Heading Running Document Problem") for pdf in pdfs)


def test_the_released_templates_set_the_notes(tmp_path):
    topics = "shear-moment mohr fixed-end stiffness three-moment slope-deflection sway formulas"
    run("notes", *topics.split(), "--templates", OURS, "-o", tmp_path)
    assert not missing_marks(tmp_path / "notes.pdf", "Title Booklet Parts Layout Preamble Extra Problem")


def test_empty_wording_files_change_nothing(tmp_path):
    write_templates(tmp_path, {"wording/problem": "", "wording/answers": ""})
    solution = solved(method="all")
    assert solution.to_tex(templates=tmp_path) == solution.to_tex()


@pytest.mark.parametrize("file", ["problem", "sway", "ours"])
def test_a_macro_is_replaced_wherever_it_is_used(tmp_path, file):
    write_templates(tmp_path, {f"wording/{file}": "<% macro method_name() %>our way<% endmacro %>"})
    tex = solved(method="all").to_tex(templates=tmp_path)
    assert all(words in tex for words in ("Using our way", "Solution by our way", "By our way"))


def test_a_macro_may_call_one_that_its_file_lacks(tmp_path):
    macro = "<% macro statement(f) %>Ours, by << method_name(f) >>.<% endmacro %>"
    write_templates(tmp_path, {"wording/problem": macro})
    assert "Ours, by moment distribution." in solved().to_tex(templates=tmp_path)


def test_a_method_that_the_users_table_lacks_has_its_built_in_name(tmp_path):
    macro = '<% macro method_name(f) %><< {"three-moment": "Clapeyron"}[f.method] >><% endmacro %>'
    tex = solved(method="all").to_tex(templates=write_templates(tmp_path, {"wording/problem": macro}))
    assert "Solution by Clapeyron" in tex
    assert "Solution by moment distribution" in tex


@pytest.mark.parametrize(
    "line",
    [
        '<% macro statement(f) %><< f["misspelt"] >><% endmacro %>',
        "<% macro statement(f) %><< nowhere(f) >><% endmacro %>",
        "<% macro %>",
        "<% set x = 1 / 0 %>",
    ],
)
def test_a_fault_in_the_wording_has_its_file_and_line(tmp_path, line):
    write_templates(tmp_path, {"wording/problem": f"\n{line}"})
    with pytest.raises(solutiongen.InputError) as caught:
        solved().to_tex(templates=tmp_path)
    assert (caught.value.faults[0].file, caught.value.faults[0].line) == (
        str(tmp_path / "wording/problem.tex.j2"),
        2,
    )


@pytest.mark.parametrize("preamble", [BARE_PREAMBLE, r"\def\sgtitle#1{\par OurPreamble #1\par}"])
def test_a_preamble_needs_only_the_macros_that_it_changes(tmp_path, preamble):
    write_templates(tmp_path, {"preamble": preamble})
    assert not missing_marks(solved("portal").to_pdf(templates=tmp_path), "Preamble")


def test_extra_may_change_or_supply_what_the_preamble_lacks(tmp_path):
    extra = r"\renewcommand\sgmargin[1]{ OurChange}\newcommand\sgcaption[1]{\par OurOwn\par}"
    write_templates(tmp_path, {"preamble": BARE_PREAMBLE + '<% include "extra.tex.j2" %>\n', "extra": extra})
    assert not missing_marks(solved().to_pdf(templates=tmp_path), "Preamble Change Own")


@pytest.mark.parametrize("opening", ["", '<% include "preamble.tex.j2" %>\n\n'])
def test_the_course_macros_fall_back(tmp_path, opening):
    ours = write_templates(tmp_path / "ours", {"course/macros": opening + r"\def\sgmarks#1{OurMacros}"})
    run("exam", PROBLEMS / "exam.yaml", "--count", 1, "--templates", ours, "-o", tmp_path)
    assert not missing_marks(tmp_path / "exam/keys.pdf", "Macros")
    assert "Page1of" in words_of(tmp_path / "exam/papers.pdf")


def test_the_parts_and_layout_of_the_notes_fall_back(tmp_path):
    files = {
        "notes/parts": r"<% macro figure(drawing) %>\par OurParts\par<% endmacro %>",
        "notes/layout": r"\def\ntsection#1{\par OurLayout #1\par}",
    }
    run("notes", "mohr", "--templates", write_templates(tmp_path / "ours", files), "-o", tmp_path)
    assert not missing_marks(tmp_path / "notes.pdf", "Parts Layout")
