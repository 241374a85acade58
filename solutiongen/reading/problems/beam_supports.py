"""The ways in which a beam's supports are listed: in order, by joint, or by distance."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.naming import is_joint_name, known_joint
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import COMMA_MEND, Node, Pairs, Scalar, is_blank, items, named_pairs
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.vocabulary import folded

BY_DISTANCE = "`supports: {0: pin, 6: roller}`"
_ONE_SPAN = {
    **dict.fromkeys(("simple", "simplysupported"), ("pin", "roller")),
    "cantilever": ("fixed", "free"),
    "proppedcantilever": ("fixed", "roller"),
    **dict.fromkeys(("fixedends", "fixedatbothends", "bothendsfixed", "fixedfixed"), ("fixed", "fixed")),
}
_AT = [word for word, name in vocabulary.SECTION.spellings.items() if name == "at"]
_KIND_AT = re.compile(r"(?i)(.{1,40}? (?:at|@) )(.+)()")


class ListedSupport(NamedTuple):
    """With neither `name` nor `at`, it belongs to the next joint from the left."""

    kind: Node
    name: Scalar | None = None
    at: Node | None = None


def listed_supports(
    node: Node, names: Collection[str], joints: int | None, scope: Scope, report: Report
) -> list[ListedSupport]:
    """`names` are the joints' names where the file gives them, and `joints` their number where spans do."""
    if isinstance(node, Scalar) and joints in (None, 2) and (ends := _ONE_SPAN.get(folded(node.word))):
        return [ListedSupport(Scalar(kind, node.line)) for kind in ends]
    found: list[ListedSupport] = []
    keyed: list[tuple[Scalar, Node]] = []
    for entry in items(node, "supports", limits.MEMBERS + 1):
        if isinstance(entry, Pairs) and entry.pairs and not _is_one_support(entry):
            keyed += named_pairs(entry, "", "", report)
        else:
            found.append(_placed(entry, scope))
    if len(keyed) > limits.MEMBERS + 1:
        raise Mistake(f"there are more than {limits.MEMBERS + 1} supports, the limit; use fewer", node.line)
    by_name = _are_names([key.word for key, _ in keyed], names, joints, scope)
    for key, value in keyed:
        found += _keyed(key, value, by_name, scope)
    if len({(support.at is None, support.at is None and support.name is None) for support in found}) > 1:
        cause = "some of these supports have a place or a joint and others have none"
        raise Mistake(f"{cause}; give each its distance from the left end, like {BY_DISTANCE}", node.line)
    return found


def _is_one_support(entry: Pairs) -> bool:
    """As `{spring: 400}` is, even misspelt, and `{A: pin}` is not."""
    words = [key.word for key, _ in entry.pairs]
    return any(
        folded(word) in _AT or (not vocabulary.SUPPORT_KINDS.find(word) and vocabulary.SUPPORT.nearest(word))
        for word in words
    )


def _are_names(keys: list[str], names: Collection[str], joints: int | None, scope: Scope) -> bool:
    if not keys or not all(map(is_joint_name, keys)):
        return False
    if names and all(known_joint(key, names) for key in keys):
        return True
    numbers = [key for key in keys if key.isdigit()]
    if numbers:
        # Only a count of every joint can be names: the first joint's distance would be 0.
        first = int(numbers[0])
        return not names and first > 0 and keys == [str(first + step) for step in range(joints or 0)]
    declared = all(map(scope.declares, keys))
    return not declared or len(keys) == joints or (bool(joints) and keys[0] == "A")


def _keyed(key: Scalar, value: Node, by_name: bool, scope: Scope) -> Iterator[ListedSupport]:
    if vocabulary.SUPPORT_KINDS.find(key.word) and not scope.declares(key.word):
        for place in items(value, "supports", limits.MEMBERS + 1):
            word = place.word if isinstance(place, Scalar) else ""
            is_name = word[:1].isalpha() and is_joint_name(word) and not scope.declares(word)
            named = Scalar(word, place.line) if is_name else None
            yield ListedSupport(key, named, None if named else place)
        return
    if by_name and isinstance(value, Scalar) and value.word[:1].isdigit():
        mend = f"give its kind too, like {quoted(f'{key.word}: pin at {value.word}')}"
        raise Mistake(f"support {key.word} has only a distance; {mend}", value.line)
    if is_blank(value) and key.word.isdigit():
        cause = f"the support at {key.word} has no kind"
        raise Mistake(f"{cause}; add one, or if a comma is part of a number, {COMMA_MEND}", key.line)
    support = _placed(value, scope)
    if by_name or support.at:
        yield support._replace(name=key)
    elif key.word[:1].isalpha() and is_joint_name(key.word) and not scope.declares(key.word):
        cause = f"{quoted(key.word)} is a joint's name, but other supports are given by distance"
        raise Mistake(f"{cause}; give this one's distance too, and name the joints under `names`", key.line)
    else:
        yield support._replace(at=key)


def _placed(node: Node, scope: Scope) -> ListedSupport:
    """Takes the place out of `{at: 6, type: roller}` or `roller at 6`."""
    if isinstance(node, Scalar) and (found := _KIND_AT.fullmatch(node.word)):
        kind = Scalar(found[1].rsplit(None, 1)[0], node.line)
        place = found[2].strip()
        if place[:1].isalpha() and is_joint_name(place) and not scope.declares(place):
            return ListedSupport(kind, name=Scalar(place, node.line))
        return ListedSupport(kind, at=scope.within(node, *found.groups()))
    if not isinstance(node, Pairs):
        return ListedSupport(node)
    own = {folded(key.word): value for key, value in node.pairs if not is_blank(value)}
    rest = Pairs(tuple(p for p in node.pairs if folded(p[0].word) not in (*_AT, "name", "joint")), node.line)
    name = own.get("name") or own.get("joint")
    if name is not None and not isinstance(name, Scalar):
        raise Mistake("a support is at one joint; give each its own entry", node.line)
    at = next((own[word] for word in _AT if word in own), None)
    return ListedSupport(rest, name, at) if name or at else ListedSupport(node)
