"""The topics of this method's own that `wording/virtual-work.tex.j2` words."""

from __future__ import annotations

from solutiongen.working import declaring
from solutiongen.working.text import Text


@declaring.note
def real_forces_checkpoint() -> None: ...
@declaring.note
def unit_forces_checkpoint(*, name: Text) -> None: ...
@declaring.note
def slip_products() -> None: ...
@declaring.note
def slip_columns() -> None: ...
