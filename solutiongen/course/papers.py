"""Question papers and keys as LaTeX, from the templates in `course/`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from solutiongen.course.assignment import Assignment, Question
from solutiongen.course.exams.slip_tables import slip_tables
from solutiongen.course.marking.scheme import marking_scheme
from solutiongen.model.values import Value
from solutiongen.reading.rosters.class_list import Student
from solutiongen.reading.values.numerals import readable_text
from solutiongen.rendering.latex.typesetting import Typesetter, Typesetters
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.solver.solution import WorkedSolution, printed_steps
from solutiongen.solver.solution import question as question_steps

Solved = tuple[Question, list[WorkedSolution]]


@dataclass(frozen=True)
class Papers:
    assignment: Assignment
    templates: Templates
    typesetter: Typesetters = Typesetter

    def questions(self, solved: Sequence[Solved], student: Student | None = None) -> Latex:
        entries = []
        for question, (first, *_) in solved:
            steps = question_steps(first.problem, first.method)
            body = self.typesetter(self.templates, first.problem.style).typeset(steps)
            entries.append({**_label(question, first), "body": body})
        return self._render("questions", questions=entries, student=student)

    def key(self, solved: Sequence[Solved], student: Student | None = None) -> Latex:
        """A student's key is for the marker, so it also lists the slips."""
        entries = []
        for question, solutions in solved:
            first, steps = solutions[0], printed_steps(solutions)
            scheme = marking_scheme(steps, question.marks, first.problem.parts) if question.marks else {}
            margin = {place: rf"\sgmarks{{{_marks(share)}}}" for place, share in scheme.items()}
            entry = {
                "style": first.problem.style,
                "answers": first.answers.exactly().groups,
                "slips": slip_tables(first, self.templates) if student else Latex(),
                "body": self.typesetter(self.templates, first.problem.style).typeset(steps, margin),
            }
            entries.append(_label(question, first) | entry)
        return self._render("key", questions=entries, student=student)

    def document(self, parts: Sequence[Latex], double_sided: bool = False) -> str:
        """Each part has its own page numbers, and with `double_sided` an even number of pages."""
        return str(self._render("document", parts=parts, double_sided=double_sided))

    def _render(self, template: str, **more: Any) -> Latex:
        assignment = self.assignment
        return self.templates.render(
            f"course/{template}.tex.j2",
            title=assignment.title,
            course=assignment.course,
            instructions=[line for line in assignment.instructions.split("\n") if line.strip()],
            marks=_marks(assignment.marks),
            paper=assignment.paper,
            **more,
        )


def page_counts(log: str) -> list[int]:
    """The pages in each part of a document, as TeX reported them."""
    return [int(count) for count in re.findall(r"^solutiongen: part of (\d+) pages", log, re.MULTILINE)]


def _label(question: Question, solution: WorkedSolution) -> dict[str, Any]:
    return {"number": question.number, "title": solution.problem.title, "marks": _marks(question.marks)}


def _marks(marks: Value | None) -> str:
    return readable_text(marks) if marks else ""
