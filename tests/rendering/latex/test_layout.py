"""How steps are laid on pages: what stays together, and where lines and tables break."""

import re

import pytest

import solutiongen
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.latex.line_breaks import holds_its_terms, with_breaks
from tests.support.cases import ROOT, solved, solved_text
from tests.support.pages import page_texts

SUSPENDED_SPAN = """
title: A suspended span between two propped arms
beam: {spans: [8, 2, 6, 2, 8], supports: [fixed, roller, free, free, roller, fixed]}
hinges: [C, D]
loads: [{member: AB, udl: 12}, {member: CD, point: 60, at: 2}]
"""


def example(name):
    return solutiongen.solve(solutiongen.load(ROOT / "problems" / f"{name}.yaml"))


def pages_when_lowered(tex, points):
    """With the working started further down, the pages end at other places."""
    compiled = compile_tex(tex.replace(r"\sgsection{2}", rf"\vskip{points}pt\sgsection{{2}}", 1))
    assert "Overfull" not in compiled.log
    return page_texts(compiled.pdf)


def test_five_long_solutions_take_29_pages_at_most():
    frames = [
        solved(f"frames/{name}") for name in ("gable", "two-storey", "pinned-portal-sway", "box-culvert")
    ]
    assert sum(len(page_texts(each.to_pdf())) for each in (*frames, solved_text(SUSPENDED_SPAN))) <= 29


@pytest.mark.parametrize("name", ["force-method/trussed-beam", "deflections/macaulay"])
def test_the_answers_never_open_the_last_page(name):
    tex = example(name).to_tex()
    for points in (0, 80, 160):
        before, heading, _ = re.split(r"(?m)^(\d+ Answers)$", pages_when_lowered(tex, points)[-1])
        assert heading
        assert before.strip()


def test_the_equations_of_a_cut_are_on_its_page():
    tex = example("trusses/by-sections").to_tex()
    for points in (0, 60):
        (page,) = [page for page in pages_when_lowered(tex, points) if "Cut through BC" in page]
        assert all(force in page for force in ("70.093", "15 kN", "56 kN"))


def test_a_long_line_breaks_between_terms_before_it_breaks_in_brackets():
    line = r"$\displaystyle M \sgeq 2 (3 + 4) - \frac{5 + 6}{7} + \langle x - 8\rangle$"
    assert with_breaks(line, 1000) == line
    assert re.findall(r"\\penalty(\d+) (.)", with_breaks(line, 100)) == [
        ("4000", "+"),
        ("300", "-"),
        ("300", "+"),
        ("4000", "-"),
    ]


def test_a_column_too_narrow_for_a_product_does_not_take_its_line():
    terms = r"$\displaystyle V \sgeq 12.345 \times 6.5 + 12.345 \times 6.5 + 12.345 \times 6.5$"
    product = r"$\displaystyle V \sgeq 2 (12.345 \times 6.5 + 12.345 \times 6.5 + 12.345 \times 6.5)$"
    assert [holds_its_terms(with_breaks(line, 150), 150) for line in (terms, product)] == [True, False]


def test_each_carry_over_of_a_split_table_is_half_a_number_in_its_own_part():
    tables = re.findall(
        r"\\begin\{tabular\}.*?\\end\{tabular\}", solved("frames/two-storey").to_tex(), re.DOTALL
    )
    parts = [table for table in tables if "[$" in table]
    assert len(parts) == 2
    for part in parts:
        rows = [re.sub(r"\\multicolumn\{1\}\{r\|?\}|[][{}]", "", row).split("&") for row in part.split(r"\\")]
        members, sources = (
            next(row for row in rows if name in row[0]) for name in ("Member", "Carried from")
        )
        numbers = [[re.search(r"[-+]\d+\.\d+", cell) for cell in row] for row in rows]
        carried = [
            (float(number[0]), float(numbers[place - 1][members.index(sources[column])][0]))
            for place, row in enumerate(rows)
            for column, number in enumerate(numbers[place])
            if number and "Carry-over" in row[0]
        ]
        assert len(carried) > 10
        assert all(half == pytest.approx(whole / 2, abs=0.0051) for half, whole in carried)


@pytest.mark.parametrize("name", ["trusses/by-joints", "portal"])
def test_the_preamble_of_the_first_release_sets_these_pages(name, tmp_path):
    old = ROOT / "tests" / "released" / "stored" / "templates" / "preamble.tex.j2"
    (tmp_path / old.name).write_text(old.read_text())
    tex = example(name).to_tex(templates=tmp_path)
    assert all(macro in tex.partition(r"\begin{document}")[2] for macro in (r"\sgkept", r"\sgendtail"))
    compiled = compile_tex(tex)
    assert "Overfull" not in compiled.log
    assert "Answers" in page_texts(compiled.pdf)[-1]
