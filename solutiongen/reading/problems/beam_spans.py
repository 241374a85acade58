"""What a beam's `spans`, `names` and `EI` say of its joints and members."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from solutiongen.model.structure import joined
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.naming import joint_name, joints_in, known_joint
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import (
    Fields,
    Items,
    Node,
    Pairs,
    Scalar,
    comma_hint,
    is_blank,
    items,
    named_pairs,
)
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import HEIGHT
from solutiongen.reading.vocabulary import folded

AS_A_FRAME = "remove the line `beam:`, and give `joints`, `members` and `supports` at the left margin"
_REPEATED = re.compile(r"(([1-9][0-9]?)(?: ?@ ?| at | x |x(?=[0-9])))(?!10 ?[\^*⁰¹²³⁴])(.+)")


class Span(NamedTuple):
    length: Node
    stiffness: Node | None = None


def read_spans(node: Node | None, scope: Scope, report: Report) -> tuple[list[Span], list[str]]:
    """The spans, and the joints' names if the spans are given as `{AB: 6, BC: 4}`."""
    spans: list[Span] = []
    keys: list[Scalar] = []
    for entry in items(node, "spans", limits.MEMBERS):
        if not isinstance(entry, Pairs) or _has_length(entry):
            spans += _repeated(entry, scope)
            continue
        for key, value in named_pairs(entry, "", "", report):
            keys.append(key)
            spans.append(_span(value))
    if len(spans) > limits.MEMBERS:
        raise Mistake(
            f"there are more than {limits.MEMBERS} spans, the limit; use fewer", spans[0].length.line
        )
    if keys and len(keys) != len(spans):
        raise Mistake("only some of the spans are named; name each, as in `{AB: 6, BC: 4}`", keys[0].line)
    return spans, _chained(keys)


def _repeated(entry: Node, scope: Scope) -> list[Span]:
    """`3 x 6 m` or `3 @ 6` is three spans."""
    if isinstance(entry, Scalar) and (found := _REPEATED.fullmatch(entry.word)):
        return [Span(scope.within(entry, found[1], found[3], ""))] * int(found[2])
    return [_span(entry)]


def _has_length(entry: Pairs) -> bool:
    return any(folded(key.word) == "length" for key, _ in entry.pairs)


def _span(node: Node) -> Span:
    if not isinstance(node, Pairs) or not _has_length(node):
        return Span(node)
    rest = tuple(pair for pair in node.pairs if folded(pair[0].word) != "length")
    length = next(value for key, value in node.pairs if folded(key.word) == "length")
    return Span(length, Pairs(rest, node.line) if rest else None)


def _chained(keys: list[Scalar]) -> list[str]:
    names: list[str] = []
    for key in keys:
        ends = joints_in(key.word)
        if len(ends) != 2:
            mend = "use its two joints, as in `{AB: 6, BC: 4}`"
            raise Mistake(f"{quoted(key.word)} cannot name a span; {mend}", key.line)
        names = names or ends[:1]
        if not known_joint(ends[0], names[-1:]) or ends[1] in names:
            cause = f"span {quoted(key.word)} does not go on from joint {names[-1]} to a new joint"
            raise Mistake(f"{cause}; list every span from the left, each with its left joint first", key.line)
        names.append(ends[1])
    return names


def read_names(node: Node | None, scope: Scope, report: Report) -> tuple[list[str], list[Node]]:
    """The joints' names, and their distances if they are given as `{A: 0, B: 6}`."""
    keys: list[Node] = []
    places: list[Node] = []
    for entry in items(node, "names", limits.MEMBERS + 1):
        if not isinstance(entry, Pairs):
            keys.append(entry)
            continue
        for key, place in named_pairs(entry, "", "", report)[: limits.MEMBERS + 2]:
            keys.append(key)
            places.append(_along(place, scope))
    if len(keys) == 1 and isinstance(keys[0], Scalar) and (run := joints_in(keys[0].word)):
        keys = [Scalar(name, keys[0].line) for name in run]
    names = [joint_name(key) for key in keys]
    for index, name in enumerate(names):
        if name in names[:index]:
            raise Mistake(f"two joints are named {name}; give each its own name", keys[index].line)
    if places and len(places) != len(names):
        raise Mistake("only some of the joints have a distance; give each one, or none", keys[0].line)
    return names, places


def _along(place: Node, scope: Scope) -> Node:
    """A joint's distance from the left end, which may be written as a frame's [x, 0]."""
    parts = items(place, "coordinates", 100)
    if isinstance(place, Pairs):
        parts = [value for _, value in sorted(place.pairs, key=lambda pair: folded(pair[0].word))]
    if len(parts) == 2 and isinstance(place, Items | Pairs):
        if scope.value(parts[1], HEIGHT, "y"):
            raise Mistake(f"this joint is off the line of a beam; for a frame, {AS_A_FRAME}", place.line)
        return parts[0]
    return place


def span_stiffnesses(
    given: Fields, names: list[str], sure: bool, scope: Scope, report: Report
) -> list[Node | None]:
    """One for each span between these joints, from a list, one for all, or `{AB: 2EI, BD: EI}`."""
    key, *others = [key for key in ("EI", "I", "section") if key in given] or ["EI"]
    if others:
        raise Mistake(f"`{key}` is given as well as `{others[0]}`; keep one", given.key_lines[others[0]])
    spans = len(names) - 1
    entries = items(given.get(key), "stiffnesses", limits.MEMBERS)
    named = [entry for entry in entries if isinstance(entry, Pairs) and _names_members(entry)]
    found: list[Node | None]
    if named and len(named) == len(entries):
        found = _by_member([pair for entry in named for pair in named_pairs(entry, "", "", report)], names)
    elif len(entries) in (0, 1, spans):
        found = [*entries] * spans if len(entries) == 1 else [*entries] or [None] * spans
    else:
        members = listed((joined(*pair) for pair in pairwise(names)), "and")
        cause = f"`{key}` has {len(entries)} values for {spans} span{'s' * (spans > 1)}" + f" ({members})" * (
            "spans" not in given
        )
        message = f"{cause}; give one for each span, or one for all{comma_hint(entries)}"
        raise Mistake(message if sure else "", given.key_lines[key])
    found = [None if node is None or is_constant(node, scope.names.declared) else node for node in found]
    under_key = {node: Pairs(((Scalar(key, node.line), node),), node.line) for node in found if node}
    return found if key == "EI" else [node and under_key[node] for node in found]


def is_constant(stiffness: Node, declared: Collection[str]) -> bool:
    """As `EI: constant` says, which is what leaving it out means."""
    word = stiffness.word if isinstance(stiffness, Scalar) else ""
    return bool(vocabulary.CONSTANT.find(word)) and word not in declared


def _names_members(entry: Pairs) -> bool:
    word = entry.pairs[0][0].word if entry.pairs else ""
    ends = joints_in(word)
    return (len(ends) == 2 or (bool(ends) and word == word.upper())) and not vocabulary.STIFFNESS.find(word)


def _by_member(entries: list[tuple[Scalar, Node]], names: list[str]) -> list[Node | None]:
    found: dict[int, Node] = {}
    for key, stiffness in entries:
        ends = [known_joint(word, names) for word in joints_in(key.word)]
        if not ends or None in ends or ends[0] == ends[-1]:
            members = listed(joined(*pair) for pair in pairwise(names))
            raise Mistake(f"there is no member {quoted(key.word)}; use {members}", key.line)
        for index in range(*sorted(names.index(str(end)) for end in (ends[0], ends[-1]))):
            if index in found:
                raise Mistake(f"{joined(*names[index : index + 2])} has two stiffnesses; keep one", key.line)
            found[index] = stiffness
    return [
        None if index not in found or is_blank(found[index]) else found[index]
        for index in range(len(names) - 1)
    ]
