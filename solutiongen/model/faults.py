"""Faults in what the user gave, as against bugs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing to mend. The message gives the cause and then the mend."""

    file: str
    line: int | None
    message: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.message}"


class SolutiongenError(Exception):
    """Base of every error that solutiongen raises on purpose."""


class InputError(SolutiongenError):
    """The input cannot be used as it stands; `faults` lists everything found wrong with it."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class TooLongError(SolutiongenError):
    """An expression in letters has outgrown what a page could show."""
