"""An exam: a paper and a key for each student, and the same joined for the whole class."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from solutiongen.course.assignment import Assignment
from solutiongen.course.exams import record
from solutiongen.course.exams.answer_table import AnswerTable
from solutiongen.course.exams.batches import KEY, PAPER, Batch, make_batch
from solutiongen.course.exams.joining import JoinedPdf
from solutiongen.course.exams.planning import plan_exam
from solutiongen.course.exams.record import Record, read_record
from solutiongen.course.exams.workers import in_parallel
from solutiongen.course.staging import Stage, staged
from solutiongen.model.faults import Fault, InputError
from solutiongen.reading.report import refusal
from solutiongen.reading.rosters.class_list import Student
from solutiongen.reading.tables.table import read_table
from solutiongen.rendering.latex.engine import find_engine
from solutiongen.rendering.templates import templates_in

PAPERS, KEYS, ANSWERS, VARIANTS = "papers.pdf", "keys.pdf", "answers.csv", "variants"
MARKING, RESPONSES = "marking.pdf", "responses.csv"
_LARGEST_BATCH = 25


@dataclass
class WrittenExam:
    folder: Path
    seed: str
    notices: list[Fault]
    absent: list[str]  # IDs that are in the record and no longer in the class
    unnamed: list[str] = field(default_factory=list)  # IDs whose papers could not be given their name
    unprinted: str = ""
    responses_kept: bool = False  # answers had been typed into the earlier file


def numbered_students(count: int) -> list[Student]:
    """The padding does not depend on the count, so that a larger class keeps the same IDs."""
    return [Student(f"{number:03d}", "") for number in range(1, count + 1)]


def write_exam(
    assignment: Assignment,
    students: Sequence[Student],
    folder: Path,
    seed: str | None = None,
    force: bool = False,
    engine: str | None = None,
    templates: Path | None = None,
    advance: Callable[[int], object] = lambda students_done: None,
    warn: Callable[[str], object] = lambda message: None,
) -> WrittenExam:
    """Writes under `folder`, in a folder named after the set file."""
    destination = folder / assignment.name
    # A missing engine or folder of templates is reported before any work is done.
    find_engine(engine)
    templates_in(templates)
    with staged(destination, patience=0) as stage:
        if stage.recovered:
            warn(f"{destination}: the last run was killed while moving its files in; that is now finished")
        earlier = _earlier_record(destination, force)
        plan = plan_exam(assignment, students, seed, templates, earlier, force)
        papers = plan.record.students
        absent = sorted(papers.keys() - {student.id for student in students})
        written = WrittenExam(destination, plan.record.seed, plan.notices, absent)
        batches = [
            Batch(
                assignment,
                {student.id: papers[student.id] for student in group},
                engine,
                templates,
                stage.files / VARIANTS,
            )
            for group in _groups(students)
        ]
        _make_and_join(batches, stage, written, advance)
        (stage.files / record.FILE_NAME).write_bytes(plan.record.text().encode(errors="replace"))
        if _has_answers(destination / RESPONSES):
            (stage.files / RESPONSES).unlink()
            written.responses_kept = True
        if earlier and force:
            stage.obsolete += sorted(_own_files(earlier) - _own_files(plan.record))
        elif earlier:
            _keep_papers(earlier, stage, destination)
    return written


def _earlier_record(destination: Path, force: bool) -> Record | None:
    try:
        earlier = read_record(destination / record.FILE_NAME)
    except InputError:
        if not force:
            raise
        return None
    if not earlier and not force and any((destination / name).exists() for name in (PAPERS, KEYS, ANSWERS)):
        cause = f"this folder holds an exam's files but not its {record.FILE_NAME}, so papers might change"
        raise refusal(str(destination), None, f"{cause}; restore it, choose another -o, or use --force")
    return earlier


def _has_answers(path: Path) -> bool:
    """In case of doubt it has, for typing is not to be lost."""
    if not path.is_file():
        return False
    try:
        table = read_table(path, lambda cells: cells[:2] == ["id", "name"])
    except InputError:
        return True
    return not table.header or any(cell.strip() for row in table.rows for cell in row.cells[2:])


def _groups(students: Sequence[Student]) -> list[Sequence[Student]]:
    """An even number of like size. They ignore the number of cores, or the bytes would depend on it."""
    count = 2 * math.ceil(len(students) / (2 * _LARGEST_BATCH))
    size = math.ceil(len(students) / count)
    return [students[start : start + size] for start in range(0, len(students), size)]


def _make_and_join(
    batches: list[Batch], stage: Stage, written: WrittenExam, advance: Callable[[int], object]
) -> None:
    with (
        (stage.files / PAPERS).open("wb") as paper_stream,
        (stage.files / KEYS).open("wb") as key_stream,
        (stage.files / MARKING).open("wb") as marking_stream,
        (stage.scratch / "rows.json").open("w+", encoding="utf-8") as spool,
        closing(in_parallel(make_batch, batches)) as results,
    ):
        title = batches[0].assignment.title
        papers, keys = JoinedPdf(paper_stream, f"{title}: papers"), JoinedPdf(key_stream, f"{title}: keys")
        marking, table = JoinedPdf(marking_stream, f"{title}: marking"), AnswerTable(spool)
        for batch, finished in zip(batches, results, strict=True):
            papers.add(finished.pdf, chain(*finished.papers))
            keys.add(finished.pdf, chain(*finished.keys))
            marking.add(finished.pdf, finished.marking)
            for (key, paper), cells in zip(batch.students.items(), finished.cells, strict=True):
                table.add(key, paper.name, f"{VARIANTS}/{paper.folder}", cells)
            written.unnamed += finished.unnamed
            written.unprinted = "".join(dict.fromkeys(written.unprinted + finished.unprinted))
            advance(len(batch.students))
        papers.finish()
        keys.finish()
        marking.finish()
        table.write(stage.files / ANSWERS, stage.files / RESPONSES)


def _own_files(exam: Record) -> set[Path]:
    return {
        Path(VARIANTS, paper.folder, name)
        for paper in exam.students.values()
        for name in (PAPER, KEY, *(f"{question}.yaml" for question in paper.questions))
    }


def _keep_papers(earlier: Record, stage: Stage, destination: Path) -> None:
    """A paper shares its batch's fonts, so a late student would change its bytes though not its pages."""
    for paper in earlier.students.values():
        name = Path(VARIANTS, paper.folder, PAPER)
        if (destination / name).is_file():
            (stage.files / name).unlink(missing_ok=True)
