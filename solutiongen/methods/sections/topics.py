"""The topics of this method's own that `wording/trusses.tex.j2` words."""

from __future__ import annotations

from solutiongen.working import declaring


@declaring.note
def slip_cut_loads() -> None: ...
