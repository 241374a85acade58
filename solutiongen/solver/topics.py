"""The topics that `wording/answers.tex.j2` and `asked.tex.j2` word, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.asked import Part
from solutiongen.model.problem import Problem
from solutiongen.working import declaring
from solutiongen.working.expression import Number
from solutiongen.working.text import Text


@declaring.section(weight=0)
def answers_heading() -> None: ...
@declaring.note
def accuracy(
    *,
    error: Number | None,
    own_error: Number | None,
    floored: bool,
    small: Text,
    agrees: bool,
    fixed: bool,
    cycles: int,
    digits: int,
    method: str,
    open: bool,
    drawn: bool,
) -> None: ...
@declaring.chapter
def comparison_heading() -> None: ...
@declaring.note
def comparison() -> None: ...
@declaring.table
def comparison_columns(*, methods: Sequence[str]) -> None: ...
@declaring.note
def compared(*, name: Text, at: Text, unit: str) -> None: ...
@declaring.note
def as_before(*, method: str) -> None: ...
@declaring.essential
def part_asked(*, part: Part, problem: Problem) -> None: ...
@declaring.chapter
def parts_heading(*, labels: Sequence[str]) -> None: ...
