import json
import shutil
from pathlib import Path

import pytest

from solutiongen.course.exams import batches, exam
from solutiongen.course.staging import staged
from solutiongen.rendering.files import OutputError
from solutiongen.solver.search import DisagreementError

CLASS = [(f"s{n}", f"Student {n}") for n in range(2, 7)]


@pytest.fixture
def recorded(desk):
    """An exam of which only the record, from the first release, is left."""
    desk.out.mkdir(parents=True)
    shutil.copy(desk.stored / "record-format-1.json", desk.out / "record.json")
    return desk


def numbers(desk):
    return {row["id"]: {"L": row["Q1 given L"], "w": row["Q1 given w"]} for row in desk.rows()}


def test_a_record_of_format_1_gives_its_seed_and_draws(recorded):
    students = json.loads((recorded.out / "record.json").read_text())["students"]
    assert "seed autumn" in recorded.run("exam", "--count", 2).stdout
    assert numbers(recorded) == {key: paper["questions"]["beam"]["values"] for key, paper in students.items()}


def test_a_late_student_changes_nobody_else(desk):
    desk.edit("beam.yaml", "to: 8", "to: 4.5")  # so few variants that draws collide
    desk.run("exam", *desk.roster(*CLASS), "--seed", 7)
    before, drawn = desk.files(), numbers(desk)
    desk.run("exam", *desk.roster(("s0", "Student 0"), ("s1", "Student 1"), *CLASS))
    after = desk.files()
    assert all(after[name] == before[name] for name in before if name.endswith(("paper.pdf", ".yaml")))
    assert {key: numbers(desk)[key] for key in drawn} == drawn
    assert len({str(values) for values in numbers(desk).values()}) == 7


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("quiz.yaml", "title: Quiz", "title: Test", "the title has changed"),
        ("quiz.yaml", "marks: 10", "marks: 12", "the marks have changed"),
        ("quiz.yaml", "problems:", "problems:\n  - beam.yaml", "the list of problems has changed"),
        ("beam.yaml", "[L, 5]", "[L, 6]", "beam.yaml now asks something else for `001` and `002`"),
        ("beam.yaml", "Find", "Work out", "beam.yaml now asks something else"),
        ("beam.yaml", "[10, 12, 15, 18]", "[20, 25]", "beam.yaml no longer allows the numbers drawn"),
        ("out/quiz/record.json", '"name": ""', '"name": "A"', "the name has changed"),
        ("out/quiz/record.json", '"format": 1', '"format": 2', "upgrade solutiongen"),
        ("out/quiz/record.json", '"students": {', '"students": ', "is damaged"),
        ("out/quiz/record.json", '"seed": "autumn"', '"seed": []', "is damaged"),
        ("out/quiz/record.json", '"folder": "001"', '"folder": "../001"', "is damaged"),
        ("out/quiz/record.json", '"values"', '"valves"', "is damaged"),
    ],
)
def test_a_rerun_that_would_change_papers_stops(recorded, file, old, new, cause):
    recorded.edit(file, old, new)
    before = recorded.files()
    assert cause in recorded.run("exam", "--count", 2, status=2).stderr
    assert recorded.files() == before


def test_a_new_seed_or_heading_needs_force(recorded):
    assert "`autumn`, not `2`" in recorded.run("exam", "--count", 2, "--seed", 2, status=2).stderr
    ours = recorded.write("ours/course/heading.tex.j2", "Ours").parents[1]
    assert (
        "templates have changed" in recorded.run("exam", "--count", 2, "--templates", ours, status=2).stderr
    )
    recorded.run("exam", "--count", 2, "--seed", 2, "--templates", ours, "--force")
    assert "Ours" in recorded.pages(recorded.out / "papers.pdf")[0]


def test_force_keeps_the_numbers_and_the_users_files(desk):
    desk.run("exam", "--count", 3)
    drawn = numbers(desk)
    assert "no longer has `002` and `003`" in desk.run("exam", "--count", 1, "--set", "detail=brief").stderr
    assert (desk.out / "variants/003/paper.pdf").exists()
    script = desk.write("out/quiz/variants/002/script.txt", "marked")
    desk.edit("beam.yaml", "Find", "Work out")
    desk.edit("beam.yaml", "to: 8", "to: 20")
    desk.run("exam", "--count", 1, "--force")
    assert numbers(desk) == {"001": drawn["001"]}
    assert "Workout" in desk.pages(desk.out / "variants/001/paper.pdf")[0]
    assert list(script.parent.iterdir()) == [script]
    assert not (desk.out / "variants/003").exists()


def test_papers_without_their_record_are_not_replaced(desk):
    desk.write("out/quiz/papers.pdf", "printed already")
    assert "record.json" in desk.run("exam", "--count", 1, status=2).stderr


@pytest.mark.parametrize("error", [KeyboardInterrupt(), DisagreementError("no agreement")])
def test_a_run_that_stops_half_way_leaves_everything_as_it_was(desk, monkeypatch, error):
    desk.run("exam", "--count", 2)
    before = desk.files()

    def first_only(work, jobs):
        yield batches.make_batch(jobs[0])
        raise error

    monkeypatch.setattr(exam, "in_parallel", first_only)
    desk.run("exam", "--count", 4, "--seed", 9, "--force", status=1)
    assert desk.files() == before


def test_a_move_that_fails_puts_back_the_earlier_files(desk):
    desk.write("out/a.pdf", "old")
    desk.write("out/old.pdf", "old")
    desk.write("out/z.pdf/mine.txt", "a folder is in the way")
    before = desk.files()

    def replace_all():
        with staged(desk.folder / "out") as stage:
            (stage.files / "b").mkdir()
            for name in ("a.pdf", "b/new.pdf", "z.pdf"):
                (stage.files / name).write_text("new")
            stage.obsolete.append(Path("old.pdf"))

    with pytest.raises(OutputError):
        replace_all()
    assert desk.files() == before


def test_a_class_with_none_of_the_same_students_needs_force(recorded):
    roster, before = recorded.roster(*CLASS[:1]), recorded.files()
    assert "none of the students" in recorded.run("exam", *roster, status=2).stderr
    assert recorded.files() == before
    recorded.run("exam", *roster, "--force")
    assert list(numbers(recorded)) == ["s2"]


def test_a_record_from_before_maths_was_typeset_still_reruns(desk):
    """The first release filled the braces of this fraction as parameters."""
    desk.edit("beam.yaml", "Find the end moments.", r"Take $\frac{w}{L}$ and $M_{AB}$.")
    desk.out.mkdir(parents=True)
    shutil.copy(desk.stored / "record-with-maths.json", desk.out / "record.json")
    assert "seed winter" in desk.run("exam", "--count", 1).stdout
    assert "frac" not in desk.pages(desk.out / "papers.pdf")[0]
