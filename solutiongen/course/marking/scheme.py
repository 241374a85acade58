"""The marking scheme: a problem's marks shared among the sections of its solution."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.model.asked import Part, total_marks
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.steps import Heading, Step


def marking_scheme(steps: Sequence[Step], marks: Value, parts: Sequence[Part] = ()) -> dict[int, Value]:
    """Marks by the place of a section's heading. Where several methods are shown, each carries them all.

    Parts that have marks keep them, each among its own sections.
    """
    if not total_marks(parts):
        return _by_weight(steps, marks)
    scheme: dict[int, Value] = {}
    for part in parts:
        for place, share in _by_weight(steps, part.marks or ZERO, part.label).items():
            scheme[place] = scheme.get(place, ZERO) + share
    return scheme


def _by_weight(steps: Sequence[Step], marks: Value, part: str = "") -> dict[int, Value]:
    methods: list[dict[int, int]] = [{}]
    last = 0
    for place, step in enumerate(steps):
        if isinstance(step, Heading) and step.level <= 1:
            last = place
            if step.topic == "method":
                methods.append({})
            elif part in step.parts or (step.weight and not part):
                methods[-1][place] = step.weight or 1
    scheme: dict[int, Value] = {}
    for weights in list(filter(None, methods)) or [{last: 1}]:
        scheme |= zip(weights, shares(marks, list(weights.values())), strict=True)
    return {place: share for place, share in scheme.items() if share}


def shares(marks: Value, weights: Sequence[int]) -> list[Value]:
    """Whole marks where there are plenty, else halves. Any odd part goes to the largest."""
    unit = ONE if marks >= 3 * len(weights) else ONE / 2
    units = int(marks // unit)
    counts = [int(units >= len(weights))] * len(weights)
    for _ in range(units - sum(counts)):
        neediest = max(range(len(weights)), key=lambda n: weights[n] * units - counts[n] * sum(weights))
        counts[neediest] += 1
    found = [count * unit for count in counts]
    found[weights.index(max(weights))] += marks - sum(found, ZERO)
    return found
