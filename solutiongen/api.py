"""The Python interface: load a problem, solve it, and take the PDF, the TeX, the HTML or the data."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from solutiongen.methods import method_names
from solutiongen.model.problem import Problem as Model
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.vocabulary import method_words
from solutiongen.rendering.files import write_whole
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.result import result_of
from solutiongen.solver.solution import WorkedSolution
from solutiongen.solver.solve import solve_each

if TYPE_CHECKING:
    from solutiongen.rendering.templates import Templates

PathName = str | PathLike[str]
Settings = Mapping[str, object]


class Problem:
    """A problem that has been read and found sound. Get one from `load` or `loads`."""

    def __init__(self, source: ProblemFile, settings: Settings | None) -> None:
        self._model: Model = source.build_with_settings(
            [f"{key}={value}" for key, value in (settings or {}).items()]
        )

    @property
    def title(self) -> str:
        return self._model.title

    @property
    def notices(self) -> list[str]:
        """Readings that are legal but may not be what was meant, each as `file:line: message`."""
        return [str(notice) for notice in self._model.notices]

    def _repr_html_(self) -> str:
        """How Jupyter shows it: the statement and its figure."""
        from solutiongen.rendering.html.documents import question_html

        return question_html(self._model).fragment(styled=True)


class Solution:
    """A worked solution that agrees with the exact one. Get one from `solve`."""

    def __init__(self, workings: list[WorkedSolution]) -> None:
        self._workings = workings

    def to_dict(self) -> dict[str, Any]:
        """What `solutiongen solve --json` prints."""
        return result_of(self._workings)

    def to_tex(self, *, templates: PathName | None = None) -> str:
        """A LaTeX document that stands alone."""
        from solutiongen.rendering.latex.documents import solution_document

        return solution_document(self._workings, _templates(templates))

    def to_html(self, path: PathName | None = None, *, templates: PathName | None = None) -> str:
        """A web page that needs no other file, which is also written to `path` if one is given."""
        from solutiongen.rendering.html.documents import solution_html

        html = solution_html(self._workings, _templates(templates))
        if html.notice:
            warnings.warn(html.notice, stacklevel=2)
        page = html.page()
        if path is not None:
            write_whole(Path(path), page)
        return page

    def _repr_html_(self) -> str:
        """How Jupyter shows it."""
        from solutiongen.rendering.html.documents import solution_html

        return solution_html(self._workings).fragment(styled=True)

    def to_pdf(
        self, path: PathName | None = None, *, engine: str | None = None, templates: PathName | None = None
    ) -> bytes:
        """The PDF, which is also written to `path` if one is given."""
        pdf = compile_tex(
            self.to_tex(templates=templates), engine, Path(templates) if templates else None
        ).pdf
        if path is not None:
            write_whole(Path(path), pdf)
        return pdf


def _templates(folder: PathName | None) -> Templates:
    from solutiongen.rendering.templates import Templates, templates_in

    return Templates(Path(folder)) if folder else templates_in()


def load(path: PathName, settings: Settings | None = None) -> Problem:
    """Read a problem file. `settings` gives style keys and parameters, as `--set` does."""
    return Problem(ProblemFile.open(fspath(path)), settings)


def loads(text: str, settings: Settings | None = None) -> Problem:
    """Read a problem from the text of a file."""
    return Problem(ProblemFile.from_text(text, "<text>"), settings)


def solve(problem: Problem, method: str | None = None) -> Solution:
    """Work the problem by `method`, by its file's own, or by the default."""
    model = problem._model
    if method not in (None, "all", *method_names()):
        typed = str(method)
        if not (method := method_words().find(typed)):
            choices = ", ".join(method_names())
            raise model.refusal("method", f"{typed} is not a method; choose from {choices} or all")
    return Solution(solve_each(replace(model, method=method) if method else model))
