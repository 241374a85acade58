"""Where along its run an entry's `at`, `from` or `to` puts it: by distance, by joint, or in words."""

from __future__ import annotations

import re
from typing import NamedTuple

from solutiongen.model.values import ZERO, Value, difference
from solutiongen.reading import vocabulary
from solutiongen.reading.problems.hints import LOAD_HINTS
from solutiongen.reading.problems.runs import Run
from solutiongen.reading.problems.structures import Parts
from solutiongen.reading.report import Inadmissible, Mistake, listed, quoted
from solutiongen.reading.text.nodes import Node, scalar
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.scope import Scope, WrongDimension
from solutiongen.reading.values.unit_names import ANGLE, FAR_POSITION, POSITION

_FROM = re.compile(r"()(.*?\S)( from (?:the )?(\S.*))")


class Position(NamedTuple):
    key: str
    line: int | None
    distance: Value | None = None
    landmark: str = ""  # a joint or one of the words for a place: the place itself, or the distance's origin


def read_position(node: Node, key: str, parts: Parts, scope: Scope) -> Position:
    """A bare number is a distance even where joints are numbered, and a declared name is its value."""
    text, measure = scalar(node, f"`{key}`"), FAR_POSITION if key == "to" else POSITION
    word = text.word[:400]
    if not word.isdigit() and not scope.declares(word):
        if landmark := _landmark(word, parts):
            return Position(key, node.line, None, landmark)
        if re.fullmatch("[A-KM-Z]", word):
            joints = ", ".join(list(parts.framework.joints)[:24])
            mend = f"use {joints} or a distance; a length in letters goes under `symbols`"
            message = f"there is no joint {word}; {mend}"
            raise Mistake(message if parts.framework.all_joints else "", node.line)
    if found := _FROM.fullmatch(word):
        if not (landmark := _landmark(found[4], parts)):
            mend = f"measure from {listed(parts.framework.joints)}"
            message = f"there is no joint {quoted(found[4])}; {mend}"
            raise Mistake(message if parts.framework.all_joints else "", node.line)
        distance = scope.value(scope.within(text, *found.group(1, 2, 3)), measure, key)
        return Position(key, node.line, distance, landmark)
    try:
        return Position(key, node.line, scope.value(text, measure, key))
    except WrongDimension as fault:
        if fault.dimension != ANGLE:
            raise
        raise Mistake(f"{fault.cause}; for a load's angle {LOAD_HINTS['angle']}", node.line) from None


def _landmark(word: str, parts: Parts) -> str:
    name = re.sub(r"(?i)^(joint|node|support) ", "", word)
    # A lower-case letter is far more likely a distance that was never declared.
    return name if name in parts.framework.joints else vocabulary.PLACES.find(word) or ""


def distance_along(run: Run, position: Position, parts: Parts, scope: Scope) -> Value:
    """From the joint that the run names first."""
    key, line, distance, landmark = position
    origin = _place_of(landmark, run, parts, line) if landmark else ZERO
    if distance is None:
        return origin
    if origin and difference(run.length, origin):
        cause = f"this could be on either side of {landmark}"
        mend = f"measure from {run.joints[0].name}, or name the `member` that it is on"
        raise Mistake(f"{cause}; {mend}", line)
    rest = difference(run.length, distance)
    if distance and rest and not (scope.is_positive(distance) and scope.is_positive(rest)):
        start = run.joints[-1 if origin else 0].name
        what, start = (
            ("the beam", f"its {'right' if origin else 'left'} end")
            if run.is_whole_beam
            else (f"member {run.name}", start)
        )
        mend = f"measure from {start}, between 0 and {readable_text(run.length)} {scope.units.length}"
        if not run.is_whole_beam and not landmark and _is_on_beam(distance, run, parts):
            mend += "; or remove `member`, to measure from the left end of the beam"
        elif run.is_whole_beam and float(distance) > float(run.length):
            mend += "; or if it has an overhang, make its `length` or `spans` include that"
        raise Inadmissible(f"`{key}: {readable_text(distance)}` is off {what}; {mend}", line)
    return rest if origin else distance if rest else run.length


def _is_on_beam(distance: Value, run: Run, parts: Parts) -> bool:
    """Whether it falls on the run when it is taken from the beam's left end."""
    if not parts.structure or not parts.structure.is_beam:
        return False
    left, right = sorted(float(joint.x) for joint in (run.joints[0], run.joints[-1]))
    return left <= float(distance) + float(parts.structure.joints[0].x) <= right


def _place_of(landmark: str, run: Run, parts: Parts, line: int | None) -> Value:
    if landmark in run.places:
        return run.places[landmark]
    if landmark in parts.framework.joints:
        raise Mistake(f"joint {landmark} is not on {run.name}; use {listed(run.places)}, or a distance", line)
    if parts.supports is None and landmark in ("midspan", "tip"):
        raise Mistake
    supports = parts.supports or {}
    if landmark == "midspan" and any(joint.name in supports for joint in run.joints[1:-1]):
        cause = f"{'the beam' if run.is_whole_beam else run.name} is more than one span"
        raise Mistake(f"{cause}; name the span as `member`, or give the distance", line)
    if landmark in ("midspan", "middle"):
        return run.length / 2
    ends = [run.joints[0], run.joints[-1]]
    if landmark == "tip":
        links = [name for link in parts.framework.links for name in link]
        ends = [end for end in ends if end.name not in supports and links.count(end.name) == 1]
    elif run.line.dx:
        ends = [ends[(float(run.line.dx) > 0) == (landmark == "right")]]
    if len(ends) != 1:
        word = "free" if landmark == "tip" else landmark
        raise Mistake(f"{run.name} has no single {word} end; name the joint, or give the distance", line)
    return run.places[ends[0].name]
