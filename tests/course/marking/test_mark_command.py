import csv
import shutil

import openpyxl
import pytest
from click.testing import CliRunner

from solutiongen.cli.main import commands
from tests.course.conftest import Desk
from tests.released.using import STORED
from tests.support.cases import ROOT

NAMES = [("007", "=1+1"), ("008", r"A \input{b} & 100%"), ("009", "Student 9")]


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("written"))
    desk.run("exam", *desk.roster(*NAMES), "--set", "detail=answers")
    return desk


@pytest.fixture
def exam(written, tmp_path):
    return shutil.copytree(written.out, tmp_path / "quiz")


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def save(path, rows, delimiter=","):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=delimiter).writerows([rows[0], *(row.values() for row in rows)])
    return path


def mark(folder, responses, *more, status=0):
    result = CliRunner().invoke(
        commands, ["mark", str(folder), str(responses), *more], catch_exceptions=False
    )
    assert result.exit_code == status, result.output
    return result


def has_full_marks(row):
    return float(row["total"]) == float(row["out of"]) > 0


def test_the_responses_have_the_columns_of_the_answers(exam):
    answers, responses = rows_of(exam / "answers.csv"), rows_of(exam / "responses.csv")
    assert list(responses[0]) == [name for name in answers[0] if name != "folder" and " given " not in name]
    assert [[cell for cell in row.values() if cell] for row in responses] == [
        [r["id"], r["name"]] for r in answers
    ]


def test_marking_adds_its_files_and_changes_no_other(exam):
    before = {path: path.read_bytes() for path in exam.rglob("*") if path.is_file()}
    assert "diagrams" in mark(exam, exam / "answers.csv").stdout
    assert {path: path.read_bytes() for path in before} == before
    marks = rows_of(exam / "marks.csv")
    assert list(marks[0]) == ["id", "name", "Q1", "Q1 note", "total", "out of"]
    assert all(map(has_full_marks, marks))
    assert marks[0]["name"] == "'=1+1"
    (page,) = Desk.pages(exam / "variants/008/feedback.pdf")
    assert "&100%" in page


def test_faults_are_listed_by_line_and_the_others_are_marked(exam):
    first, second, third = rows_of(exam / "answers.csv")
    first["Q1 R_A (kN)"] = r"\undefined{ & 5%"
    rows = [first, second, third, second, third | {"id": "010"}]
    mark(exam, exam / "answers.csv")
    said = mark(exam, save(exam.parent / "typed.csv", rows), status=2).stderr
    for fault in (
        "typed.csv:2: Q1 R_A: ",
        "typed.csv:5: the ID `008` is also on line 3",
        "typed.csv:6: no paper",
    ):
        assert fault in said
    marks = {row["id"]: row for row in rows_of(exam / "marks.csv")}
    assert has_full_marks(marks["009"])
    assert "CHECK R_A" in marks["007"]["Q1 note"]
    assert float(marks["007"]["out of"]) < float(marks["009"]["out of"])
    assert marks["008"]["total"] == ""
    assert not (exam / "variants/008/feedback.pdf").exists()


def test_a_forms_workbook(exam):
    book = openpyxl.Workbook()
    rows = rows_of(exam / "answers.csv")[:2]
    asked = [name for name in rows[0] if name.startswith(("Q1 M_", "Q1 R_")) and "peak" not in name]
    book.active.append(["ID", "Start time", "Student ID", *(name.split(" (")[0].lower() for name in asked)])
    for number, row in enumerate(reversed(rows), 7):
        book.active.append([number, "", int(row["id"]), *(float(row[name]) for name in asked)])
    book.save(exam.parent / "form.xlsx")
    said = mark(exam, exam.parent / "form.xlsx").stderr
    assert "no column for `Q1 M_peak" in said
    assert "no row for `009`" in said
    *present, absent = rows_of(exam / "marks.csv")
    assert all(map(has_full_marks, present))
    assert (absent["id"], absent["total"]) == ("009", "")


def test_semicolons_and_decimal_commas(exam):
    rows = [
        {name: cell.replace(".", ",") for name, cell in row.items()} for row in rows_of(exam / "answers.csv")
    ]
    mark(exam, save(exam.parent / "typed.csv", rows, ";"))
    assert all(map(has_full_marks, rows_of(exam / "marks.csv")))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("id,name\n007,A\n", "no column here holds an answer"),
        ("who,Q1 R_A\n007,1\n", "--id-column"),
        ("id,Q1 R_A,q1 r_a (kN)\n007,1,2\n", "columns 2 and 3"),
        ("id,Q1 R_A\n", "no rows"),
        ("id,Q1 N_XY\n007,1\n", "no column here is an answer of this exam"),
    ],
)
def test_a_table_that_cannot_be_used_writes_nothing(exam, text, said):
    (typed := exam.parent / "typed.csv").write_text(text)
    assert said in mark(exam, typed, status=2).stderr
    assert not [*exam.glob("marks.csv"), *exam.rglob("feedback.pdf")]


def test_a_folder_that_holds_no_exam(exam):
    for folder in (exam.parent, exam / "nowhere"):
        assert "not an exam's folder" in mark(folder, exam / "answers.csv", status=2).stderr


def test_a_released_exam_can_be_marked(tmp_path):
    exam = shutil.copytree(STORED / "exam", tmp_path / "exam")
    mark(exam, exam / "answers.csv")
    assert all(map(has_full_marks, rows_of(exam / "marks.csv")))


def test_a_rerun_keeps_what_has_been_typed(desk):
    desk.run("exam", "--count", 1, "--set", "detail=answers")
    (row,) = rows_of(desk.out / "responses.csv")
    typed = save(desk.out / "responses.csv", [row | {"Q1 R_A (kN)": "12"}]).read_bytes()
    assert "left as it is" in desk.run("exam", "--count", 2, "--force", "--set", "detail=answers").stderr
    assert (desk.out / "responses.csv").read_bytes() == typed


def test_a_sets_own_tolerance_and_marks(desk):
    entry = "{file: beam.yaml, marks: 20, scheme: {factors: 1, distribution: 2, Reactions: 8, shear: 6}}"
    desk.write("quiz.yaml", f"tolerance: 5%\nproblems: [{entry}]\n")
    desk.run("exam", "--count", 1)
    (page,) = desk.pages(desk.out / "marking.pdf")
    assert "moments[3],Sti" in page
    assert "factors[1],Distribution[2],Reactions[8],Shearandbending[6]" in page
    assert "Reactions[8]" in "".join(desk.pages(desk.out / "keys.pdf"))
    (row,) = desk.rows()
    typed = save(desk.folder / "typed.csv", [row | {"Q1 R_A (kN)": float(row["Q1 R_A (kN)"]) * 1.04}])
    for more, total in (((), "17"), (("--tolerance", "2%"), "15")):
        mark(desk.out, typed, *more)
        assert [(r["total"], r["out of"]) for r in rows_of(desk.out / "marks.csv")] == [(total, "17")]


@pytest.mark.parametrize(
    ("more", "entry", "said"),
    [
        ("tolerance: 0.1", "", "two ways"),
        ("tolerance: close", "", "not a tolerance"),
        ("tolerance: 0", "", "not a tolerance"),
        ("", "marks: 5, scheme: {reactions: 6}", "gives 6 marks"),
        ("", "marks: {reactions: 6}", "under `scheme`"),
        ("", "scheme: {sway: 6}", "has no section `sway`"),
        ("", "marks: 9, scheme: {fixed: 1, factors: 1, distribution: 1, reactions: 1, shear: 1}", "leaves 4"),
    ],
)
def test_faults_in_a_sets_marking(desk, more, entry, said):
    desk.write("quiz.yaml", f"problems: [{{file: beam.yaml, {entry}}}]\n{more}\n")
    stderr = desk.run("exam", "--count", 1, status=2).stderr
    assert f"quiz.yaml:{2 if more else 1}: " in stderr
    assert said in stderr


def test_three_questions_take_one_page_for_each_student(desk):
    desk.run("exam", "--count", 3, "--set", "detail=answers", file=ROOT / "problems/exam.yaml")
    pages = desk.pages(desk.folder / "out/exam/marking.pdf")
    for page, row in zip(pages, desk.rows("exam"), strict=True):
        assert page.startswith(f"ID{row['id']}")
        assert f"H={row['Q3 given H']}" in page
        assert row["Q3 R_D (kN)"] in page
        assert "Nocarry-over" not in page.partition("Question2")[2].partition("Question3")[0]
