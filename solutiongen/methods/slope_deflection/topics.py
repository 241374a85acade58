"""The topics that `wording/slope-deflection.tex.j2` words, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.mechanics.sway.shapes import Sway
from solutiongen.model.structure import End
from solutiongen.working import declaring
from solutiongen.working.expression import Letter


@declaring.section()
def member_equations_heading() -> None: ...
@declaring.note
def unknowns(
    *, unknowns: Sequence[Letter], held: Sequence[str], released: Sequence[End], slipped: bool, drifts: bool
) -> None: ...
@declaring.section(weight=2)
def equilibrium_heading() -> None: ...
@declaring.note
def equilibrium(*, joints: bool, sways: Sequence[Sway]) -> None: ...
@declaring.note
def sway_equation(*, sway: Sway, turning: Sequence[str]) -> None: ...
@declaring.note
def sway_lead(*, number: str) -> None: ...
@declaring.section(weight=2)
def end_moments_heading() -> None: ...
@declaring.note
def substitute_back(*, any_unknown: bool) -> None: ...
@declaring.note
def collected() -> None: ...
