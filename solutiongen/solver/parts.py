"""Which sections of a working answer which of the problem's parts."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.asked import Part
from solutiongen.solver.search import Attempt
from solutiongen.working.steps import Heading


def sections_by_part(parts: Sequence[Part], attempt: Attempt) -> dict[str, list[int]]:
    """By label, the places of the section headings.

    A part has the sections since the part finished before it; parts that finish together share the last.
    """
    headings = [n for n, step in enumerate(attempt.steps) if isinstance(step, Heading) and step.level == 1]
    ends = {
        part.label: next(stage.steps for stage in attempt.stages if stage.found >= set(part.asked.items))
        for part in parts
    }
    sections: dict[str, list[int]] = {}
    begun = 0
    for label in sorted(ends, key=ends.__getitem__):
        before = [place for place in headings if place < ends[label]]
        sections[label] = [place for place in before if place >= begun] or before[-1:]
        begun = ends[label]
    return sections
