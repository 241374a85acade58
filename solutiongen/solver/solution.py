"""A finished solution, and the steps that open and close it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.method import Method, Procedure
from solutiongen.mechanics.slips.slip import Checkpoint, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import TOLERANCE, Working
from solutiongen.model.caching import cached_property
from solutiongen.model.faults import TooLongError
from solutiongen.model.problem import Problem
from solutiongen.model.values import Rational, Value, sample
from solutiongen.solver import topics
from solutiongen.solver.agreement import Agreement
from solutiongen.solver.answers import answers, comparison
from solutiongen.solver.parts import sections_by_part
from solutiongen.solver.search import Attempt
from solutiongen.solver.signs import sign_note
from solutiongen.working.expression import Number
from solutiongen.working.illustrations import MovingLoadsFigure, ProblemFigure
from solutiongen.working.rounding import magnitude, significant
from solutiongen.working.steps import Answers, Figure, Heading, Note, Step
from solutiongen.working.text import Text


@dataclass(frozen=True)
class WorkedSolution:
    method: Method
    attempt: Attempt
    answers: Answers

    @property
    def procedure(self) -> Procedure:
        return self.attempt.procedure

    @property
    def worked(self) -> Worked:
        return self.attempt.worked

    @property
    def agreement(self) -> Agreement:
        return self.attempt.agreement

    @cached_property
    def body(self) -> list[Step]:
        """The working, with each section told which parts it answers."""
        steps = list(self.attempt.steps)
        for label, places in sorted(sections_by_part(self.problem.parts, self.attempt).items()):
            for place in places:
                heading = steps[place]
                assert isinstance(heading, Heading)
                steps[place] = replace(heading, parts=(*heading.parts, label))
        return steps

    @property
    def working(self) -> Working:
        return self.procedure.working

    @property
    def problem(self) -> Problem:
        return self.working.problem

    @property
    def opening(self) -> list[Step]:
        return self.opening_to([*self.body, self.answers])

    def opening_to(self, page: list[Step]) -> list[Step]:
        """The question, and the signs that the rest of the page needs."""
        steps = [problem_topics.problem_heading(), *question(self.problem, self.method)]
        if self.problem.ignores_loads:
            return steps
        return [*steps, sign_note(self.problem, page, self.method.by_statics)]

    @property
    def data(self) -> list[Step]:
        """The lines that find EI."""
        problem = self.problem
        by_statics = problem.only_influence and problem.influence and problem.influence.by_statics
        return [] if problem.only_classifies or by_statics else self.procedure.analysis.rigidity_steps

    @property
    def closing(self) -> list[Step]:
        accuracy = [self.accuracy()] if self.answers.groups.keys() - {"classification"} else []
        return [topics.answers_heading(), self.answers, *accuracy] if self.answers.groups else []

    @property
    def steps(self) -> list[Step]:
        return [*self.opening, *self.data, *_with_part_headings(self.body), *self.closing]

    def accuracy(self, named: bool = False) -> Note:
        style, error = self.problem.style, self.agreement.error
        fixed = bool(style.digits or (style.cycles and self.method.iterates))
        errors = list(_rounded_errors(self.answers))
        within = [error for _, error in errors if error <= TOLERANCE]  # the others are let off by the floor
        small = [name for name, error in errors if error > TOLERANCE and self.agreement.holds]
        note = topics.accuracy(
            error=significant(error * 100, 2) if error else None,
            agrees=self.agreement.holds,
            own_error=_percent_at_most(max([self.agreement.own_error, *within])),
            small=small[0] if small else (),
            floored=self.agreement.floored,
            fixed=fixed,
            cycles=self.worked.cycles,
            digits=self.working.digits,
            method=self.method.name if named else "",
            drawn="diagrams" in self.worked.shown,
            open=self.working.exact.shape_is_open and "peaks" in self.answers.groups,
        )
        return replace(note, essential=fixed)

    def checkpoints(self) -> list[Checkpoint]:
        found = self.method.checkpoints(self.procedure, self.worked) if self.method.checkpoints else ()
        return [checkpoint for checkpoint in found if checkpoint.values]

    def slips(self) -> list[Slip]:
        """All that can be made here, some of which may not show in the answers."""
        found: list[Slip] = []
        with suppress(TooLongError):  # the algebra of a slip may be more than that of the problem
            found.extend(self.method.slips(self.procedure) if self.method.slips else ())
        if self.problem.alphabet:
            self.problem.alphabet.work = 0
        return found


def _rounded_errors(box: Answers) -> Iterator[tuple[Text, Value]]:
    """Of the answers as printed, since a change of unit rounds them once more."""
    for row in (row for rows in box.groups.values() for row in rows):
        if row.worked and row.exact and isinstance(row.exact.value, Rational) and row.exact.value:
            yield row.name, abs(sample(row.worked.value) / row.exact.value - 1)


def _percent_at_most(share: Value) -> Number | None:
    """Rounded up, to two figures."""
    if not share:
        return None
    unit = Rational(10) ** max(magnitude(share * 100) - 1, -3)
    return significant(-(-share * 100 // unit) * unit, 4)


def _with_part_headings(steps: list[Step]) -> list[Step]:
    headed: list[Step] = []
    current: tuple[str, ...] = ()
    for step in steps:
        if isinstance(step, Heading) and step.parts and step.parts != current:
            current = step.parts
            headed.append(topics.parts_heading(labels=current))
        headed.append(step)
    return headed


def question(problem: Problem, method: Method) -> list[Step]:
    """The statement and its figure, which give nothing away."""
    name = "all" if problem.method == "all" else method.name
    steps: list[Step] = [problem_topics.statement(problem=problem, method=name)]
    steps += [topics.part_asked(part=part, problem=problem) for part in problem.parts]
    influence = problem.influence
    drawn = influence and (influence.spacing or (influence.has_loads and problem.text))
    moving = [Figure(MovingLoadsFigure(problem))] if drawn else []
    return [*steps, Figure(ProblemFigure(problem), joins_next=bool(moving)), *moving]


def printed_steps(solutions: list[WorkedSolution]) -> list[Step]:
    """The steps that the style's `detail` asks for; with several methods, each in turn and a comparison."""
    first = solutions[0]
    only_answers = first.problem.style.detail == "answers"
    if len(solutions) == 1:
        return [*first.opening_to(first.closing), *first.closing] if only_answers else first.steps
    steps = [] if only_answers else [*first.data]
    boxes = {}
    for solution in solutions:
        body, boxes[solution.method.name] = _beyond(solution, first)
        steps += [] if only_answers else [problem_topics.method_heading(method=solution.method.name), *body]
    steps += [topics.comparison_heading(), topics.comparison(), comparison(boxes)]
    steps += [solution.accuracy(named=True) for solution in solutions]
    return [*first.opening_to([*steps, *boxes.values()]), *steps]


def _beyond(solution: WorkedSolution, first: WorkedSolution) -> tuple[list[Step], Answers]:
    """A later method's working and answers, less what would only repeat those of the first."""
    analysis, own = solution.procedure.analysis, solution.attempt.own
    start = solution.attempt.geometry if solution.working.digits == first.working.digits else 0
    if solution is first:
        return solution.body, solution.answers
    if own and own[0] < len(solution.body):
        box = answers(analysis, own[1], solution.method.by_statics)
        if box.groups:
            return [*solution.body[start : own[0]], topics.as_before(method=first.method.name)], box
    return solution.body[start:], solution.answers
