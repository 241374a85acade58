"""Where a long line of mathematics may break: before an equals sign, or else before a term."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from solutiongen.rendering.latex.maths import width

_MATHS = re.compile(r"\$\\displaystyle [^$]*\$")
_SIGN, _SIGN_OR_EQUALS = re.compile(r" [+-] "), re.compile(r" [+-] |\\sg(?:first)?eq")
_BRACKETS = (("(", ")"), ("[", "]"), (r"\langle", r"\rangle"))
# The preamble puts 0 before an equals sign, 2000 before the first one, and 6000 after a cross.
_BETWEEN_TERMS, _IN_BRACKETS = 300, 4000
_HINT = re.compile(r"\\penalty\d+|\\nobreak ")
_HANGING = 32.0  # the indent of a line's later rows
_WIDE_CHARACTER = 5.0  # points for one of the source, in a line that is nearly all digits


def _signs(maths: str, signs: re.Pattern[str]) -> Iterator[tuple[re.Match[str], bool]]:
    """The signs at which TeX can break, each with whether it is in brackets."""
    place = braces = brackets = 0
    for sign in signs.finditer(maths):
        passed, place = maths[place : sign.start()], sign.end()
        braces += passed.count("{") - passed.count("}")
        for opening, closing in _BRACKETS:
            if opening in maths:
                brackets += passed.count(opening) - passed.count(closing)
        if not braces:
            yield sign, bool(brackets)


def _hinted(maths: re.Match[str]) -> str:
    parts, place = [], 0
    for sign, inner in _signs(maths[0], _SIGN):
        penalty = _IN_BRACKETS if inner else _BETWEEN_TERMS
        parts.append(rf"{maths[0][place : sign.start()]}\penalty{penalty}{sign[0]}\nobreak ")
        place = sign.end()
    return "".join(parts) + maths[0][place:]


def with_breaks(latex: str, room: float) -> str:
    """Left to itself, TeX breaks after a sign, and as readily inside brackets as outside them."""
    has_terms = " + " in latex or " - " in latex
    return _MATHS.sub(_hinted, latex) if has_terms and _may_overrun(latex, room) else latex


def _may_overrun(latex: str, room: float) -> bool:
    return len(latex) * _WIDE_CHARACTER > room - _HANGING


def holds_its_terms(latex: str, room: float) -> bool:
    """Whether a line can be set in a column without breaking a product."""
    for maths in _MATHS.findall(_HINT.sub("", latex)):
        if not _may_overrun(maths, room):
            continue
        cuts = [0, *(sign.start() for sign, inner in _signs(maths, _SIGN_OR_EQUALS) if not inner), len(maths)]
        terms = (maths[start:stop] for start, stop in pairwise(cuts))
        if any(_may_overrun(term, room) and width(term) > room - _HANGING for term in terms):
            return False
    return True
