"""The solver opens every working with the classification if that is asked, so nothing is left to do."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.worked import Worked


class NothingMore(Procedure):
    def work(self, cycles: int | None) -> Iterator[Worked]:
        yield Worked()
