"""The reactions of an indeterminate structure that its equilibrium as a whole still settles."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.balance import WAYS, share_of
from solutiongen.mechanics.loads.actions import components
from solutiongen.model.values import ONE
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition
from solutiongen.working.expression import Number


def settled_by_statics(analysis: Analysis, reactions: Mapping[tuple[str, str], Unknown]) -> list[Condition]:
    """Each leaves one unknown after those before it, and owes nothing to the rounded end moments."""
    structure, actions = analysis.structure, analysis.actions
    loads = actions.of([*structure.members, *structure.joint])
    candidates = []
    for axis in "xy":
        candidates.append(Condition(topics.whole_balance(about=None, axis=axis), components(loads, axis)))
        for unknown in (unknown for (_, part), unknown in reactions.items() if part == axis):
            candidates[-1].add(unknown, ONE, Number(1))
    if len(reactions) <= 4 and not any(s.resists("rotation") for s in structure.supports.values()):
        for pivot in (structure.joint[name] for name in structure.supports):
            lead = topics.whole_balance(about=pivot.name, axis="")
            candidates.append(Condition(lead, actions.moments(loads, pivot)))
            for (name, axis), unknown in reactions.items():
                lever = share_of(WAYS[axis], structure.joint[name], pivot, "", analysis.working.clockwise)
                candidates[-1].add(unknown, lever, analysis.working.datum(lever))
    settled: list[Condition] = []
    known: set[Unknown] = set()
    while condition := next((c for c in candidates if len(c.coefficients.keys() - known) == 1), None):
        condition.in_symbols = False
        settled.append(condition)
        known |= condition.coefficients.keys()
    return settled
