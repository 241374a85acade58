"""The papers and keys of several students from one run of TeX, which is slow to start."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate, pairwise
from pathlib import Path

from solutiongen.course.assignment import Assignment
from solutiongen.course.exams.answer_table import Cell, cells_of
from solutiongen.course.exams.joining import CutPdf
from solutiongen.course.exams.record import Paper
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.papers import Papers, Solved, page_counts
from solutiongen.reading.report import refusal
from solutiongen.reading.rosters.class_list import Student
from solutiongen.rendering.latex.engine import Compiled, compile_tex, find_engine
from solutiongen.rendering.latex.escaping import can_set
from solutiongen.rendering.latex.properties import titled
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
    # Only TeX knows which characters the system's fonts lack, so that rare case costs a second run.
    compiled, cells, unnamed = _compile(batch, "")
    if set(compiled.unprinted) & set("".join(key + paper.name for key, paper in batch.students.items())):
        compiled, cells, unnamed = _compile(batch, compiled.unprinted)
    counts = page_counts(compiled.log)
    parts = [range(start, stop) for start, stop in pairwise(accumulate(counts, initial=0))]
    whole = CutPdf.of(compiled.pdf)
    if len(parts) != 3 * len(batch.students) or sum(counts) != len(whole.pages):
        cause = "these templates make pages that belong to no student"
        raise refusal(str(batch.templates), None, rf"{cause}; end every part with \sgendpart")
    papers, keys = (parts[first : 2 * len(batch.students) : 2] for first in (0, 1))
    for (key, paper), *own in zip(batch.students.items(), papers, keys, strict=True):
        for name, part in zip((PAPER, KEY), own, strict=True):
            title = f"{batch.assignment.title}: {Path(name).stem} for {paper.name or key}"
            whole.write(part, batch.variants / paper.folder / name, title)
    marking = range(keys[-1].stop, len(whole.pages))
    return Finished(whole, papers, keys, marking, cells, unnamed, compiled.unprinted)


def _compile(batch: Batch, lacking: str) -> tuple[Compiled, list[list[Cell]], list[str]]:
    pages = Papers(batch.assignment, templates_in(batch.templates))
    system_fonts = Path(find_engine(batch.engine)).stem.lower() != "pdflatex"

    def prints(text: str) -> bool:
        return set(text).isdisjoint(lacking) if system_fonts else can_set(text)

    parts: list[Latex] = []
    marking: list[Latex] = []
    cells, unnamed = [], []
    for key, paper in batch.students.items():
        student = Student(key if prints(key) else paper.folder, paper.name if prints(paper.name) else "")
        if student != Student(key, paper.name):
            unnamed.append(key)
        solved = _solve(batch, paper)
        guides = [MarkingGuide(question, solutions[0]) for question, solutions in solved]
        drawn = [paper.questions[question.name].values for question, _ in solved]
        parts += [pages.questions(solved, student), pages.key(solved, student, guides)]
        marking.append(pages.marking(guides, drawn, student))
        pairs = zip(guides, drawn, strict=True)
        cells.append([cell for g, values in pairs for cell in cells_of(g.question.number, g.numbers, values)])
    tex = titled(pages.document([*parts, *marking], double_sided=True), batch.assignment.title)
    return compile_tex(tex, batch.engine, batch.templates), cells, unnamed


def _solve(batch: Batch, paper: Paper) -> list[Solved]:
    """Also writes each of the student's problems as a plain file."""
    folder = batch.variants / paper.folder
    folder.mkdir(parents=True, exist_ok=True)
    solved = []
    for question in batch.assignment.questions:
        values = paper.questions[question.name].values
        solutions = solve_each(question.build(values))
        (folder / f"{question.name}.yaml").write_bytes(question.plain_text(values).encode())
        solved.append((question, solutions))
    return solved
