"""The notes as one LaTeX document."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from solutiongen.course.notes.practice import Example, Exercise, example_of, topic_example, topic_exercises
from solutiongen.course.notes.request import Request
from solutiongen.course.notes.theory import Theory
from solutiongen.course.notes.topics import FORMULAS
from solutiongen.methods import chapters
from solutiongen.rendering.templates import Templates


@dataclass(frozen=True)
class WorkedChapter:
    topic: str
    example: Example
    exercises: list[Exercise]


class Booklet:
    """Everything is solved once, however often the document is set for its page numbers."""

    def __init__(self, request: Request, templates: Templates) -> None:
        self.templates, self.style = templates, request.style
        self.theory = Theory(self.style)
        self.has_formulas = FORMULAS in request.topics
        self.chapters = [
            WorkedChapter(
                topic,
                topic_example(chapter, self.style, templates),
                topic_exercises(chapter, self.style, templates),
            )
            for topic, chapter in chapters().items()
            if topic in request.topics
        ]
        self.own_examples = [example_of(solutions, templates) for solutions in request.examples]

    def tex(self, pages: Mapping[str, int]) -> str:
        """`pages` gives the page on which each entry of the contents begins."""
        is_booklet = self.chapters or self.own_examples
        document = self.templates.render(
            "notes/booklet.tex.j2" if is_booklet else "notes/exam-sheet.tex.j2",
            style=self.style,
            paper=self.style.paper,
            theory=self.theory,
            chapters=self.chapters,
            own_examples=self.own_examples,
            has_formulas=self.has_formulas,
            pages=pages,
        )
        return f"{document}\n"
