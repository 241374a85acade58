"""Which sections of a working answer which of the problem's parts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.asked import Named, Part
from solutiongen.solver.search import Attempt
from solutiongen.working.steps import Heading


def sections_by_part(parts: Sequence[Part], attempt: Attempt) -> dict[str, list[int]]:
    """By label, the places of the section headings.

    The sections that lead to an answer go to the first part that asks for it; later parts share the last.
    """
    headings = [n for n, step in enumerate(attempt.steps) if isinstance(step, Heading) and step.level == 1]
    sections: dict[str, list[int]] = {part.label: [] for part in parts}
    begun, found = 0, frozenset[str | Named]()
    for stage in attempt.stages:
        before = [place for place in headings if place < stage.steps]
        for part in (part for part in parts if (stage.found - found) & set(part.asked.items)):
            own = [place for place in before if place >= begun] or before[-1:]
            sections[part.label] += [place for place in own if place not in sections[part.label]]
            begun = stage.steps
        found = stage.found
    return sections
