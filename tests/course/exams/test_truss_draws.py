import csv

import pytest
from click.testing import CliRunner

from solutiongen.cli.main import commands
from tests.course.exams.test_draws import draws, shortage

TRUSS = """\
parameters: {%s}
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [3, h], E: [9, h]}
bars: [AB, BC, DE, AD, BD, BE, CE]
supports: {A: pin, C: roller}
loads: [{joint: D, point: P}, {joint: E, point: 20}]
"""


@pytest.mark.parametrize(("find", "variants"), [("[reactions]", 2), ("[N_DE]", 6), ("[bar forces]", 6)])
def test_variants_differ_in_what_is_asked(desk, find, variants):
    problem = TRUSS % "h: [3, 4, 5], P: [30, 50]" + f"find: {find}\n"
    assert len(draws(desk, variants, problem)) == variants
    assert str(variants) in shortage(desk, variants + 1, problem)


def test_the_symmetric_variant_is_not_set(desk):
    problem = TRUSS % "h: [4], P: [10, 20, 30, 40]"
    assert {values["P"] for values in draws(desk, 3, problem).values()} == {"10", "30", "40"}


def test_a_named_bar_that_carries_next_to_nothing_is_not_set(desk):
    problem = TRUSS % "h: [4], P: [20.1, 30, 40, 50]" + "find: [N_BD]\n"
    assert "bar BD carries next to nothing" in shortage(desk, 4, problem)


def test_an_exam_lists_each_students_bar_forces(desk):
    desk.write("beam.yaml", TRUSS % "h: [4], P: [36]" + "find: [N_DE]\nmethod: sections\n")
    arguments = ["exam", str(desk.folder / "quiz.yaml"), "--count", "1", "-o", str(desk.folder / "out")]
    assert CliRunner().invoke(commands, arguments).exit_code == 0
    (table,) = desk.folder.rglob("answers.csv")
    (row,) = csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())
    assert float(row["Q1 N_DE (kN)"]) == -(32 * 6 - 36 * 3) / 4


def test_a_key_of_trusses_speaks_of_no_moment(desk):
    desk.write("beam.yaml", TRUSS % "h: [4], P: [36]")
    arguments = ["sheet", str(desk.folder / "quiz.yaml"), "--html", "-o", str(desk.folder / "out")]
    assert CliRunner().invoke(commands, arguments).exit_code == 0
    (key,) = desk.folder.rglob("*key.html")
    opening = key.read_text(encoding="utf-8").partition("The exact answers")[2].partition("Question 1")[0]
    assert "Reactions are positive up and to the right, and axial forces positive in tension." in opening
    assert "moment" not in opening
