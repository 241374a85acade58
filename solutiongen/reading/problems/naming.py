"""The names of joints, and the names of members and runs that are made from them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from itertools import count
from string import ascii_uppercase

from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import Node, scalar

_LETTERED = "[A-Za-z][0-9]{0,4}"
_JOINT = f"(?:{_LETTERED}|[0-9]{{1,4}})"
# Numbers need a dash between them, unless there are just two digits.
_CHAINS = (
    (re.compile(f"{_LETTERED}(?: ?[-–]? ?{_LETTERED})+"), _LETTERED),
    (re.compile(f"{_JOINT}(?: ?[-–] ?{_JOINT})+"), _JOINT),
    (re.compile("[0-9]{2}"), "[0-9]"),
)


def is_joint_name(word: str) -> bool:
    return bool(re.fullmatch(_JOINT, word))


def joint_name(node: Node) -> str:
    word = scalar(node, "a joint's name").word
    if not is_joint_name(word):
        mend = "use a letter and optional digits, or a whole number"
        raise Mistake(f"{quoted(word)} cannot name a joint; {mend}", node.line)
    return word


def joints_in(word: str) -> list[str]:
    """Those that `AB`, `1-2`, `ABC` or `A to C` is made of; none if it is no such name."""
    word = word[:600].replace(" to ", "-")
    return next((re.findall(joint, word) for chain, joint in _CHAINS if chain.fullmatch(word)), [])


def known_joint(word: str, joints: Collection[str]) -> str | None:
    """Letter case matters only where both spellings are joints."""
    return next((name for name in (word, word.swapcase()) if name in joints), None)


def spare_names(taken: Collection[str] = ()) -> Iterator[str]:
    """A to Z, then A1 and so on; beside joints that are all numbered, the next numbers."""
    if taken and all(map(str.isdigit, taken)):
        return map(str, count(max(map(int, taken)) + 1))
    names = (f"{letter}{lap or ''}" for lap in count() for letter in ascii_uppercase)
    return (name for name in names if not known_joint(name, taken))
