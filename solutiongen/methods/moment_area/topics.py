"""The topics of this method's own that `wording/deflections.tex.j2` words."""

from __future__ import annotations

from solutiongen.working import declaring


@declaring.note
def deviations_checkpoint() -> None: ...
@declaring.note
def slip_level_tangent(*, joint: str) -> None: ...
@declaring.note
def slip_arms(*, joint: str) -> None: ...
