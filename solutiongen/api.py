"""The Python interface: load a problem, solve it, and take the PDF, the TeX or the data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from solutiongen.methods import method_names
from solutiongen.model.problem import Problem as Model
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.files import write_whole
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.result import result_of
from solutiongen.solver.solution import WorkedSolution
from solutiongen.solver.solve import solve_each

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
        from solutiongen.rendering.templates import Templates, templates_in

        return solution_document(self._workings, Templates(Path(templates)) if templates else templates_in())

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
        raise model.refusal(
            "method", f"{method} is not a method; choose from {', '.join(method_names())} or all"
        )
    return Solution(solve_each(replace(model, method=method) if method else model))
