"""A problem worked by the methods that it asks for."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from solutiongen.exact.stiffness import ExactSolution, solve_exactly
from solutiongen.mechanics.method import Method
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.methods import sole_specialist
from solutiongen.model.faults import TooLongError
from solutiongen.model.problem import Problem
from solutiongen.solver.answers import answers
from solutiongen.solver.choice import methods_for
from solutiongen.solver.search import search
from solutiongen.solver.solution import WorkedSolution


def solve_each(problem: Problem) -> list[WorkedSolution]:
    """One solution, or with the method `all` one by each method that applies."""
    if problem.method and sole_specialist(problem.asked):
        problem = replace(problem, method=None)
    skeleton = Skeleton(problem)
    methods = methods_for(skeleton)
    asks = methods[0].asks if problem.method == methods[0].name and not problem.find else None
    if asks and (usual := asks(problem)):
        return solve_each(replace(problem, find=usual))
    with _algebra_bounded(problem):
        exact = solve_exactly(problem)
    return [_solve_by(method, skeleton, exact) for method in methods]


def _solve_by(method: Method, skeleton: Skeleton, exact: ExactSolution) -> WorkedSolution:
    with _algebra_bounded(exact.problem):
        if method.simplified and exact.problem.style.symmetry == "use":
            skeleton = method.simplified(skeleton)
        found = search(method, skeleton, exact)
        wanted = exact.problem.find.items if exact.problem.find and found.stages else ()
        if missed := [item for item in wanted if item not in found.stages[-1].found]:
            names = ", ".join(item if isinstance(item, str) else item.name for item in missed)
            message = f"{method.name} does not find {names}; leave that out, or use another method"
            raise exact.problem.refusal("find", message)
        return WorkedSolution(
            method, found, answers(found.procedure.analysis, found.worked, method.by_statics)
        )


@contextmanager
def _algebra_bounded(problem: Problem) -> Iterator[None]:
    """Each stage has the alphabet's whole allowance of work, and past it the problem is refused."""
    try:
        yield
    except TooLongError as error:
        raise problem.refusal("symbols", str(error)) from None
    finally:
        if problem.alphabet:
            problem.alphabet.work = 0
