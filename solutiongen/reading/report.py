"""Gathering the faults of one file, so that all are shown at once and none causes another."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable
from typing import ParamSpec, TypeVar

from solutiongen.model.faults import Fault, InputError
from solutiongen.reading import limits

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class Mistake(Exception):
    """Abandons the item being read. Without a message, its cause has been reported already."""

    def __init__(self, message: str = "", line: int | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.line = line

    def at(self, line: int | None) -> Mistake:
        self.line = self.line or line
        return self


class Inadmissible(Mistake):
    """A mistake that other numbers for the letters might cure, such as a load off its member."""


class Report:
    def __init__(self, file: str, faults: Iterable[Fault] = ()) -> None:
        self.file = file
        self.faults = list(faults)
        self.notices: list[Fault] = []
        self.failures = 0  # items abandoned, whether or not each had a message of its own
        self.inadmissible = 0

    def add(self, line: int | None, message: str) -> None:
        self.record(Mistake(message, line))

    def record(self, mistake: Mistake) -> None:
        self.failures += 1
        self.inadmissible += isinstance(mistake, Inadmissible)
        if mistake.message:
            self.faults.append(Fault(self.file, mistake.line, mistake.message))
        if len(self.faults) > limits.FAULTS:
            more = Fault(self.file, None, f"stopped after {limits.FAULTS} faults; mend these and try again")
            raise InputError([*self._in_order(), more])

    def notice(self, line: int | None, message: str) -> None:
        if (notice := Fault(self.file, line, message)) not in self.notices:
            self.notices.append(notice)

    def attempt(
        self, read: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Result | None:
        """The result of `read`, or None once its mistake is recorded."""
        try:
            return read(*args, **kwargs)
        except Mistake as mistake:
            self.record(mistake)
            return None

    def raise_faults(self) -> None:
        if self.faults:
            raise InputError(self._in_order())

    def _in_order(self) -> list[Fault]:
        return sorted(dict.fromkeys(self.faults), key=lambda fault: fault.line or 0)


def refusal(file: str, line: int | None, message: str) -> InputError:
    return InputError([Fault(file, line, message)])


def quoted(text: str) -> str:
    """The user's words for a message: on one line, short, and unable to drive a terminal."""
    shown = "".join(c if c.isprintable() else " " for c in text[:60])
    return f"`{shown}...`" if len(text) > 60 else f"`{shown}`"


def listed(words: Iterable[str], last: str = "or") -> str:
    names = list(dict.fromkeys(words))
    if len(names) > 24:
        return ", ".join(names[:24]) + ", ..."
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


def closest(word: str, known: Iterable[str]) -> str | None:
    spellings = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word[:60].casefold(), spellings, n=1, cutoff=0.72)
    return spellings[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """The mend for an unknown word."""
    names = list(known)
    match = closest(word, names)
    return f"did you mean `{match}`?" if match else f"use {listed(names)}"
