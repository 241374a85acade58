"""The sections that classify a structure, alone or before the rest of a working."""

from __future__ import annotations

from solutiongen.mechanics.classification import topics
from solutiongen.mechanics.classification.count import work_count
from solutiongen.mechanics.classification.mechanism import show_mechanism
from solutiongen.mechanics.classification.rigid_parts import Assembling
from solutiongen.mechanics.working import Working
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
