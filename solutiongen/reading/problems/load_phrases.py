"""Loads in a book's words, such as `point: 30 kN up at 8 m`, put into the keys that they stand for."""

from __future__ import annotations

import re

from solutiongen.reading import limits
from solutiongen.reading.problems.directions import split_direction
from solutiongen.reading.problems.naming import joints_in
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, items
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.vocabulary import LOAD, LOAD_KINDS, folded

Pair = tuple[Scalar, Node]
_SIZE_KEYS = ("value", "magnitude", "size", "intensity", "load", "peak", "w", "p", "m")
_PHRASE = re.compile(
    r"(?P<size>.+?)(?: (?:on|over) (?P<member>[\w-]+))?(?: at (?P<at>.+)| from (?P<from>.+) to (?P<to>.+))?"
)
_TWO_ENDS = re.compile(r"(.+?) to (?!the )(.+)")


def plain_entries(node: Node, scope: Scope) -> list[Node]:
    """One for each place listed under `at`."""
    if not isinstance(node, Pairs):
        return [node]
    pairs = _with_kind_as_key(list(node.pairs))
    keys = {LOAD.find(key.word) for key, _ in pairs}
    pairs = [part for pair in pairs for part in _phrase(pair, keys, scope)]
    return [Pairs(tuple(entry), node.line) for entry in _at_each_place(pairs)]


def _with_kind_as_key(pairs: list[Pair]) -> list[Pair]:
    """`{type: udl, value: 5}` is `{udl: 5}`."""
    typed = next((pair for pair in pairs if folded(pair[0].word) in ("type", "kind")), None)
    if not typed or not isinstance(word := typed[1], Scalar):
        return pairs
    name = Scalar(re.sub(r"(?i)[ _-]load$", "", word.word[:100]), word.line)
    if (kind := LOAD.find(name.word)) not in LOAD_KINDS:
        return pairs
    rest = [pair for pair in pairs if pair is not typed]
    if any(LOAD.find(key.word) == kind for key, _ in rest):
        return rest
    size = next((pair for pair in rest if folded(pair[0].word) in _SIZE_KEYS), None)
    return [(name, pair[1]) if pair is size else pair for pair in rest] if size else pairs


def _phrase(pair: Pair, keys: set[str | None], scope: Scope) -> list[Pair]:
    key, node = pair
    allowed = LOAD_KINDS.get(LOAD.find(key.word) or "")
    if not allowed or not isinstance(node, Scalar) or len(node.word) > limits.VALUE_CHARACTERS:
        return [pair]
    found, size, parts = _PHRASE.fullmatch(node.word), node, {}
    if found and found["size"] != node.word and (not found["member"] or joints_in(found["member"])):
        parts = {name: Scalar(text, node.line) for name, text in found.groupdict().items() if text}
        words: list[str | Scalar] = []
        stop = 0
        for name, part in parts.items():
            words += [node.word[stop : found.start(name)], part]
            stop = found.end(name)
        scope.inner[node], size = tuple(words), parts.pop("size")
    if "direction" in allowed:
        size, direction = split_direction(size, scope)
        parts |= {"direction": direction} if direction else {}
    for name in parts.keys() & keys:
        raise Mistake(f"{quoted(node.text)} says the same as this load's `{name}`; keep one", node.line)
    return [(key, size), *((Scalar(name, node.line), part) for name, part in parts.items())]


def two_ends(node: Node, scope: Scope) -> list[Node]:
    """The intensities of `[2, 6]` or of `2 to 6 kN/m`, where the one unit serves both."""
    if not isinstance(node, Scalar) or not (found := _TWO_ENDS.fullmatch(node.word[:400])):
        return items(node, "intensities", 100)
    first, last = Scalar(found[1], node.line), Scalar(found[2], node.line)
    typed = scope.evaluate(last).typed
    if typed and scope.evaluate(first).bare:
        first = Scalar(f"({first.text}) {typed[1]}", node.line)
    scope.inner[node] = first, " to ", last
    return [first, last]


def _at_each_place(pairs: list[Pair]) -> list[list[Pair]]:
    at = next((node for key, node in pairs if LOAD.find(key.word) == "at"), None)
    if not isinstance(at, Items) or not (places := items(at, "places", limits.LOADS)):
        return [pairs]
    if any(isinstance(place, Scalar) and place.after_tight_comma for place in places):
        mend = "write decimals with a point, and put a space after a comma that parts two places"
        raise Mistake(f"a comma between digits in `at` may be part of a number; {mend}", at.line)
    columns: list[list[Node]] = []
    for key, node in pairs:
        varies = node is at or (LOAD.find(key.word) in ("point", "couple") and isinstance(node, Items))
        columns.append(items(node, "loads", limits.LOADS) if varies else [node] * len(places))
        if len(columns[-1]) != len(places):
            cause = f"there are {len(columns[-1])} sizes for {len(places)} places"
            raise Mistake(f"{cause}; give one for each place, or one for all", node.line)
    keys = [key for key, _ in pairs]
    return [list(zip(keys, row, strict=True)) for row in zip(*columns, strict=True)]
