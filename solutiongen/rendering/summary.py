"""The answers as plain text, for a terminal."""

from __future__ import annotations

from solutiongen.rendering.result import text_of
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Sum
from solutiongen.working.notation import plain_text


def summary(solutions: list[WorkedSolution]) -> str:
    lines = []
    for solution in solutions:
        problem = solution.problem
        title = "".join(c if c.isprintable() else " " for c in problem.title or problem.file)
        positive = "tension" if problem.structure.is_truss else f"end moments {problem.style.end_moments}"
        how = "" if problem.ignores_loads else f", by {solution.method.name} ({positive} positive)"
        lines.append(title + how)
        for answer in (answer for group in solution.answers.groups.values() for answer in group):
            name = text_of(answer.name) + (f" at {text_of(answer.at)}" if answer.at else "")
            if answer.worked is None:
                lines.append(f"  {name} is not decided by bending alone")
            else:
                value = (
                    plain_text.grouped(answer.worked)
                    if answer.unit and isinstance(answer.worked, Sum)
                    else plain_text(answer.worked)
                )
                parts = (value, answer.unit, f"({answer.sense})" * bool(answer.sense))
                lines.append(f"  {name} = {' '.join(filter(None, parts))}")
    return "\n".join(lines)
