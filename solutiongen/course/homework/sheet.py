"""A homework sheet and its key."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from solutiongen.course.assignment import Assignment
from solutiongen.course.papers import Papers, Solved
from solutiongen.course.staging import staged
from solutiongen.model.faults import Fault, InputError
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.latex.properties import titled
from solutiongen.rendering.templates import Templates
from solutiongen.solver.solve import solve_each


@dataclass(frozen=True)
class WrittenSheet:
    paths: list[Path]
    notices: list[Fault | str]
    unprinted: str = ""


def write_sheet(
    assignment: Assignment, folder: Path, engine: str | None = None, templates: Path | None = None
) -> WrittenSheet:
    pages = Papers(assignment, Templates(templates))
    solved = _solve(assignment)
    names = [f"{assignment.name}-questions.pdf", f"{assignment.name}-key.pdf"]
    with ThreadPoolExecutor() as pool:
        runs = [
            pool.submit(compile_tex, titled(pages.document([part(solved)]), title), engine, templates)
            for part, title in ((pages.questions, assignment.title), (pages.key, f"{assignment.title}: key"))
        ]
        compiled = [run.result() for run in runs]
    with staged(folder) as stage:
        for name, document in zip(names, compiled, strict=True):
            (stage.files / name).write_bytes(document.pdf)
    unprinted = "".join(dict.fromkeys("".join(document.unprinted for document in compiled)))
    return WrittenSheet([folder / name for name in names], _notices(assignment, solved), unprinted)


def write_html_sheet(assignment: Assignment, folder: Path, templates: Path | None = None) -> WrittenSheet:
    from solutiongen.rendering.html.documents import Page

    own, solved = Templates(templates), _solve(assignment)
    pages = {}
    for kind, part in (("questions", Papers.questions), ("key", Papers.key)):
        page = Page(own)
        papers = Papers(assignment, own, page.typesetter)
        pages[f"{assignment.name}-{kind}.html"] = page.read(papers.document([part(papers, solved)]))
    with staged(folder) as stage:
        for name, html in pages.items():
            (stage.files / name).write_bytes(html.page().encode())
    notices = dict.fromkeys(html.notice for html in pages.values() if html.notice)
    return WrittenSheet([folder / name for name in pages], [*_notices(assignment, solved), *notices])


def _notices(assignment: Assignment, solved: list[Solved]) -> list[Fault | str]:
    own = (notice for _, solutions in solved for notice in solutions[0].problem.notices)
    return list(dict.fromkeys([*assignment.notices, *own]))


def _solve(assignment: Assignment) -> list[Solved]:
    solved = []
    faults: list[Fault] = []
    for question in assignment.questions:
        try:
            solved.append((question, solve_each(question.build())))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(dict.fromkeys(faults))
    return solved
