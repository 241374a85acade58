"""A finished solution, and the steps that open and close it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.method import Method, Procedure, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.model.problem import Problem
from solutiongen.solver import topics
from solutiongen.solver.agreement import TOLERANCE, Agreement
from solutiongen.solver.answers import comparison
from solutiongen.working.illustrations import ProblemFigure
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Answers, Figure, Note, Step


@dataclass(frozen=True)
class WorkedSolution:
    method: Method
    procedure: Procedure
    worked: Worked
    body: list[Step]
    answers: Answers
    agreement: Agreement

    @property
    def working(self) -> Working:
        return self.procedure.working

    @property
    def problem(self) -> Problem:
        return self.working.problem

    @property
    def opening(self) -> list[Step]:
        convention = problem_topics.convention(beam=self.problem.structure.is_beam)
        return [problem_topics.problem_heading(), *question(self.problem, self.method), convention]

    @property
    def data(self) -> list[Step]:
        """The lines that find EI."""
        return self.procedure.analysis.rigidity_steps

    @property
    def closing(self) -> list[Step]:
        return [topics.answers_heading(), self.answers, self.accuracy()]

    @property
    def steps(self) -> list[Step]:
        return [*self.opening, *self.data, *self.body, *self.closing]

    def accuracy(self, named: bool = False) -> Note:
        style, error = self.problem.style, self.agreement.error
        fixed = bool(style.digits or (style.cycles and self.method.iterates))
        note = topics.accuracy(
            error=significant(error * 100, 2) if error else None,
            agrees=error <= TOLERANCE,
            fixed=fixed,
            cycles=self.worked.cycles,
            digits=self.working.digits,
            method=self.method.name if named else "",
            open=self.working.exact.shape_is_open and "peaks" in self.answers.groups,
        )
        return replace(note, essential=fixed)

    def slips(self) -> list[Slip]:
        return self.method.slips(self.procedure, self.worked) if self.method.slips else []


def question(problem: Problem, method: Method) -> list[Step]:
    """The statement and its figure, which give nothing away."""
    name = "all" if problem.method == "all" else method.name
    return [
        problem_topics.statement(problem=problem, method=name),
        Figure(ProblemFigure(problem)),
    ]


def printed_steps(solutions: list[WorkedSolution]) -> list[Step]:
    """The steps that the style's `detail` asks for; with several methods, each in turn and a comparison."""
    first = solutions[0]
    only_answers = first.problem.style.detail == "answers"
    if len(solutions) == 1:
        return [*first.opening, *first.closing] if only_answers else first.steps
    steps = [*first.opening, *(() if only_answers else first.data)]
    for solution in () if only_answers else solutions:
        steps += [problem_topics.method_heading(method=solution.method.name), *solution.body]
    steps += [topics.comparison_heading(), topics.comparison()]
    steps.append(comparison({solution.method.name: solution.answers for solution in solutions}))
    return steps + [solution.accuracy(named=True) for solution in solutions]
