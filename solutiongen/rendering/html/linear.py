"""Mathematics on one line, as runs of type: for the labels of a figure, and where only plain text will do."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from solutiongen.reading.maths.tree import (
    Accented,
    Array,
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

_COMBINING = {"bar": "\u0304", "overline": "\u0305", "hat": "\u0302", "tilde": "\u0303", "dot": "\u0307"}
_COMBINING |= {"ddot": "\u0308", "vec": "\u20d7"}
_RAISED = str.maketrans("0123456789−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_ON_THE_LINE = {"′": "′", "∘": "°"}  # raised in TeX, but high enough by themselves

WordsOf = Callable[[str], str]


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # 1 is a superscript, and -1 a subscript


def runs_of(row: Row, words: WordsOf) -> Iterator[Run]:
    operand = False
    for node in row:
        role = getattr(node, "role", "")
        if isinstance(node, Symbol) and (role == "relation" or (operand and role in ("sign", "times"))):
            yield Run(f"\u2009{node.text}\u2009")
        else:
            yield from _runs(node, words)
        operand = role not in ("relation", "sign", "times", "open", "comma")


def _runs(node: Node, words: WordsOf) -> Iterator[Run]:
    match node:
        case Symbol():
            slants = node.role == "letter" and (node.text.isascii() or node.text.islower())
            yield Run(node.text + "\u2009" * (node.role == "function"), slants)
        case Space():
            yield Run("" if node.ems < 0 else "\u2009" if node.ems < 0.3 else " ")
        case Words():
            yield Run(words(node.source))
        case Group():
            upright = node.style in ("mathrm", "mathbf")
            yield from (run._replace(italic=run.italic and not upright) for run in runs_of(node.parts, words))
        case Scripted():
            yield from _runs(node.base, words)
            for level, script in ((1, node.above), (-1, node.below)):
                for run in runs_of(script or (), words):
                    own = _ON_THE_LINE.get(run.text)
                    yield Run(own) if own else run._replace(level=level)
        case Fraction():
            yield from (*_bracketed(node.above, words), Run("/"), *_bracketed(node.below, words))
        case Radical():
            yield from (run._replace(level=1) for run in runs_of(node.degree, words))
            yield from (Run("√"), *_bracketed(node.inside, words))
        case Accented():
            *first, last = [*runs_of(node.base, words)] or [Run("")]
            yield from (*first, last._replace(text=last.text + _COMBINING.get(node.accent, "")))
        case Fenced():
            yield from runs_of(tuple(filter(None, (node.left, *node.inside, node.right))), words)
        case Array():
            yield Run("; ".join(", ".join(linear_text(cell, words) for cell in row) for row in node.rows))


def _bracketed(row: Row, words: WordsOf) -> list[Run]:
    runs = list(runs_of(row, words))
    return [Run("("), *runs, Run(")")] if len(row) > 1 else runs


def linear_text(row: Row, words: WordsOf) -> str:
    """As M_AB = wL²/12."""
    parts = []
    for level, runs in groupby(runs_of(row, words), key=lambda run: run.level):
        text = "".join(run.text for run in runs)
        if level > 0 and not text.strip("0123456789−+"):
            parts.append(text.translate(_RAISED))
        else:
            parts.append(["", "^", "_"][level] + text)
    return "".join(parts).replace("\u2009", " ")
