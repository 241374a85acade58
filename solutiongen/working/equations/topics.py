"""The topics that `wording/equations.tex.j2` words, each with its facts."""

from __future__ import annotations

from solutiongen.working import declaring
from solutiongen.working.expression import Expr, Letter


@declaring.section(weight=2)
def solution_heading() -> None: ...
@declaring.note
def elimination(*, several: bool, none: bool) -> None: ...
@declaring.note
def eliminate(*, row: str, pivot: str, unknown: Letter | None, adds: bool, multiple: Expr) -> None: ...
@declaring.note
def from_equation(*, label: str) -> None: ...
@declaring.note
def that_is() -> None: ...
@declaring.note
def hence() -> None: ...
