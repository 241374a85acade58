"""The topics that `wording/hung.tex.j2` words, each with its facts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.working import declaring
from solutiongen.working.expression import Letter


@declaring.section(weight=2)
def hung_parts_heading(*, several: bool) -> None: ...
@declaring.part
def hung_part_heading(*, members: Sequence[str]) -> None: ...
@declaring.note
def hung_part(*, members: Sequence[str], hinges: Sequence[str], supports: Sequence[str]) -> None: ...
@declaring.note
def passed_on(*, forces: Sequence[Letter], beam: bool, tied: bool) -> None: ...
