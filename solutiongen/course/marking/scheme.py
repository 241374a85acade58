"""The marking scheme: a problem's marks shared among the sections of its solution."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from solutiongen.course.assignment import Question
from solutiongen.model.asked import Part, total_marks
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.reading.report import listed, quoted, refusal
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.vocabulary import folded
from solutiongen.rendering.templates import templates_in
from solutiongen.working.steps import Heading, Step


def scheme_of(question: Question, problem: Problem, steps: Sequence[Step]) -> dict[int, Value]:
    """The set file's own marks where it gives any, and otherwise `marking_scheme`."""
    if not question.marks:
        return {}
    if not question.scheme:
        return marking_scheme(steps, question.marks, problem.parts)
    if total_marks(problem.parts):
        cause = f"the parts of {question.source.file} have marks of their own"
        raise refusal(*question.listed_at, f"{cause}; leave out those, or the `scheme`")
    scheme: dict[int, Value] = {}
    for number, weights in enumerate(_weights(steps)):
        scheme |= _own_scheme(question, problem, steps, weights, strict=not number)
    return {place: share for place, share in scheme.items() if share}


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
    """Among the sections of one part, or of the whole."""
    last = max(
        (n for n, step in enumerate(steps) if isinstance(step, Heading) and step.level <= 1), default=0
    )
    scheme: dict[int, Value] = {}
    for weights in _weights(steps, part) or [{last: 1}]:
        scheme |= _shared(marks, weights)
    return {place: share for place, share in scheme.items() if share}


def _weights(steps: Sequence[Step], part: str = "") -> list[dict[int, int]]:
    """For each method, by the place of each section's heading."""
    methods: list[dict[int, int]] = [{}]
    for place, step in enumerate(steps):
        if isinstance(step, Heading) and step.level <= 1:
            if step.topic == "method":
                methods.append({})
            elif part in step.parts or (step.weight and not part):
                methods[-1][place] = step.weight or 1
    return list(filter(None, methods))


def _shared(marks: Value, weights: Mapping[int, int]) -> dict[int, Value]:
    return dict(zip(weights, shares(marks, list(weights.values())), strict=True))


def _own_scheme(
    question: Question, problem: Problem, steps: Sequence[Step], weights: dict[int, int], strict: bool
) -> dict[int, Value]:
    """The sections that it does not name share what is left. It must fit the first method, if no other."""
    assert question.marks
    titles = {}
    for place in weights:
        heading = steps[place]
        assert isinstance(heading, Heading)
        facts = {"style": problem.style, **heading.facts}
        titles[place] = re.sub(
            r"\\[a-zA-Z]+|[${}]", "", templates_in().words(f"{heading.topic}_heading", facts)
        )
    scheme: dict[int, Value] = {}
    whole = {folded(title) for title in titles.values()}
    # A whole heading goes first, so that `distribution` leaves `factors` the distribution factors.
    for name, marks in sorted(question.scheme.items(), key=lambda pair: folded(pair[0]) not in whole):
        free = {place: folded(title) for place, title in titles.items() if place not in scheme}
        places = [place for place, title in free.items() if folded(name) == title]
        places = places or [place for place, title in free.items() if folded(name) in title]
        if places:
            scheme |= _shared(marks, {place: weights[place] for place in places})
        elif strict:
            known = listed(quoted(titles[place]) for place in weights)
            cause = f"the solution of {question.source.file} has no section {quoted(name)}"
            raise refusal(*question.listed_at, f"{cause}; in the `scheme`, use words from {known}")
    left, others = question.marks - sum(scheme.values(), ZERO), weights.keys() - scheme.keys()
    if left and not others and strict:
        cause = f"the `scheme` names every section and leaves {readable_text(left)} of the marks over"
        raise refusal(*question.listed_at, f"{cause}; raise one, or lower `marks`")
    if left:
        for place, share in _shared(left, {n: weights[n] for n in sorted(others or weights)}).items():
            scheme[place] = scheme.get(place, ZERO) + share
    return scheme


def shares(marks: Value, weights: Sequence[int]) -> list[Value]:
    """Whole marks where there are plenty, else halves. Any odd part goes to the largest."""
    unit = ONE if marks >= 3 * len(weights) else ONE / 2
    units = int(marks // unit)
    counts = [int(units >= len(weights))] * len(weights)
    needs = [weight * units - count * sum(weights) for weight, count in zip(weights, counts, strict=True)]
    for _ in range(units - sum(counts)):
        neediest = needs.index(max(needs))
        counts[neediest] += 1
        needs[neediest] -= sum(weights)
    found = [count * unit for count in counts]
    found[weights.index(max(weights))] += marks - sum(found, ZERO)
    return found
