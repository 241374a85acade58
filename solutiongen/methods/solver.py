"""A problem worked by one method, with the fewest digits and cycles that agree with the exact solution."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Protocol

from solutiongen.exact.stiffness import ExactSolution, solve_exactly
from solutiongen.methods import agreement
from solutiongen.methods.answers import answers
from solutiongen.methods.bending import work_bending
from solutiongen.methods.choice import methods_for
from solutiongen.methods.deflected_shape import draw_deflected_shape
from solutiongen.methods.diagrams import draw_diagrams
from solutiongen.methods.distribution.method import MomentDistribution
from solutiongen.methods.illustrations import ProblemFigure
from solutiongen.methods.mohr.sections import work_deflections
from solutiongen.methods.page import Page, Scales
from solutiongen.methods.reactions import work_reactions
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.skeleton import Skeleton, halved
from solutiongen.methods.slope_deflection import SlopeDeflection
from solutiongen.methods.statics import Statics
from solutiongen.methods.three_moment import ThreeMoment
from solutiongen.model.faults import SolutiongenError, TooLongError
from solutiongen.model.problem import Problem
from solutiongen.model.style import RANGES
from solutiongen.model.values import ZERO, Value
from solutiongen.working.rounding import significant
from solutiongen.working.simultaneous import TooFewDigitsError
from solutiongen.working.steps import Answers, Figure, Heading, Note, Step

LEAST_DIGITS = 4


class DisagreementError(SolutiongenError):
    """The working does not reach the exact solution. That is a bug, and no key is printed."""


class Method(Protocol):
    def __init__(self, setting: Setting) -> None: ...

    def end_moments(self, cycles: int | None) -> Worked: ...


_METHODS: dict[str, type[Method]] = {
    "statics": Statics,
    "moment-distribution": MomentDistribution,
    "slope-deflection": SlopeDeflection,
    "three-moment": ThreeMoment,
}


@dataclass(frozen=True)
class WorkedSolution:
    method: str
    worker: Method
    page: Page
    worked: Worked
    data: list[Step]  # the lines that find EI
    body: list[Step]
    answers: Answers
    accuracy: dict[str, Any]

    @property
    def problem(self) -> Problem:
        return self.page.problem

    @property
    def opening(self) -> list[Step]:
        convention = Note("convention", {"beam": self.problem.structure.is_beam}, essential=True)
        return [Heading("problem"), *question(self.problem, self.method), convention]

    @property
    def closing(self) -> list[Step]:
        return [Heading("answers"), self.answers, Note("accuracy", self.accuracy, self.accuracy["fixed"])]

    @property
    def steps(self) -> list[Step]:
        return [*self.opening, *self.data, *self.body, *self.closing]


def question(problem: Problem, method: str) -> list[Step]:
    """The statement and its figure, which give nothing away."""
    facts = {"problem": problem, "method": "all" if problem.method == "all" else method}
    return [Note("statement", facts, essential=True), Figure(ProblemFigure(problem))]


@dataclass
class Attempt:
    steps: list[Step]
    worked: Worked
    error: Value  # of the end moments and reactions
    agrees: bool


class Trial:
    """One method at one number of digits. What does not depend on the cycles is worked once."""

    def __init__(
        self, exact: ExactSolution, scales: Scales, skeleton: Skeleton, name: str, digits: int
    ) -> None:
        self.name, self.scales = name, scales
        self.page = Page(exact, scales, digits)
        self.setting = Setting(self.page, skeleton)
        self.method = _METHODS[name](self.setting)
        self.prepared = self.page.steps
        self.labels_used = self.page.labels_used

    def attempt(self, cycles: int | None, strict: bool, finish: bool, regardless: bool = False) -> Attempt:
        """Work on until the first disagreement; with `regardless`, to the end whatever the error."""
        page, setting = self.page, self.setting
        page.steps, page.as_fractions = list(self.prepared), bool(page.letters)
        page.labels_used = self.labels_used
        try:
            worked = self.method.end_moments(cycles)
        except TooFewDigitsError:
            return Attempt([], Worked(), ZERO, False)
        attempt = Attempt(page.steps, worked, agreement.moment_error(page, worked, self.scales), False)
        if not regardless and (attempt.error > agreement.TOLERANCE or worked.rough):
            return attempt
        if not worked.reactions:
            work_reactions(setting, worked)
        attempt.error = max(attempt.error, agreement.reaction_error(page, worked, self.scales, strict))
        attempt.agrees = attempt.error <= agreement.TOLERANCE
        attempt.agrees &= agreement.sway_error(page, worked) <= agreement.LATER_TOLERANCE
        if finish and (attempt.agrees or regardless):
            free = self.method.free if isinstance(self.method, ThreeMoment) else None
            bending = work_bending(setting, worked, free, by_sections=self.name == "statics")
            with page.aside() as deflections:
                if page.problem.sections:
                    work_deflections(setting, worked, bending)
            attempt.agrees &= agreement.later_error(page, worked, self.scales) <= agreement.LATER_TOLERANCE
            if attempt.agrees or regardless:
                draw_diagrams(setting, worked, bending)
                draw_deflected_shape(setting, worked)
                page.steps += deflections
        return attempt

    def fewest_cycles(self, strict: bool) -> Attempt | None:
        iterates = self.name == "moment-distribution"
        if (
            iterates
            and self.page.digits > LEAST_DIGITS
            and not self.attempt(None, strict, finish=False).agrees
        ):
            return None
        for cycles in RANGES["cycles"]:
            attempt = self.attempt(cycles, strict, finish=True)
            if attempt.agrees:
                return attempt
            if attempt.worked.converged and (
                attempt.steps or self.attempt(None, strict, False).worked.cycles <= cycles
            ):
                return None
        return None


class Solver:
    def __init__(self, exact: ExactSolution, skeleton: Skeleton, method: str) -> None:
        self.exact, self.method = exact, method
        self.style, self.scales = exact.problem.style, Scales.of(exact)
        self.skeleton = skeleton
        uses_symmetry = method in ("moment-distribution", "slope-deflection") and self.style.symmetry == "use"
        if uses_symmetry and (half := halved(skeleton)):
            # Slope-deflection keeps the whole structure, and drops only the sways that symmetry forbids.
            self.skeleton = (
                half if method == "moment-distribution" else Skeleton(exact.problem, ties=half.ties)
            )

    def _trial(self, digits: int) -> Trial:
        return Trial(self.exact, self.scales, self.skeleton, self.method, digits)

    def _trials(self) -> Iterator[tuple[Trial, bool]]:
        """Reactions that are all zero, or next to it, cannot always be met within a share of themselves."""
        most = RANGES["digits"][-1] + 4
        hopeful = most if self.exact.largest_reaction else LEAST_DIGITS + 2
        yield from ((self._trial(digits), True) for digits in range(LEAST_DIGITS, hopeful + 1))
        yield from ((self._trial(digits), False) for digits in range(LEAST_DIGITS, most + 1))

    def solve(self) -> WorkedSolution:
        # Even where the user fixes the precision, the method must first be seen to reach the true answer.
        for trial, strict in self._trials():
            if attempt := trial.fewest_cycles(strict):
                break
        else:
            raise DisagreementError(
                f"{self.exact.problem.file}: the working by {self.method} does not agree with the exact "
                "solution, so none is printed. This is a bug in solutiongen; please report it with this file."
            )
        cycles = self.style.cycles if self.method == "moment-distribution" else None
        if self.style.digits or cycles:
            trial = self._trial(self.style.digits or trial.page.digits)
            agreeing = None if cycles else trial.fewest_cycles(strict)
            attempt = agreeing or trial.attempt(cycles, strict=False, finish=True, regardless=True)
            if not attempt.steps:
                raise self.exact.problem.refusal(
                    "style",
                    "so few digits or cycles leave the equations without a solution; allow more, or use auto",
                )
        return self._assemble(trial, attempt, fixed=bool(self.style.digits or cycles))

    def _assemble(self, trial: Trial, attempt: Attempt, fixed: bool) -> WorkedSolution:
        page, worked = trial.page, attempt.worked
        box = answers(trial.setting, worked, by_statics=self.method == "statics")
        accuracy = {
            "error": significant(attempt.error * 100, 2) if attempt.error else None,
            "agrees": attempt.error <= agreement.TOLERANCE,
            "fixed": fixed,
            "cycles": worked.cycles,
            "digits": page.digits,
            "method": "",
            "open": page.exact.shape_is_open and "peaks" in box.groups,
        }
        return WorkedSolution(
            self.method,
            trial.method,
            page,
            worked,
            trial.setting.rigidity_steps,
            attempt.steps,
            box,
            accuracy,
        )


def solve_each(problem: Problem, exact: ExactSolution | None = None) -> list[WorkedSolution]:
    """One solution, or with the method `all` one by each method that applies."""
    skeleton = Skeleton(problem)
    methods = methods_for(skeleton)
    with _algebra_bounded(problem):
        exact = exact or solve_exactly(problem)
    solutions = []
    for method in methods:
        with _algebra_bounded(problem):
            solutions.append(Solver(exact, skeleton, method).solve())
    return solutions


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


def solve(problem: Problem, method: str | None = None) -> WorkedSolution:
    return solve_each(replace(problem, method=method) if method else problem)[0]
