"""The notes as one LaTeX document, or one web page."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from solutiongen.course.notes.practice import Example, Exercise, example_of, topic_example, topic_exercises
from solutiongen.course.notes.request import Request
from solutiongen.course.notes.theory import Theory
from solutiongen.course.notes.topics import FORMULAS
from solutiongen.methods import chapters
from solutiongen.rendering.html.documents import Html, Page
from solutiongen.rendering.latex.properties import titled
from solutiongen.rendering.latex.typesetting import Typesetter, Typesetters
from solutiongen.rendering.templates import Templates


@dataclass(frozen=True)
class WorkedChapter:
    topic: str
    example: Example
    exercises: list[Exercise]


class Booklet:
    """Everything is solved once, however often the document is set for its page numbers."""

    def __init__(self, request: Request, templates: Templates, typesetter: Typesetters = Typesetter) -> None:
        self.templates, self.style = templates, request.style
        self.theory = Theory(self.style)
        self.has_formulas = FORMULAS in request.topics
        self.chapters = [
            WorkedChapter(
                topic,
                topic_example(chapter, self.style, templates, typesetter),
                topic_exercises(chapter, self.style, templates, typesetter),
            )
            for topic, chapter in chapters().items()
            if topic in request.topics
        ]
        self.own_examples = [example_of(solutions, templates, typesetter) for solutions in request.examples]

    def tex(self, pages: Mapping[str, object]) -> str:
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
        return titled(f"{document}\n", "Notes on structural analysis" if is_booklet else "Formula sheet")


class _Links(dict[str, object]):
    """A web page has no page numbers, so the contents are given each entry's own name, to link to."""

    def get(self, entry: str, default: object = None) -> str:
        return entry


def notes_html(request: Request, templates: Templates) -> Html:
    page = Page(templates)
    return page.read(Booklet(request, templates, page.typesetter).tex(_Links()))
