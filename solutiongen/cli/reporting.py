"""Messages on standard error, and the exit status: 2 for a fault in the input, 1 for anything else."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

import click

from solutiongen.model.faults import InputError, SolutiongenError


def _say(message: str, colour: str) -> None:
    # Click drops the colour where standard error is not a terminal.
    click.secho(message, err=True, fg=None if os.environ.get("NO_COLOR") else colour)


def warn(message: object) -> None:
    _say(str(message), "yellow")


def warn_unprinted(characters: str, engine: str | None) -> None:
    if characters:
        mend = (
            "install a font that has them"
            if engine in ("xelatex", "lualatex")
            else "try --engine xelatex or lualatex"
        )
        warn(f"no font for the characters {characters}, so they print as question marks; {mend}")


class Reporter:
    def __init__(self) -> None:
        self.status = 0

    @contextmanager
    def guard(self, file: str = "") -> Iterator[None]:
        """Report what goes wrong inside, and carry on after it."""
        prefix = f"{file}: " if file else ""
        try:
            yield
        except InputError as error:
            _say(str(error), "red")
            self.status = self.status or 2
        except SolutiongenError as error:
            _say(str(error) if str(error).startswith(file) else prefix + str(error), "red")
            self.status = 1
        except BrokenPipeError:
            raise
        except Exception as error:
            if os.environ.get("SOLUTIONGEN_DEBUG"):
                raise
            mend = "This is a bug in solutiongen; please report it. SOLUTIONGEN_DEBUG=1 shows the details."
            _say(f"{prefix}stopped by {type(error).__name__}: {error}. {mend}", "red")
            self.status = 1

    def exit(self) -> NoReturn:
        sys.exit(self.status)
