"""Worked solutions as whole LaTeX documents."""

from __future__ import annotations

from pathlib import PurePath

from solutiongen.rendering.latex.properties import titled
from solutiongen.rendering.latex.typesetting import Typesetter, Typesetters
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.solver.solution import WorkedSolution, printed_steps


def solution_body(
    solutions: list[WorkedSolution], templates: Templates, typesetter: Typesetters = Typesetter
) -> Latex:
    return typesetter(templates, solutions[0].problem.style).typeset(printed_steps(solutions))


def solution_document(
    solutions: list[WorkedSolution], templates: Templates, typesetter: Typesetters = Typesetter
) -> str:
    problem = solutions[0].problem
    title = problem.title or PurePath(problem.file).stem
    tex = str(
        templates.render(
            "solution.tex.j2",
            title=title,
            methods=[
                templates.words("method_name", {"method": solution.method.name}) for solution in solutions
            ],
            paper=problem.style.paper,
            body=solution_body(solutions, templates, typesetter),
        )
    )
    return titled(tex, title)
