"""What a set file says about marking: the tolerance, and its own marks for the sections of a solution."""

from __future__ import annotations

import re

from solutiongen.model.values import ZERO, Rational, Value
from solutiongen.reading.common_keys import read_marks
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import Node, given_twice, named_pairs, scalar
from solutiongen.reading.vocabulary import folded

USUAL_TOLERANCE = Rational(1, 100)
_PERCENTS = Rational(1, 100), Rational(25)
_SCHEME_EXAMPLE = "{fixed-end moments: 4, reactions: 6}"


def read_tolerance(node: Node | None) -> Value | None:
    """As a share. A bare 2 is 2%, and so is a bare 0.02."""
    if node is None:
        return None
    typed = scalar(node, "`tolerance`").word
    found = re.fullmatch(r"(?:±|\+/?-)?\s*([0-9]{0,6}[.,]?[0-9]{1,6})\s*(%|per ?cent)?", typed.casefold())
    percent = Rational("0" + found[1].replace(",", ".")) if found else ZERO
    if found and not found[2] and percent < Rational(1, 10):
        percent *= 100
    elif found and not found[2] and percent <= Rational(1, 4):
        both = f"`{found[1]}%` or `{float(percent * 100):g}%`"
        raise Mistake(f"the tolerance {quoted(typed)} can be read in two ways; write {both}", node.line)
    if not _PERCENTS[0] <= percent <= _PERCENTS[1]:
        raise Mistake(f"{quoted(typed)} is not a tolerance; give one from 0.01% to 25%, like `2%`", node.line)
    return percent / 100


def read_scheme(node: Node | None, report: Report) -> dict[str, Value]:
    """Marks by the words of a section's heading."""
    scheme: dict[str, Value] = {}
    lines: dict[str, int | None] = {}
    for key, value in named_pairs(node, "`scheme`", _SCHEME_EXAMPLE, report) if node else ():
        if folded(key.word) in lines:
            raise Mistake(given_twice(key.word, lines[folded(key.word)]), key.line)
        lines[folded(key.word)] = key.line
        nothing = scalar(value, quoted(key.word)).word in ("0", "0.0")
        scheme[key.word] = ZERO if nothing else read_marks(value) or ZERO
    return scheme
