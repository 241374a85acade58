"""The topics of this method's own that `wording/forces.tex.j2` words."""

from __future__ import annotations

from solutiongen.working import declaring


@declaring.note
def shears_checkpoint() -> None: ...
