"""The text as plain data, so that the form and the pickers can rewrite one entry and leave the rest."""

from __future__ import annotations

from typing import Any

from solutiongen.editor.jobs import Reply
from solutiongen.methods import every_method
from solutiongen.model.style import CHOICES, RANGES
from solutiongen.reading import vocabulary
from solutiongen.reading.common_keys import read_method, read_style, read_units
from solutiongen.reading.report import Report, refusal
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, is_blank
from solutiongen.reading.text.yaml_tree import parse_yaml


def outline(text: str) -> Reply:
    """Each entry at the margin, with its line; and what the pickers show, in its proper spelling."""
    root = parse_yaml(text, "")
    if not isinstance(root, Pairs):
        raise refusal("", root.line, "this is not a problem yet; start from the form or from an example")
    entries = [(vocabulary.PROBLEM.find(key.word) or key.text, key.line, node) for key, node in root.pairs]
    given, unheard = {key: node for key, _, node in entries if not is_blank(node)}, Report("")
    units = read_units(given.get("units"), unheard)
    return {
        "entries": [{"key": key, "line": line, "value": _plain(node)} for key, line, node in entries],
        "method": read_method(given.get("method"), unheard) or "",
        "style": read_style(given.get("style"), unheard),
        "units": {"force": units.force, "length": units.length},
    }


def choices() -> Reply:
    """What the pickers offer, and the keys for the page's help."""
    methods = (method for method in every_method() if method.needs_stability)
    style = {key: list(values) for key, values in CHOICES.items()}
    return {
        "methods": {method.name: method.title.removeprefix("the ") for method in methods},
        "style": style | {key: ["auto", *map(str, allowed[:12])] for key, allowed in RANGES.items()},
        "keys": vocabulary.PROBLEM_KEYS,
    }


def _plain(node: Node) -> Any:
    """A mapping goes as its pairs, since JavaScript would sort keys that are numbers."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [_plain(item) for item in node.items]
    return {"pairs": [[key.text, _plain(value)] for key, value in node.pairs]}
