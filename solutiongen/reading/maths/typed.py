"""Finding the mathematics in a user's title or statement, where a dollar sign may also be money."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from solutiongen.reading.maths.symbols import SYMBOLS
from solutiongen.reading.report import quoted
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar

if TYPE_CHECKING:
    from solutiongen.reading.maths.tree import Row

# A sign that a digit follows opens a price, and so closes nothing.
_SPAN = re.compile(r"(?<![\\$])(\$\$?)((?:[^$\n\\]|\\[^\n])+)\1(?![\d$])")
_MARKS = re.compile(r"\\[A-Za-z]|[_^]")
_TWO_WORDS = re.compile(r"\s[^\W\d_]{2,}\s|^[/)]|[/(]$|^[\d.,]+[-–,]$")
_STRAY = re.compile(r"\\[(\[]|\\([A-Za-z]+)(\{?)|\$[A-Za-z]+[_^]")
_ESCAPED_BY_YAML = re.compile(r"\$[^$\n]*[\a\b\t\v\f\r\x1b][a-z][^$\n]*\$")  # as \theta and \frac are
_LONGEST = 300


@dataclass(frozen=True)
class Typed:
    start: int
    stop: int
    maths: Row  # empty if it could not be read
    obstacle: str = ""


def maths_in(text: str) -> Iterator[Typed]:
    place = 0
    while found := _SPAN.search(text, place):
        place = found.end(1)
        if not _is_meant_as_maths(found[2], text[max(found.start() - 1, 0) : found.start()]):
            continue
        from solutiongen.reading.maths.parser import parse_maths
        from solutiongen.reading.maths.source import OutsideSubsetError

        place = found.end()
        try:
            if len(found[2]) > _LONGEST:
                raise OutsideSubsetError(f"more than {_LONGEST} characters")
            if maths := parse_maths(found[2], typed=True):
                yield Typed(*found.span(), maths)
        except OutsideSubsetError as error:
            yield Typed(*found.span(), (), str(error))


def _is_meant_as_maths(inside: str, before: str) -> bool:
    if _MARKS.search(inside) and inside[0].isspace() == inside[-1].isspace():
        return True
    if before.isalnum():  # 5$ or US$
        return False
    if re.search("[=≤≥≈]", inside):
        return inside[0].isspace() == inside[-1].isspace()
    return inside == inside.strip() and not _TWO_WORDS.search(inside)


def maths_notices(given: Mapping[str, Node]) -> Iterator[tuple[int | None, str]]:
    """For what looks like mathematics and will print as typed, by line, among the keys of a file."""
    for node in (*map(given.get, ("title", "text", "instructions")), *texts_of_parts(given)):
        if isinstance(node, Scalar):
            yield from ((node.line, notice) for notice in _notices_in(node.text))


def texts_of_parts(given: Mapping[str, Node]) -> list[Scalar]:
    parts = given.get("parts")
    entries = parts.items if isinstance(parts, Items) else ()
    keys = (pair for part in entries if isinstance(part, Pairs) for pair in part.pairs)
    return [node for key, node in keys if key.word.casefold() == "text" and isinstance(node, Scalar)]


def _notices_in(text: str) -> Iterator[str]:
    if _ESCAPED_BY_YAML.search(text):
        yield "double quotes have taken a backslash out of the maths here; put the text in single quotes"
        return
    outside, place = [], 0
    for span in maths_in(text):
        outside.append(text[place : span.start])
        place = span.stop
        if span.obstacle:
            cause = f"{quoted(text[span.start : span.stop])} prints as typed, because of {span.obstacle}"
            yield f"{cause}; keep to simple maths, such as $M_{{AB}} = \\frac{{wL^2}}{{12}}$"
    for stray in _STRAY.finditer(" ".join([*outside, text[place:]])):
        if not stray[1] or stray[2] or f"\\{stray[1]}" in SYMBOLS:
            cause = f"{quoted(stray[0].rstrip('{'))} prints as typed"
            yield f"{cause}; for maths, put a $ close against each end of it, as in $\\theta_B$"
            return
