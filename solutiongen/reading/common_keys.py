"""What problem and set files share: the format number, the style, the method and the units."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from solutiongen.methods import method_names
from solutiongen.model.style import RANGES, Style
from solutiongen.model.units import METRES, NEWTONS, Units
from solutiongen.model.values import Value, is_long
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.report import Mistake, Report, listed, quoted, refusal
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, fields, is_blank, keyword, scalar
from solutiongen.reading.values.grammar import Names
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import FORCE, LENGTH, RATIO, find_unit
from solutiongen.reading.vocabulary import folded

_SYSTEMS = {"si": "kN m", "metric": "kN m"} | dict.fromkeys(("us", "uscustomary", "imperial"), "kip ft")


def top_keys(root: Pairs) -> dict[str, tuple[Scalar, Node]]:
    return {folded(key.word): (key, value) for key, value in root.pairs}


def check_format(root: Pairs, file: str) -> None:
    """Another format's keys may mean anything, so nothing more is said about such a file."""
    key, value = top_keys(root).get("format", (None, None))
    if key and not (isinstance(value, Scalar) and value.word in ("1", "1.0", "")):
        given = quoted(value.text) if isinstance(value, Scalar) else "this"
        cause = f"this version of solutiongen reads format 1, not {given}"
        raise refusal(file, key.line, f"{cause}; write `format: 1`, or upgrade solutiongen")


def read_style(node: Node | None, report: Report) -> dict[str, str]:
    """The keys that are given, with their values, both in their proper spelling."""
    given = node and report.attempt(fields, node, vocabulary.STYLE, "{end_moments: anticlockwise}", report)
    values = {key: report.attempt(_style_value, key, value) for key, value in (given or {}).items()}
    return {key: value for key, value in values.items() if value}


def checked_style(style: Mapping[str, str] | None, report: Report) -> dict[str, str]:
    """The same for keys that come from the command line or from a caller."""
    entries = tuple((Scalar(key, None), Scalar(str(value), None)) for key, value in (style or {}).items())
    return read_style(Pairs(entries, None), report) if entries else {}


def make_style(style: Mapping[str, str]) -> Style:
    values: dict[str, Any] = dict(style)
    for key in RANGES.keys() & style.keys():
        values[key] = None if style[key] == "auto" else int(style[key])
    return Style(**values)


def _style_value(key: str, node: Node) -> str:
    if key not in RANGES:
        return keyword(node, vocabulary.STYLE_CHOICES[key])
    word, allowed = scalar(node, f"`{key}`").word.casefold(), RANGES[key]
    if word == "auto":
        return word
    if (whole := re.fullmatch(r"\+?([0-9]{1,9})(\.0*)?", word)) and int(whole[1]) in allowed:
        return str(int(whole[1]))
    mend = f"use `auto` or a whole number from {allowed[0]} to {allowed[-1]}"
    raise Mistake(f"`{key}` cannot be {quoted(word)}; {mend}", node.line)


def read_method(node: Node | None, report: Report) -> str | None:
    if isinstance(node, Scalar) and node.word in method_names():
        return node.word
    return report.attempt(keyword, node, vocabulary.method_words()) if node else None


def read_units(node: Node | None, report: Report) -> Units:
    node = node and _unit_pairs(node)
    is_customary = isinstance(node, Scalar) and re.search(r"(?i)kip|lb|ft|feet|english", node.word)
    example = "{force: kip, length: ft}" if is_customary else "{force: kN, length: m}"
    given = node and report.attempt(fields, node, vocabulary.UNITS, example, report)
    names = {key: report.attempt(_unit_name, key, value) for key, value in (given or {}).items()}
    return Units(names.get("force") or "kN", names.get("length") or "m")


def _unit_pairs(node: Node) -> Node:
    """`US`, `kip-ft` or `[kN, m]` as the mapping that it stands for."""
    parts = node.items if isinstance(node, Items) else (node,)
    text = " ".join(part.word[:40] if isinstance(part, Scalar) else "?" for part in parts[:3])
    words = re.split(r"(?: and |[-–,*·.; ])+", _SYSTEMS.get(folded(text), text))
    units = [find_unit(word, customary=True) for word in words]
    keys = [unit and {FORCE: "force", LENGTH: "length"}.get(unit.dimension) for unit in units]
    if sorted(map(str, keys)) != ["force", "length"]:
        return node
    pairs = zip(map(str, keys), words, strict=True)
    return Pairs(tuple((Scalar(key, node.line), Scalar(word, node.line)) for key, word in pairs), node.line)


def _unit_name(key: str, node: Node) -> str:
    allowed = NEWTONS if key == "force" else METRES
    word = scalar(node, f"`{key}`").word
    unit = find_unit(word, customary=True)
    if not unit or unit.spelling not in allowed:
        raise Mistake(f"{quoted(word)} is not a unit of {key}; use {listed(allowed)}", node.line)
    return unit.spelling


def read_marks(node: Node | None) -> Value | None:
    if node is None or is_blank(node):
        return None
    typed = quoted(scalar(node, "`marks`").text)
    message = f"{typed} is not a number of marks; give one from 0.1 to {limits.MARKS}"
    try:
        marks = Scope(Units(), Names(), {}, {}).value(node, RATIO, "marks")
    except Mistake as mistake:
        raise Mistake(mistake.message if "comma" in mistake.message else message, node.line) from None
    if is_long(marks) or not 1 <= 10 * marks <= 10 * limits.MARKS:
        raise Mistake(message, node.line)
    return marks
