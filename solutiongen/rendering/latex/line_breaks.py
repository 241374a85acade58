"""Where a long line of mathematics may break: before an equals sign, or else before a term."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from solutiongen.rendering.latex.maths import width

_MATHS = re.compile(r"\$\\displaystyle [^$]*\$")
# Most marks are in a subscript or a fraction, which the first branch passes over whole.
_MARK = re.compile(r"\{[^{}]*\}|\{|\}|\(|\)|\[|\]|\\[lr]angle| [+-] |\\sg(?:first)?eq")
_OPENING, _CLOSING = {"(", "{", "[", r"\langle"}, {")", "}", "]", r"\rangle"}
# The preamble puts 0 before an equals sign, 2000 before the first one, and 6000 after a cross.
_BETWEEN_TERMS, _IN_BRACKETS = 300, 4000
_HINT = re.compile(r"\\penalty\d+|\\nobreak ")
_HANGING = 32.0  # the indent of a line's later rows
_WIDE_CHARACTER = 5.0  # points for one of the source, in a line that is nearly all digits


def _signs(maths: str) -> Iterator[tuple[re.Match[str], bool]]:
    """The signs at which TeX can break, each with whether it is in brackets."""
    opened: list[str] = []
    for mark in _MARK.finditer(maths):
        if (text := mark[0]) in _OPENING:
            opened.append(text)
        elif text in _CLOSING:
            opened.pop()
        elif text[0] != "{" and "{" not in opened:
            yield mark, bool(opened)


def _hinted(maths: re.Match[str]) -> str:
    parts, place = [], 0
    for sign, inner in _signs(maths[0]):
        if sign[0][0] == " ":
            penalty = _IN_BRACKETS if inner else _BETWEEN_TERMS
            parts.append(rf"{maths[0][place : sign.start()]}\penalty{penalty}{sign[0]}\nobreak ")
            place = sign.end()
    return "".join(parts) + maths[0][place:]


def with_breaks(latex: str, room: float) -> str:
    """Left to itself, TeX breaks after a sign, and as readily inside brackets as outside them."""
    return _MATHS.sub(_hinted, latex) if _may_overrun(latex, room) else latex


def _may_overrun(latex: str, room: float) -> bool:
    return len(latex) * _WIDE_CHARACTER > room - _HANGING


def holds_its_terms(latex: str, room: float) -> bool:
    """Whether a line can be set in a column without breaking a product."""
    for maths in _MATHS.findall(_HINT.sub("", latex)):
        cuts = [0, *(sign.start() for sign, inner in _signs(maths) if not inner), len(maths)]
        terms = (maths[start:stop] for start, stop in pairwise(cuts))
        if any(_may_overrun(term, room) and width(term) > room - _HANGING for term in terms):
            return False
    return True
