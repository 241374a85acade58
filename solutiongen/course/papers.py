"""Question papers and keys as LaTeX, from the templates in `course/`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solutiongen.course.assignment import Assignment, Question
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.page import marking_entry
from solutiongen.course.marking.scheme import scheme_of
from solutiongen.course.marking.tables import end_moment_table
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

    def key(
        self, solved: Sequence[Solved], student: Student | None = None, guides: Sequence[MarkingGuide] = ()
    ) -> Latex:
        """A student's key is for the marker, so with a guide to each question it also lists the slips."""
        entries = []
        for number, (question, solutions) in enumerate(solved):
            first, steps = solutions[0], printed_steps(solutions)
            scheme = scheme_of(question, first.problem, steps)
            margin = {place: rf"\sgmarks{{{_marks(share)}}}" for place, share in scheme.items()}
            entry = {
                "style": first.problem.style,
                "answers": first.answers.exactly().groups,
                "slips": end_moment_table(guides[number], self.templates) if guides else Latex(),
                "body": self.typesetter(self.templates, first.problem.style).typeset(steps, margin),
            }
            entries.append(_label(question, first) | entry)
        return self._render("key", questions=entries, student=student)

    def marking(
        self, guides: Sequence[MarkingGuide], drawn: Sequence[Mapping[str, str]], student: Student
    ) -> Latex:
        """It has no blank back, and nor has any part after it."""
        entries = [
            _label(guide.question, guide.solution) | marking_entry(guide, values, self.templates)
            for guide, values in zip(guides, drawn, strict=True)
        ]
        return self._render("marking", questions=entries, student=student)

    def feedback(
        self, student: Student, earned: str, out_of: str, questions: Sequence[dict[str, Any]]
    ) -> Latex:
        return self._render("feedback", student=student, earned=earned, out_of=out_of, questions=questions)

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
