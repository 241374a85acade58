"""The papers, keys and marking pages of several students, made together."""

from __future__ import annotations

import gc
from dataclasses import dataclass
from pathlib import Path

from solutiongen.course.assignment import Assignment
from solutiongen.course.exams.answer_table import Cell, cells_of
from solutiongen.course.exams.joining import CutPdf
from solutiongen.course.exams.printing import print_parts
from solutiongen.course.exams.record import Paper
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.papers import Papers, Solved
from solutiongen.reading.rosters.class_list import Student
from solutiongen.rendering.templates import Latex, templates_in
from solutiongen.solver.solve import solve_each

PAPER, KEY = "paper.pdf", "key.pdf"


@dataclass(frozen=True)
class Batch:
    assignment: Assignment
    students: dict[str, Paper]
    engine: str | None
    templates: Path | None
    variants: Path  # the folder of the students' folders


@dataclass(frozen=True)
class Finished:
    pdf: CutPdf
    papers: list[range]  # each student's pages in the batch
    keys: list[range]
    marking: range
    cells: list[list[Cell]]
    unnamed: list[str]  # the IDs of those whose name or ID cannot be printed
    unprinted: str


def make_batch(batch: Batch) -> Finished:
    gc.collect()  # members and their ends refer to each other, so the last batch's problems are still here
    pages, title = Papers(batch.assignment, templates_in(batch.templates)), batch.assignment.title
    cells: dict[str, list[Cell]] = {}

    def document(students: dict[str, Student]) -> str:
        parts: list[Latex] = []
        marking: list[Latex] = []
        for key, student in students.items():
            solved = _solve(batch, batch.students[key])
            guides = [MarkingGuide(question, solutions[0]) for question, solutions in solved]
            drawn = [batch.students[key].questions[question.name].values for question, _ in solved]
            parts += [pages.questions(solved, student), pages.key(solved, student, guides)]
            marking.append(pages.marking(guides, drawn, student))
            pairs = zip(guides, drawn, strict=True)
            cells[key] = [
                cell for g, values in pairs for cell in cells_of(g.question.number, g.numbers, values)
            ]
        return pages.document([*parts, *marking], double_sided=True)

    printed = print_parts(batch.students, document, 3, title, batch.engine, batch.templates)
    papers, keys = (printed.parts[first : 2 * len(batch.students) : 2] for first in (0, 1))
    for (key, paper), *own in zip(batch.students.items(), papers, keys, strict=True):
        for name, part in zip((PAPER, KEY), own, strict=True):
            own_title = f"{title}: {Path(name).stem} for {paper.name or key}"
            printed.pdf.write(part, batch.variants / paper.folder / name, own_title)
    marking = range(keys[-1].stop, len(printed.pdf.pages))
    return Finished(
        printed.pdf, papers, keys, marking, list(cells.values()), printed.unnamed, printed.unprinted
    )


def _solve(batch: Batch, paper: Paper) -> list[Solved]:
    """Also writes each of the student's problems as a plain file."""
    folder = batch.variants / paper.folder
    folder.mkdir(parents=True, exist_ok=True)
    solved = []
    for question in batch.assignment.questions:
        problem, text = question.build_with_text(paper.questions[question.name].values)
        solved.append((question, solve_each(problem)))
        (folder / f"{question.name}.yaml").write_bytes(text.encode())
    return solved
