"""YAML text to nodes. The parser's events are composed here, so that depth and aliases stay bounded."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import yaml

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, quoted, refusal
from solutiongen.reading.text.decoding import tidied
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, is_blank
from solutiongen.reading.text.yaml_typos import SHIELD, TOO_DEEP, character_fault, explained, mended

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("~", "null", "Null", "NULL")
_CORE_TAG = re.compile(r"!$|tag:yaml\.org,2002:(str|int|float|bool|null|seq|map)$")
_UNSPACED_PAIR = re.compile(r"(\w+) ?[:=] ?(\S.*)")


def parse_yaml(text: str, file: str) -> Node:
    if len(text) > limits.FILE_BYTES:
        raise refusal(file, None, "the file is larger than the limit of 1 MB; is it the right one?")
    text = tidied(text)
    try:
        character_fault(text)
        text = mended(text)
        root = _Composer(yaml.parse(text, Loader=_LOADER)).document()
    except Mistake as mistake:
        raise refusal(file, mistake.line, mistake.message) from None
    except yaml.YAMLError as error:
        raise refusal(file, *explained(error, text)) from None
    if root is None:
        raise refusal(file, 1, "the file is empty; `solutiongen new` writes one to start from")
    return root


class _Composer:
    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.last_scalar: Any = None

    def document(self) -> Node | None:
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and not is_blank(node := self.node(event, 0)):
                if root is not None:
                    raise Mistake("`---` starts a second document; give each problem its own file", node.line)
                root = node
        return root

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                alias = quoted("*" + str(event.anchor))
                raise Mistake(
                    f"{alias} refers to nothing above it; put text that starts with * in quotes", line
                )
            node, size = self.anchors[event.anchor]
            self.spend(size, line)
            return node
        if depth > limits.NESTING:
            raise Mistake(TOO_DEEP, line)
        if event.tag and not _CORE_TAG.match(event.tag):
            raise Mistake("YAML tags are not read; remove it, or put text that starts with ! in quotes", line)
        before = self.count
        self.spend(1, line)
        node = self.scalar(event) if isinstance(event, yaml.ScalarEvent) else self.collection(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def spend(self, size: int, line: int) -> None:
        self.count += size
        if self.count > limits.NODES:
            raise Mistake(
                f"the file holds more than the limit of {limits.NODES} keys and values, "
                "counting what its aliases repeat; use fewer",
                line,
            )

    def scalar(self, event: Any) -> Scalar:
        last, self.last_scalar = self.last_scalar, event
        tight = bool(
            last
            and not (last.style or event.style)
            and event.start_mark.index == last.end_mark.index + 1
            and last.value[-1:].isdigit()
            and event.value[:1].isdigit()
        )
        text = "" if event.value in _NULLS and not event.style else event.value.replace(SHIELD, "")
        # Long text counts for more, or aliases could multiply it for nothing.
        self.spend(len(text) // 100, event.start_mark.line + 1)
        return Scalar(text, event.start_mark.line + 1, tight)

    def collection(self, start: Any, depth: int) -> Node:
        children = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(self.node(event, depth + 1))
        line = start.start_mark.line + 1
        if isinstance(start, yaml.SequenceStartEvent):
            return Items(_rejoined(children) if start.flow_style else tuple(children), line)
        return Pairs(_paired(children, start.flow_style), line)


def _open_call(node: Node) -> bool:
    return isinstance(node, Scalar) and len(node.text) < 1000 and node.text.count("(") > node.text.count(")")


def _joined(left: Node, right: Scalar) -> Scalar:
    assert isinstance(left, Scalar)
    return Scalar(f"{left.text}{',' if right.after_tight_comma else ', '}{right.text}", left.line)


def _rejoined(children: list[Node]) -> tuple[Node, ...]:
    """Between square brackets, YAML cuts `min(a, b)` at its comma."""
    entries: list[Node] = []
    for child in children:
        if entries and isinstance(child, Scalar) and _open_call(entries[-1]):
            entries[-1] = _joined(entries[-1], child)
        else:
            entries.append(child)
    return tuple(entries)


def _paired(children: list[Node], braced: bool) -> tuple[tuple[Scalar, Node], ...]:
    entries: list[tuple[Scalar, Node]] = []
    inherited: dict[str, tuple[Scalar, Node]] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise Mistake("a key is in brackets; remove them, or put text with brackets in quotes", key.line)
        if key.text == "<<":
            for source in value.items if isinstance(value, Items) else [value]:
                if not isinstance(source, Pairs):
                    raise Mistake("`<<` merges only keys with values; give it an alias of those", key.line)
                inherited = {pair[0].text: pair for pair in source.pairs} | inherited
        elif braced and is_blank(value) and entries and _open_call(entries[-1][1]):
            entries[-1] = entries[-1][0], _joined(entries[-1][1], key)
        elif braced and is_blank(value) and (unspaced := _UNSPACED_PAIR.fullmatch(key.text)):
            entries.append((Scalar(unspaced[1], key.line), Scalar(unspaced[2], key.line)))
        else:
            entries.append((key, value))
    own = {key.text for key, _ in entries}
    return (*(pair for name, pair in inherited.items() if name not in own), *entries)
