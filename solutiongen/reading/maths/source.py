"""Stepping through TeX source. Nothing is expanded and nothing is run."""

from __future__ import annotations

import re

_TOKEN = re.compile(r"(\\[A-Za-z]+)[ \t]*(?:\n(?![ \t]*\n)[ \t]*)?|(\\.|.)", re.DOTALL)
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_ORDINARY = re.compile(r"[^\\{$]*")
_BLANKS = re.compile(r"\s*")
_OPTION = re.compile(r"\[([^\]]*)\]")
_CELL_PART = re.compile(r"\\begin\b|\\end\b|\\\\\*?(?:\[[^\]]*\])?|\\.|[{}&]", re.DOTALL)


class OutsideSubsetError(ValueError):
    """Its message names what could not be read."""


class Source:
    def __init__(self, text: str) -> None:
        self.text, self.place = text, 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.place)
        if found:
            self.place = found.end()
        return found

    def skip_blanks(self) -> None:
        self.take(_BLANKS)

    def peek(self) -> str:
        return self.text[self.place : self.place + 1]

    def token(self) -> str:
        """A command, less the blanks after it, or a character. Empty at the end."""
        found = self.take(_TOKEN)
        return found[1] or found[2] if found else ""

    def group(self) -> str:
        """What lies between the brace that has just been read and its partner."""
        depth = 1
        for brace in _BRACE.finditer(self.text, self.place):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if not depth:
                inside, self.place = self.text[self.place : brace.start()], brace.end()
                return inside
        raise OutsideSubsetError("a { with no }")

    def argument(self) -> str:
        self.skip_blanks()
        token = self.token()
        return self.group() if token == "{" else token

    def option(self) -> str:
        found = self.take(_OPTION)
        return found[1] if found else ""

    def until(self, closer: str, opener: str = "") -> str:
        """Up to the `closer`, a command or a $, that is outside all braces and that no `opener` claims."""
        start, depth = self.place, 0
        while self.take(_ORDINARY) and self.peek():
            if self.text.startswith(closer, self.place):
                self.place += len(closer)
                if not depth:
                    return self.text[start : self.place - len(closer)]
                depth -= 1
                continue
            depth += bool(opener) and self.text.startswith(opener, self.place)
            if self.token() == "{":
                self.group()
        self.place = start
        raise OutsideSubsetError(f"a missing {closer}")

    def environment(self, name: str) -> str:
        return self.until(rf"\end{{{name}}}", rf"\begin{{{name}}}")


def cells_of(table: str) -> list[list[str]]:
    """The body of an array or a tabular, row by row."""
    rows: list[list[str]] = [[]]
    start = depth = 0
    for part in _CELL_PART.finditer(table):
        depth += (part[0] in ("{", r"\begin")) - (part[0] in ("}", r"\end"))
        if not depth and (part[0] == "&" or part[0].startswith("\\\\")):
            rows[-1].append(table[start : part.start()])
            start = part.end()
            if part[0] != "&":
                rows.append([])
    rows[-1].append(table[start:])
    return rows


def column_aligns(specification: str) -> str:
    """l, c or r for each column."""
    repeated = re.sub(r"\*\{(\d\d?)\}\{([^{}]*)\}", lambda run: run[2] * int(run[1]), specification)
    source, aligns = Source(repeated), ""
    while token := source.token():
        if token == "{":
            source.group()
        elif token in "lcrpmb":
            aligns += token if token in "cr" else "l"
    return aligns
