"""Worked examples and exercises. Those of each topic are problem files in `problems/TOPIC/`."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from solutiongen.methods.solver import WorkedSolution, question, solve_each
from solutiongen.model.style import Style
from solutiongen.reading.problem_file import ProblemFile
from solutiongen.rendering.documents import solution_body
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.rendering.typesetting import Typesetter
from solutiongen.working.expression import Number
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Answer

PROBLEMS = Path(__file__).parent / "problems"
_FIGURES = 4


@dataclass(frozen=True)
class Example:
    title: str
    body: Latex


@dataclass(frozen=True)
class Exercise:
    question: Latex
    answers: dict[str, list[Answer]]  # by group; `exact` is rounded as a student would give it


def example_of(solutions: list[WorkedSolution], templates: Templates) -> Example:
    problem = solutions[0].problem
    return Example(problem.title or PurePath(problem.file).stem, solution_body(solutions, templates))


def topic_example(topic: str, style: Style, templates: Templates) -> Example:
    return example_of(_solved(PROBLEMS / topic / "example.yaml", style), templates)


def topic_exercises(topic: str, style: Style, templates: Templates) -> list[Exercise]:
    exercises = []
    for path in sorted((PROBLEMS / topic).glob("exercise-*.yaml")):
        # Only the answers are printed, so a course's few digits or cycles must not blunt them.
        (solution,) = _solved(path, replace(style, digits=None, cycles=None))
        exercises.append(
            Exercise(
                Typesetter(templates, style).typeset(question(solution.problem, solution.method)),
                {
                    group: [_rounded(row) for row in rows if row.exact is not None]
                    for group, rows in solution.answers.groups.items()
                },
            )
        )
    return exercises


def _solved(path: Path, style: Style) -> list[WorkedSolution]:
    return solve_each(replace(ProblemFile.open(path).build(), style=style))


def _rounded(answer: Answer) -> Answer:
    if isinstance(answer.exact, Number) and answer.exact.value:
        return replace(answer, exact=significant(answer.exact.value, _FIGURES))
    return answer
