"""The fewest digits, and then the fewest cycles, with which a method agrees with the exact solution."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.method import Method, Procedure
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Scales, Working
from solutiongen.model.faults import SolutiongenError
from solutiongen.model.style import RANGES
from solutiongen.solver.agreement import Agreement, agreement
from solutiongen.working.equations.simultaneous import TooFewDigitsError
from solutiongen.working.steps import Step

LEAST_DIGITS = 4
_MOST_DIGITS = RANGES["digits"][-1] + 4


class DisagreementError(SolutiongenError):
    """The working does not reach the exact solution. That is a bug, and no key is printed."""


@dataclass(frozen=True)
class Attempt:
    procedure: Procedure
    steps: list[Step]
    worked: Worked
    agreement: Agreement


class Trial:
    """One method at one number of digits. What does not depend on the cycles is worked once."""

    def __init__(
        self, method: Method, skeleton: Skeleton, exact: ExactSolution, digits: int, strict: bool
    ) -> None:
        self.method, self.scales, self.strict = method, Scales.of(exact), strict
        self.working = Working(exact, self.scales, digits)
        self.procedure = method.procedure(Analysis(self.working, skeleton))
        self._prepared = self.working.steps, self.working.labels_used

    def attempt(self, cycles: int | None, regardless: bool = False) -> Attempt | None:
        """It stops at a stage that disagrees, unless `regardless`. None if rounding leaves no solution."""
        working = self.working
        working.steps, working.labels_used = list(self._prepared[0]), self._prepared[1]
        working.as_fractions = bool(working.letters)
        try:
            for worked in self.procedure.work(cycles):
                found = agreement(working, worked, self.scales, self.strict and not regardless)
                if not (found.holds or regardless):
                    break
        except TooFewDigitsError:
            return None
        return Attempt(self.procedure, working.steps, worked, found)

    def fewest_cycles(self) -> Attempt | None:
        """None if these digits are too few, however many cycles are run."""
        if not self.method.iterates:
            return self._agreeing(None)
        # Once the usual digits have failed, a table run to its end shows soonest whether these can serve.
        if self.working.digits > LEAST_DIGITS and not self._agreeing(None):
            return None
        for cycles in RANGES["cycles"]:
            attempt = self.attempt(cycles)
            if attempt and attempt.agreement.holds:
                return attempt
            if attempt and attempt.worked.converged:
                break
        return None

    def _agreeing(self, cycles: int | None) -> Attempt | None:
        attempt = self.attempt(cycles)
        return attempt if attempt and attempt.agreement.holds else None


def search(method: Method, skeleton: Skeleton, exact: ExactSolution) -> Attempt:
    """Even where the style fixes the precision, the method must first be seen to reach the true answer."""
    style = exact.problem.style
    trial, attempt = _fewest_digits(method, skeleton, exact)
    cycles = style.cycles if method.iterates else None
    if not (style.digits or cycles):
        return attempt
    trial = Trial(method, skeleton, exact, style.digits or trial.working.digits, trial.strict)
    if fixed := (None if cycles else trial.fewest_cycles()) or trial.attempt(cycles, regardless=True):
        return fixed
    raise exact.problem.refusal(
        "style", "so few digits or cycles leave the equations without a solution; allow more, or use auto"
    )


def _fewest_digits(method: Method, skeleton: Skeleton, exact: ExactSolution) -> tuple[Trial, Attempt]:
    # Reactions that are all zero, or next to it, cannot always be met within a share of themselves.
    hopeful = _MOST_DIGITS if exact.largest_reaction else LEAST_DIGITS + 2
    for strict, most in ((True, hopeful), (False, _MOST_DIGITS)):
        for digits in range(LEAST_DIGITS, most + 1):
            trial = Trial(method, skeleton, exact, digits, strict)
            if attempt := trial.fewest_cycles():
                return trial, attempt
    raise DisagreementError(
        f"{exact.problem.file}: the working by {method.name} does not agree with the exact "
        "solution, so none is printed. This is a bug in solutiongen; please report it with this file."
    )
