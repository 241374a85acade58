"""Whole pages, and parts of them for other pages to hold."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import PurePath
from string import Template

from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.model.problem import Problem
from solutiongen.model.style import Style
from solutiongen.rendering.html.font import font_face
from solutiongen.rendering.html.layout import Layout
from solutiongen.rendering.html.typesetting import PageTypesetter
from solutiongen.rendering.latex.documents import solution_document
from solutiongen.rendering.latex.typed_maths import prose
from solutiongen.rendering.template_files import BUILT_IN
from solutiongen.rendering.templates import Templates, templates_in
from solutiongen.solver.choice import methods_for
from solutiongen.solver.solution import WorkedSolution, question

_LANGUAGE = re.compile(r"(?m)^[^%\n]*\\(?:def|(?:re)?newcommand)\{?\\sglanguage\}?\{([A-Za-z0-9-]+)\}")


@cache
def _asset(name: str) -> str:
    return (BUILT_IN / "html" / name).read_text(encoding="utf-8")


def style_sheet(font: bool = True) -> str:
    """Every rule applies only inside an element of the class `solutiongen`. Its font is most of its size."""
    return (font_face() if font else "") + _asset("content.css")


@dataclass(frozen=True)
class Html:
    title: str
    body: str
    unknown: tuple[str, ...]  # what the user's templates hold that HTML cannot be made from
    language: str = "en"

    @property
    def notice(self) -> str:
        if not self.unknown:
            return ""
        cause = f"HTML cannot be made from {', '.join(self.unknown[:5])}{', ...' * (len(self.unknown) > 5)}"
        return f"{cause} in your templates, so only the words there are shown; the PDF is not affected"

    def fragment(self, styled: bool = False) -> str:
        """For another page, which must have `style_sheet()` unless this is `styled`."""
        style = f"<style>{style_sheet()}</style>" if styled else ""
        return f'{style}<div class="solutiongen">{self.body}</div>'

    def page(self, font: bool = True) -> str:
        """One file that needs nothing else."""
        return Template(_asset("page.html")).substitute(
            title=escape(self.title, False),
            language=self.language,
            styles=_asset("page.css") + style_sheet(font),
            body=self.body,
            script=_asset("reveal.js") if "sg-step" in self.body else "",
        )


class Page:
    """Set a document with this page's `typesetter`, and hand the LaTeX to `read`."""

    def __init__(self, templates: Templates | None = None, level: int = 0, for_phones: bool = True) -> None:
        self.for_phones = for_phones
        self.templates = templates or templates_in()
        self.layout = Layout(self.templates, level)

    def typesetter(self, templates: Templates, style: Style) -> PageTypesetter:
        return PageTypesetter(self.layout, templates, style, self.for_phones)

    def read(self, document: str) -> Html:
        body = self.layout.document(document)
        *_, language = "en", *_LANGUAGE.findall(document)
        return Html(self.layout.title or "solutiongen", body, tuple(self.layout.unknown), language)


def solution_html(
    solutions: list[WorkedSolution], templates: Templates | None = None, for_phones: bool = True
) -> Html:
    """It is quicker if it is not `for_phones`, as each beam is then drawn once."""
    page = Page(templates, for_phones=for_phones)
    return page.read(solution_document(solutions, page.templates, page.typesetter))


def question_html(problem: Problem) -> Html:
    """The title, the statement and its figure."""
    page = Page(None)
    body = page.typesetter(page.templates, problem.style).typeset(
        question(problem, methods_for(Skeleton(problem))[0])
    )
    return page.read(rf"\sgtitle{{{prose(problem.title or PurePath(problem.file).stem)}}}{body}")
