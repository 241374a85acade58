"""One system of forces in equilibrium on the determinate structure. A force is worked when it is wanted."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.virtual_work.applied import AppliedLoads, UnitLoad
from solutiongen.mechanics.working import Working
from solutiongen.model.asked import Named
from solutiongen.model.values import Value, lettered, settle
from solutiongen.working.expression import NOTHING, Expr, Letter
from solutiongen.working.printed_values import decimal
from solutiongen.working.rounding import fraction, is_simple, significant, trimmed

_LARGEST_DENOMINATOR = 40


@dataclass(frozen=True)
class Case:
    """What a system is of. A unit system's forces go by small letters, and have no unit."""

    applied: AppliedLoads
    true: Mapping[Named, Value]  # its forces unrounded, less the zeros; they only say which need no line
    given: Mapping[Named, Expr] = field(default_factory=dict)
    unit: UnitLoad | Named | None = None  # the load or redundant that is 1
    number: str = ""  # among those that are superposed


class ForceSystem(ABC):
    def __init__(self, analysis: Analysis, case: Case) -> None:
        self.analysis, self.working, self.case = analysis, analysis.working, case
        self.found: dict[Named, Expr] = dict(case.given)

    @abstractmethod
    def find(self, forces: Iterable[Named]) -> None:
        """Put each on the page, with what it depends on, unless it is there already or is zero."""

    def acts(self, force: Named) -> bool:
        return force in self.case.true

    def force(self, force: Named) -> Expr:
        if not self.acts(force):
            return NOTHING
        if force not in self.found:
            self.find([force])
        return self.found[force]

    def letter(self, name: str, of: str = "") -> Letter:
        subscript = ",".join(filter(None, (of, self.case.number)))
        return Letter(name.lower() if self.case.unit else name, subscript)

    def unit(self, force: int, length: int) -> str:
        return "" if self.case.unit else self.working.unit(force, length)

    def rounded(self, value: Value) -> Expr:
        """A unit system keeps its sixths and sevenths, as a person does."""
        if self.working.letters and (lettered(value) or not self.case.unit):
            return result_of(self.working, value)
        value = settle(value)
        short = significant(value, self.working.digits + 1)
        if short.value != value and self.case.unit and is_simple(value, _LARGEST_DENOMINATOR):
            return fraction(value)
        return trimmed(short) if value else NOTHING


def result_of(working: Working, value: Value, extra: int = 1) -> Expr:
    """In letters, a coefficient that has come from rounded numbers is 1.914, and not 957/500."""
    letters = lettered(value)
    below = [coefficient.denominator for coefficient, _ in letters.terms()] if letters else []
    if any(number >= 100 and not number % 25 for number in below):
        return decimal(value, working.digits + extra, as_fractions=False)
    return working.rounded(value, extra=extra)
