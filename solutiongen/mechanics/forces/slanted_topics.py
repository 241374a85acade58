"""The topics that `wording/slanted.tex.j2` words, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.working import declaring
from solutiongen.working.expression import Expr, Letter


@declaring.note
def sloping_roller(*, joint: str, force: Letter, angle: Expr) -> None: ...
@declaring.note
def normal_part(*, axis: str) -> None: ...
@declaring.note
def no_friction(*, joint: str) -> None: ...
@declaring.note
def bars_cut(*, bars: Sequence[str]) -> None: ...
@declaring.note
def cut_free_body() -> None: ...
@declaring.note
def body_balance(*, axis: str, members: Sequence[str]) -> None: ...
