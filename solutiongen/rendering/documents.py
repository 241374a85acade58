"""Worked solutions as whole LaTeX documents."""

from __future__ import annotations

from pathlib import PurePath

from solutiongen.methods.answers import comparison
from solutiongen.methods.solver import WorkedSolution
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.rendering.typesetting import Typesetter
from solutiongen.working.steps import Heading, Note, Step


def printed_steps(solutions: list[WorkedSolution]) -> list[Step]:
    """The steps that the style's `detail` asks for; with several methods, each in turn and a comparison."""
    first = solutions[0]
    only_answers = first.problem.style.detail == "answers"
    if len(solutions) == 1:
        return [*first.opening, *first.closing] if only_answers else first.steps
    steps = [*first.opening, *(() if only_answers else first.data)]
    for solution in () if only_answers else solutions:
        steps += [Heading("method", 0, {"method": solution.method}), *solution.body]
    steps += [Heading("comparison", 0), Note("comparison")]
    steps.append(comparison({solution.method: solution.answers for solution in solutions}))
    return steps + [
        Note("accuracy", {**s.accuracy, "method": s.method}, s.accuracy["fixed"]) for s in solutions
    ]


def solution_body(solutions: list[WorkedSolution], templates: Templates) -> Latex:
    return Typesetter(templates, solutions[0].problem.style).typeset(printed_steps(solutions))


def solution_document(solutions: list[WorkedSolution], templates: Templates) -> str:
    problem = solutions[0].problem
    return str(
        templates.render(
            "solution.tex.j2",
            title=problem.title or PurePath(problem.file).stem,
            methods=[templates.words("method_name", {"method": solution.method}) for solution in solutions],
            paper=problem.style.paper,
            body=solution_body(solutions, templates),
        )
    )
