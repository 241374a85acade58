"""The tree of a YAML file, with every scalar as text, and ways to take it apart."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from solutiongen.model.caching import cached_property
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.vocabulary import Words, folded

QUOTES = "“”‘’„«»"
COMMA_MEND = "write decimals with a point (6.5) and thousands without a separator (1500)"


@dataclass(frozen=True, eq=False)
class Scalar:
    text: str
    line: int | None
    after_tight_comma: bool = False  # the 5 of `6,5` between brackets

    @cached_property
    def word(self) -> str:
        return self.text.strip().strip(QUOTES)

    @cached_property
    def parts(self) -> tuple[Scalar, ...]:
        """The entries of a list that was written without its brackets."""
        if "(" in self.text or ", " not in self.text:
            return (self,)
        return tuple(Scalar(part, self.line) for part in self.text.split(", ", 2000))


@dataclass(frozen=True, eq=False)
class Items:
    items: tuple[Node, ...]
    line: int | None


@dataclass(frozen=True, eq=False)
class Pairs:
    pairs: tuple[tuple[Scalar, Node], ...]
    line: int | None


Node: TypeAlias = Scalar | Items | Pairs


class Fields(dict[str, Node]):
    """A mapping's values under the proper names of their keys."""

    def __init__(self, line: int | None) -> None:
        super().__init__()
        self.line = line
        self.key_lines: dict[str, int] = {}
        self.spellings: dict[str, str] = {}  # each key as it was typed
        self.understood = True

    def missing(self, message: str) -> Mistake:
        """Silent where an unknown key, already reported, may be the missing one."""
        return Mistake(message if self.understood else "", self.line)

    def need(self, key: str, message: str) -> Node:
        if key not in self:
            raise self.missing(message)
        return self[key]

    def without_blanks(self) -> Fields:
        for key in [key for key, node in self.items() if is_blank(node)]:
            del self[key]
        return self


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text.strip()


def scalar(node: Node, what: str) -> Scalar:
    if not isinstance(node, Scalar):
        raise Mistake(f"{what} takes a single value here; remove the brackets or the extra lines", node.line)
    if is_blank(node):
        raise Mistake(f"{what} has no value; write one after the colon", node.line)
    return node


def items(node: Node | None, what: str, most: int) -> list[Node]:
    """The entries of a list. One entry, or words between commas, may go without brackets."""
    if node is None:
        return []
    entries: list[Node] = list(node.items) if isinstance(node, Items) else [node]
    if isinstance(node, Scalar):
        entries = list(node.parts)
    entries = [entry for entry in entries if not is_blank(entry)]
    if len(entries) > most:
        raise Mistake(f"there are more than {most} {what}, which is the limit; use fewer", node.line)
    return entries


def pairs(node: Node, what: str, example: str) -> tuple[tuple[Scalar, Node], ...]:
    """The entries of a mapping, which may also be written with a dash before each."""
    if isinstance(node, Pairs):
        return node.pairs
    if isinstance(node, Items):
        entries = [entry for entry in node.items if not is_blank(entry)]
        if all(isinstance(entry, Pairs) for entry in entries):
            return tuple(pair for entry in entries if isinstance(entry, Pairs) for pair in entry.pairs)
    raise Mistake(f"{what} takes keys with values; write it like `{example}`", node.line)


def named_pairs(node: Node, what: str, example: str, report: Report) -> list[tuple[Scalar, Node]]:
    """Entries whose keys the user chooses, less the halves of numbers that a comma has split."""
    entries: list[tuple[Scalar, Node]] = []
    for key, value in pairs(node, what, example):
        if key.after_tight_comma and entries and isinstance(before := entries[-1][1], Scalar):
            report.add(
                key.line, f"the comma in {quoted(f'{before.text},{key.text}')} splits it; {COMMA_MEND}"
            )
            entries[-1] = entries[-1][0], BROKEN
        else:
            entries.append((key, value))
    return entries


def fields(
    node: Node, words: Words, example: str, report: Report, hints: Mapping[str, str] | None = None
) -> Fields:
    """`hints` gives the mend for keys that belong somewhere else."""
    found = Fields(node.line)
    entries = named_pairs(node, words.what, example, report)
    for key, value in entries:
        name = words.find(key.word)
        if name is None:
            hint = next((h for k, h in (hints or {}).items() if folded(k) == folded(key.word)), None)
            name = None if hint else words.nearest(key.word)
            mend = hint or (f"did you mean `{name}`?" if name else f"use {listed(words.names)}")
            report.add(key.line, f"{quoted(key.text)} is not a key of {words.what}; {mend}")
            # Reading on as if it were spelt rightly finds the faults under it.
            if name is None or any(words.find(other.word) == name for other, _ in entries):
                found.understood = False
                continue
        if name in found:
            report.add(key.line, given_twice(name, found.key_lines[name]))
        else:
            found[name] = value
            found.spellings[name] = key.word if words.find(key.word) else name
            found.key_lines[name] = key.line or 1
    return found


def comma_hint(entries: list[Node]) -> str:
    split = any(isinstance(entry, Scalar) and entry.after_tight_comma for entry in entries)
    return f"; if a comma is part of a number, {COMMA_MEND}" if split else ""


def given_twice(name: str, first_line: int | None) -> str:
    return f"{quoted(name)} is given twice (first on line {first_line}); keep one, or join them"


def keyword(node: Node, words: Words) -> str:
    word = scalar(node, words.what).word
    name = words.find(word)
    if name is None:
        match = words.nearest(word)
        mend = f"did you mean `{match}`?" if match else f"use {listed(words.names)}"
        raise Mistake(f"{quoted(word)} is not {words.what}; {mend}", node.line)
    return name


def prose(node: Node | None, what: str, most: int) -> str:
    if node is None or is_blank(node):
        return ""
    if not isinstance(node, Scalar):
        raise Mistake(f"`{what}` is plain text; put it in quotes", node.line)
    if len(node.text) > most:
        raise Mistake(f"`{what}` is longer than the limit of {most} characters; shorten it", node.line)
    return node.text.strip()


# Stands for a value whose fault has been reported.
BROKEN = Scalar("0", None)
