"""Worked examples and exercises. Those of each chapter are problem files in its method's folder."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from solutiongen.mechanics.method import Chapter
from solutiongen.model.style import Style
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.latex.documents import solution_body
from solutiongen.rendering.latex.typesetting import Typesetter, Typesetters
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.solver.solution import WorkedSolution, printed_steps, question
from solutiongen.solver.solve import solve_each
from solutiongen.working.expression import Expr, Number, Quotient, signed, split_sign
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Answer, Heading, Step

_FIGURES = 4


@dataclass(frozen=True)
class Example:
    title: str
    body: Latex
    abridged: bool = False  # its diagrams come without their working


@dataclass(frozen=True)
class Exercise:
    question: Latex
    answers: dict[str, list[Answer]]  # by group; `exact` is rounded as a student would give it


def example_of(
    solutions: list[WorkedSolution], templates: Templates, typesetter: Typesetters = Typesetter
) -> Example:
    problem = solutions[0].problem
    return Example(
        problem.title or PurePath(problem.file).stem, solution_body(solutions, templates, typesetter)
    )


def topic_example(
    chapter: Chapter, style: Style, templates: Templates, typesetter: Typesetters = Typesetter
) -> Example:
    """Once the first topics have taught the diagrams, the later ones need not work them each time."""
    (solution,) = _solved(chapter.problems / "example.yaml", style)
    # The statement needs no heading, so the steps are numbered as the chapter numbers them.
    steps = _without_sections(printed_steps([solution])[1:], chapter.idle_sections)
    kept = steps if solution.method.by_statics else _without_bending_working(steps)
    return Example(solution.problem.title, typesetter(templates, style).typeset(kept), len(kept) < len(steps))


def topic_exercises(
    chapter: Chapter, style: Style, templates: Templates, typesetter: Typesetters = Typesetter
) -> list[Exercise]:
    exercises = []
    for path in sorted(chapter.problems.glob("exercise-*.yaml")):
        # The places of peaks come from the working, so it carries spare digits whatever the course's.
        (solution,) = _solved(path, replace(style, digits=_FIGURES + 3, cycles=None))
        exercises.append(
            Exercise(
                typesetter(templates, style).typeset(question(solution.problem, solution.method)),
                {
                    group: [_rounded_answer(row) for row in rows if row.exact is not None]
                    for group, rows in solution.answers.groups.items()
                },
            )
        )
    return exercises


def _without_sections(steps: list[Step], topics: tuple[str, ...]) -> list[Step]:
    kept, section = [], ""
    for step in steps:
        if isinstance(step, Heading) and step.level == 1:
            section = step.topic
        if section not in topics:
            kept.append(step)
    return kept


def _without_bending_working(steps: list[Step]) -> list[Step]:
    places = {step.topic: place for place, step in enumerate(steps) if isinstance(step, Heading)}
    if "bending" not in places or "diagrams" not in places:
        return steps
    return steps[: places["bending"] + 1] + steps[places["diagrams"] + 1 :]


def _solved(path: Path, style: Style) -> list[WorkedSolution]:
    return solve_each(replace(ProblemFile.open(path).build(), style=style))


def _rounded_answer(answer: Answer) -> Answer:
    assert answer.exact
    at = tuple(_rounded(part) if isinstance(part, Expr) else part for part in answer.at)
    return replace(answer, exact=_rounded(answer.exact), at=at)


def _rounded(value: Expr) -> Expr:
    sign, size = split_sign(value)
    if isinstance(size, Quotient):  # a movement over EI
        return signed(sign, _rounded(size.numerator) / size.denominator)
    return significant(value.value, _FIGURES) if isinstance(value, Number) and value.value else value
