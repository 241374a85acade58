"""Declaring a topic: the typed seam between a working and its wording.

A topic is a function with no body. Its name is that of its macro in `templates/wording/`, and its
arguments are the facts that the macro may use. Calling it gives the step.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import ParamSpec, TypeVar

from solutiongen.working.steps import Facts, Heading, Note, Table

Given = ParamSpec("Given")
Made = TypeVar("Made")
USUAL_WEIGHT = 3


def _topic(declaration: Callable[Given, None], make: Callable[[str, Facts], Made]) -> Callable[Given, Made]:
    name, defaults = declaration.__name__, declaration.__kwdefaults__ or {}

    def step(*_: Given.args, **facts: Given.kwargs) -> Made:
        return make(name, defaults | facts)

    step.__wrapped__ = declaration  # type: ignore[attr-defined]
    return step


def note(declaration: Callable[Given, None]) -> Callable[Given, Note]:
    """Prose, a lead, a caption or a label."""
    return _topic(declaration, Note)


def essential(declaration: Callable[Given, None]) -> Callable[Given, Note]:
    """Prose that `detail: brief` keeps."""
    return _topic(declaration, lambda name, facts: Note(name, facts, essential=True))


def _heading(level: int, weight: int) -> Callable[[str, Facts], Heading]:
    return lambda name, facts: Heading(name.removesuffix("_heading"), level, facts, weight)


def chapter(declaration: Callable[Given, None]) -> Callable[Given, Heading]:
    """`NAME_heading`: opens one method's working, where there are several."""
    return _topic(declaration, _heading(0, 0))


def section(weight: int = USUAL_WEIGHT) -> Callable[[Callable[Given, None]], Callable[Given, Heading]]:
    """`NAME_heading`: opens a numbered section, which takes marks in proportion to `weight`."""
    return lambda declaration: _topic(declaration, _heading(1, weight))


def part(declaration: Callable[Given, None]) -> Callable[Given, Heading]:
    """`NAME_heading`: opens a part of a section."""
    return _topic(declaration, _heading(2, 0))


def table(declaration: Callable[Given, None]) -> Callable[Given, Table]:
    """`NAME_columns`: a table, as yet without rows, whose macro words the column heads."""
    return _topic(declaration, lambda name, facts: Table(name.removesuffix("_columns"), [], facts))
