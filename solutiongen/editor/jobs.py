"""What a worker does with the text in the editor. Each job takes and gives plain data."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from solutiongen.course.assignment import Question
from solutiongen.course.exams.fairness import Rejection, examine
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.methods import every_method, sole_specialist
from solutiongen.model.faults import Fault, InputError, SolutiongenError
from solutiongen.model.problem import Problem
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.html.documents import solution_html
from solutiongen.rendering.latex.documents import solution_document
from solutiongen.rendering.templates import templates_in
from solutiongen.solver.solution import WorkedSolution
from solutiongen.solver.solve import solve_each

Reply = dict[str, Any]

_MOST_DRAWS = 2_000


@dataclass(frozen=True)
class Draft:
    text: str
    name: str = "untitled.yaml"
    # The place of each parameter's value among its options, so that no value outlives its range.
    variant: dict[str, int] = field(default_factory=dict)
    narrow: bool = False  # the window is as narrow as a phone, for which each beam is drawn again

    def source(self) -> ProblemFile:
        return ProblemFile.from_text(self.text, self.name)

    def solutions(self) -> list[WorkedSolution]:
        source = self.source()
        return solve_each(source.build(_values(source, self.variant)))


def answered(job: Callable[..., Reply], *arguments: Any) -> Reply:
    """The job's reply, or else its `faults`."""
    try:
        return job(*arguments)
    except InputError as error:
        return {"faults": _listed(error.faults)}
    except SolutiongenError as error:
        return refused(str(error))
    except Exception as error:
        return refused(
            f"stopped by {type(error).__name__}: {error}. This is a bug in solutiongen; please report it."
        )


def refused(message: str) -> Reply:
    return {"faults": [{"line": None, "message": message}]}


def redraw(draft: Draft) -> Reply:
    """As much as is known before any fault: a method that does not apply is mended with the picker."""
    reply: Reply = {}

    def fill() -> Reply:
        source = draft.source()
        values = reply["values"] = _values(source, draft.variant)
        problem = source.build(values)
        reply.update(notices=_listed(problem.notices), applying=_applying(problem))
        solutions = solve_each(problem)
        html = solution_html(solutions, for_phones=draft.narrow)
        return {"html": html.body, "title": html.title, "methods": [one.method.name for one in solutions]}

    ending = answered(fill)
    return reply | ending


def tex(draft: Draft) -> Reply:
    return {"file": solution_document(draft.solutions(), templates_in())}


def web_page(draft: Draft) -> Reply:
    return {"file": solution_html(draft.solutions()).page()}


def another_variant(draft: Draft) -> Reply:
    """Other values that meet `require`, as an exam's must."""
    source = draft.source()
    question = Question(1, draft.name, source, None, None, {}, {}, {})
    shown, rejection = _values(source, draft.variant), None
    for variant in _draws(source):
        if (values := _values(source, variant)) != shown:
            verdict = examine(question, values)
            if not isinstance(verdict, Rejection):
                return {"variant": variant}
            rejection = verdict
    if rejection is None:
        return refused("there is no other variant; give a parameter several values, as in w: [10, 12, 15]")
    message = f"no other variant was found, because of {rejection.cause}; widen the ranges"
    raise InputError(rejection.faults or [Fault(draft.name, rejection.line, message)])


def _draws(source: ProblemFile) -> Iterator[dict[str, int]]:
    """At random, and every one of them where they are few."""
    combinations = math.prod(parameter.count for parameter in source.parameters.values())
    if combinations <= _MOST_DRAWS:
        numbers = random.sample(range(combinations), combinations)
    else:
        numbers = [random.randrange(combinations) for _ in range(_MOST_DRAWS)]
    for number in numbers:
        variant = {}
        for name, parameter in source.parameters.items():
            number, variant[name] = divmod(number, parameter.count)
        yield variant


def _values(source: ProblemFile, variant: dict[str, int]) -> dict[str, str]:
    return {name: p.option(variant.get(name, 0) % p.count) for name, p in source.parameters.items()}


def _applying(problem: Problem) -> list[str]:
    skeleton = Skeleton(problem)
    if specialist := sole_specialist(problem.asked):  # then a method that is named is passed over
        return [specialist.name]
    return [method.name for method in every_method() if not method.obstacle(skeleton)]


def _listed(faults: Iterable[Fault]) -> list[Reply]:
    return [{"line": fault.line, "message": fault.message} for fault in faults]
