"""The sections that classify a structure, alone or before the rest of a working."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.methods.classification import topics
from solutiongen.methods.classification.count import work_count
from solutiongen.methods.classification.mechanism import show_mechanism
from solutiongen.methods.classification.rigid_parts import Assembling
from solutiongen.model.classification import classify
from solutiongen.model.stability import redundants


def work_classification(working: Working) -> None:
    problem, counts = working.problem, classify(working.structure)
    work_count(working, counts)
    working.add(topics.arrangement_heading())
    if counts.stable:
        working.steps += Assembling(working.structure).notes
    else:
        show_mechanism(working, counts)
    working.add(topics.verdict(degree=counts.degree, excess=counts.excess))
    if not problem.only_classifies and redundants(problem) != counts.degree:
        working.add(topics.under_these_loads(stable=counts.stable, redundants=redundants(problem)))


class NothingMore(Procedure):
    """The classification has opened the working already, as it would any other."""

    def work(self, cycles: int | None) -> Iterator[Worked]:
        yield Worked()
