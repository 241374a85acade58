"""A user's words with their mathematics. TeX is given what is printed from the tree, never what was typed."""

from __future__ import annotations

import re

from solutiongen.reading.maths.symbols import STYLES
from solutiongen.reading.maths.tree import (
    Accented,
    Fenced,
    Fraction,
    Group,
    Node,
    Radical,
    Row,
    Scripted,
    Space,
    Symbol,
    Words,
)
from solutiongen.reading.maths.typed import maths_in
from solutiongen.rendering.latex.escaping import escape

_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:[kM]?N|kips?|lb|[mc]?m|ft|[GM]Pa|ksi|rad)(?![a-z]))")


def prose(text: str, tied: bool = False, most: int | None = None) -> str:
    """If `tied`, no line breaks between a number and its unit. Past `most` characters it is cut short."""
    spans = [span for span in maths_in(text) if span.maths] if "$" in text else []
    if most and len(text) > most + 5:
        cut = min([most - 1, *(span.start for span in spans if span.stop >= most)])
        text, spans = text[:cut] + "…", [span for span in spans if span.stop <= cut]

    def words(part: str) -> str:
        return escape(_BEFORE_A_UNIT.sub("\u00a0", part) if tied else part)

    parts, place = [], 0
    for span in spans:
        parts += [words(text[place : span.start]), f"${_row(span.maths)}$"]
        place = span.stop
    return "".join([*parts, words(text[place:])])


def _row(row: Row) -> str:
    return " ".join(map(_node, row))


def _node(node: Node) -> str:
    match node:
        case Symbol() | Space():
            return node.spelling
        case Words():
            return rf"\textnormal{{{escape(node.source)}}}"
        case Group() if node.style in STYLES:
            return f"{{\\{node.style} {_row(node.parts)}}}"
        case Group():
            # TeX looks through a group that holds only an accent, and may then find two scripts on one base.
            guard = "{}" * any(isinstance(part, Accented | Scripted) for part in node.parts[-1:])
            return f"\\{node.style}" * bool(node.style) + f"{{{_row(node.parts)}{guard}}}"
        case Scripted():
            scripts = (("_", node.below), ("^", node.above))
            return _node(node.base) + "".join(f"{mark}{{{_row(row)}}}" for mark, row in scripts if row)
        case Fraction():
            return rf"\frac{{{_row(node.above)}}}{{{_row(node.below)}}}"
        case Radical():
            return r"\sqrt" + f"[{{{_row(node.degree)}}}]" * bool(node.degree) + f"{{{_row(node.inside)}}}"
        case Accented():
            return f"\\{node.accent}{{{_row(node.base)}}}"
    assert isinstance(node, Fenced)
    left, right = (bracket.spelling if bracket else "." for bracket in (node.left, node.right))
    return rf"\left{left} {_row(node.inside)} \right{right}"
