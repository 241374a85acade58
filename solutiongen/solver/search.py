"""The fewest digits, and then the fewest cycles, with which a method agrees with the exact solution."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.findings import has_found, review
from solutiongen.mechanics.method import Method, Procedure
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Scales, Working
from solutiongen.methods import specialities
from solutiongen.model.asked import Named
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
class Stage:
    """How far the working had come when it paused."""

    steps: int
    found: frozenset[str | Named]  # of what is asked


@dataclass(frozen=True)
class Attempt:
    procedure: Procedure
    steps: list[Step]
    worked: Worked
    agreement: Agreement
    stages: list[Stage]
    geometry: int  # the opening steps, which work out lengths and loads
    own: tuple[int, Worked] | None  # the steps and results before those that all methods have in common


class Trial:
    """One method at one number of digits. What does not depend on the cycles is worked once."""

    def __init__(self, method: Method, skeleton: Skeleton, exact: ExactSolution, digits: int) -> None:
        self.method = method
        self.working = Working(exact, Scales.of(exact), digits)
        self._opening: list[Stage] = []
        joining = specialities(exact.problem.asked)
        self._closing = [own for name, own in joining.items() if own.closes and name != method.name]
        self._opened: set[str] = set()
        for speciality in joining.values():
            if speciality.opens:
                speciality.opens(self.working)
                self._opened.update(speciality.groups)
                self._opening.append(Stage(len(self.working.steps), frozenset(self._opened)))
        analysis = Analysis(self.working, skeleton)
        self._geometry = len(self.working.steps)
        self.procedure = method.procedure(analysis)
        self._explained = frozenset(self.working.explained)
        self._prepared = self.working.steps, self.working.labels_used, self.working.findings

    def attempt(self, cycles: int | None, regardless: bool = False) -> Attempt | None:
        """It stops once it has all that is asked, or at a stage that disagrees unless `regardless`.

        None if rounding leaves the equations without a solution.
        """
        working, problem = self.working, self.working.problem
        steps, working.labels_used, findings = self._prepared
        working.steps, working.findings, working.residues = list(steps), list(findings), []
        working.as_fractions, working.reviewed = bool(working.letters), {}
        working.explained = set(self._explained)
        stages, own = list(self._opening), None
        try:
            for worked in self._work(cycles):
                worked.shown |= self._opened
                review(working, worked)
                verdict = agreement(working, worked)
                if not (verdict.holds or regardless):
                    break
                found = frozenset(item for item in problem.asked.items if has_found(working, worked, item))
                stages.append(Stage(len(working.steps), found))
                if problem.method == "all" and not worked.completing:
                    own = len(working.steps), worked.so_far()
                if problem.find and len(found) == len(problem.find.items):
                    break
        except TooFewDigitsError:
            return None
        return Attempt(self.procedure, working.steps, worked, verdict, stages, self._geometry, own)

    def _work(self, cycles: int | None) -> Iterator[Worked]:
        """The method's own working, as far as it is asked for, and then any specialities that close it."""
        working, problem = self.working, self.working.problem
        later = {group for speciality in self._closing for group in speciality.groups}
        own = [item for item in problem.asked.items if item not in later]
        for worked in self.procedure.work(cycles):
            yield worked
            if later and problem.find and all(has_found(working, worked, item) for item in own):
                break
        for speciality in self._closing:
            assert speciality.closes
            worked.completing = True
            yield from speciality.closes(self.procedure.analysis, worked)

    def fewest_cycles(self) -> Attempt | None:
        """None if these digits are too few, however many cycles are run."""
        if not self.method.iterates:
            return self._agreeing(None)
        # Once the usual digits have failed, a table run to its end shows soonest whether these can serve.
        if self.working.digits > LEAST_DIGITS and not self._agreeing(None):
            return None
        for cycles in RANGES["cycles"]:
            if self.procedure.falls_short(cycles):
                continue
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
    trial = Trial(method, skeleton, exact, style.digits or trial.working.digits)
    if fixed := (None if cycles else trial.fewest_cycles()) or trial.attempt(cycles, regardless=True):
        return fixed
    raise exact.problem.refusal(
        "style", "so few digits or cycles leave the equations without a solution; allow more, or use auto"
    )


def _fewest_digits(method: Method, skeleton: Skeleton, exact: ExactSolution) -> tuple[Trial, Attempt]:
    for digits in range(LEAST_DIGITS, _MOST_DIGITS + 1):
        trial = Trial(method, skeleton, exact, digits)
        if attempt := trial.fewest_cycles():
            return trial, attempt
    raise DisagreementError(
        f"{exact.problem.file}: the working by {method.name} does not agree with the exact "
        "solution, so none is printed. This is a bug in solutiongen; please report it with this file."
    )
