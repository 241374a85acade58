import csv
import shutil

import pytest

import solutiongen
from tests.released.using import (
    PROBLEMS,
    STORED,
    draws,
    edit,
    missing_marks,
    read_json,
    run,
    run_exam,
    write_templates,
)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def key_paths(data):
    if not isinstance(data, dict):
        return {()}
    return {(key, *path) for key, value in data.items() for path in key_paths(value)}


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fresh")
    run("exam", PROBLEMS / "exam.yaml", "--roster", PROBLEMS / "roster.csv", "--seed", "autumn", "-o", folder)
    return folder / "exam"


def test_the_same_seed_gives_the_same_draws(fresh):
    assert draws(fresh / "record.json") == draws(STORED / "exam/record.json")


def test_the_record_keeps_its_format_and_keys(fresh):
    record = read_json(fresh / "record.json")
    assert record["format"] == 1
    assert key_paths(read_json(STORED / "exam/record.json")) <= key_paths(record)


def test_the_columns_of_the_answers_mean_the_same(fresh):
    for old, new in zip(rows(STORED / "exam/answers.csv"), rows(fresh / "answers.csv"), strict=True):
        assert list(new)[:3] == ["id", "name", "folder"]
        for column, cell in old.items():
            if not column.startswith("Q") or " given " in column:
                assert new[column] == cell, column
            else:
                # The release gave worked values, good to 0.2% of the largest of their kind.
                question, unit = column.split()[0], column.split()[-1]
                kind = [abs(float(c)) for k, c in old.items() if k.startswith(question) and k.endswith(unit)]
                margin = pytest.approx(float(cell), rel=0.005, abs=0.0025 * max(kind))
                assert float(new[column]) == margin, column


def test_each_student_has_the_same_files_and_problems(fresh):
    for old in (STORED / "exam/variants").glob("*/*.yaml"):
        folder = fresh / "variants" / old.parent.name
        assert (folder / "paper.pdf").is_file()
        assert (folder / "key.pdf").is_file()
        before, after = (
            solutiongen.solve(solutiongen.load(path)).to_dict() for path in (old, folder / old.name)
        )
        assert after["end_moments"] == before["end_moments"]


def test_a_stored_exam_reruns_and_takes_a_late_student(desk):
    paper = desk / "exam/variants/0024101/paper.pdf"
    paper.write_bytes(b"as it was printed")
    run_exam(desk, roster="roster-late.csv")
    assert draws(desk / "exam/record.json") == draws(STORED / "record-late.json")
    assert [row["id"] for row in rows(desk / "exam/answers.csv")] == ["0024101", "0024102", "0024100"]
    assert paper.read_bytes() == b"as it was printed"


def test_a_stored_exam_reruns_with_its_own_templates(tmp_path):
    exam = tmp_path / "exam"
    exam.mkdir()
    shutil.copy(STORED / "record-templates.json", exam / "record.json")
    done = run(
        "exam", PROBLEMS / "exam.yaml", "--count", 1, "--templates", STORED / "templates", "-o", tmp_path
    )
    assert "ignored" not in done.stderr
    assert draws(exam / "record.json") == draws(STORED / "record-templates.json")
    shared = "Heading Running Document Problem"
    assert not missing_marks(exam / "papers.pdf", f"{shared} Preamble Extra Questions")
    working = "Moments Distribution Sway Forces Bending Equations"
    assert not missing_marks(exam / "keys.pdf", f"{shared} Key Slip Macros {working}")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("two-spans", "spans: [L1, L2]", "spans: [L1 + 1, L2]"),
        ("two-spans", "udl: w", "udl: 2w"),
        ("two-spans", "[fixed, roller", "[pin, roller"),
        ("two-spans", "title: Two-span beam", "title: A beam"),
        ("overhang", "[EI, 2EI, 2EI]", "[EI, 3EI, 2EI]"),
        ("portal", "a wind load", "a side load"),
    ],
)
def test_a_changed_problem_stops_a_rerun(desk, name, old, new):
    edit(desk / f"problems/exam/{name}.yaml", old, new)
    assert f"{name}.yaml now asks something else" in run_exam(desk, status=2).stderr
    assert read_json(desk / "exam/record.json") == read_json(STORED / "exam/record.json")


def test_the_lecturers_own_statement_counts_in_whichever_wording_file(desk):
    ours = write_templates(desk / "ours", {"wording/sway": "<% macro statement(f) %>Solve.<% endmacro %>"})
    run_exam(desk, "--templates", ours, "--force")
    edit(ours / "wording/sway.tex.j2", "Solve.", "Sketch.")
    assert "your wording of the questions has changed" in run_exam(desk, "--templates", ours, status=2).stderr
