"""Where ordinary typing is not YAML: mending what is plain, and explaining what is not."""

from __future__ import annotations

import re

import yaml

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake

# A private-use character that hides the next one from YAML and is taken out afterwards.
SHIELD = "\ue000"
TOO_DEEP = f"this is nested deeper than the limit of {limits.NESTING}; remove brackets"
_PROSE_KEY = r"(?:title|text|statement|course|instructions) *:"
_PROSE = re.compile(rf"(?im)^( *{_PROSE_KEY} +)([^\s\"'|>#].*)$")
_PLACEHOLDER_FIRST = re.compile(r"\{\w+\}")
_CURLY_QUOTED = re.compile(r"(?m)^( *[\w-]+:? +)[“‘„]([^“”\n]*)[”’“]( +#.*)?$")
_BULLET = re.compile(r"(?m)^( *)[–—−•][ \t](?=[ \t]*(?:\{|\w+:))")
_BRACKET_AFTER_COLON = re.compile(r"(?m)^( *\w+:)(?=[\[{])")
_FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def character_fault(text: str) -> None:
    if found := _FORBIDDEN.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise Mistake(f"there is a control character (U+{ord(found[0]):04X}) here; retype the line", line)


def mended(text: str) -> str:
    """The same lines, with the slips that have only one meaning put right."""
    text = "\n".join(map(_trimmed, text.split("\n")))
    text = _BRACKET_AFTER_COLON.sub(r"\1 ", _BULLET.sub(r"\1- ", text))
    text = _CURLY_QUOTED.sub(lambda found: found[1] + "'" + found[2].replace("'", "''") + "'", text)
    return _PROSE.sub(_shielded, text)


def _trimmed(line: str) -> str:
    if "\t" not in line:
        return line.rstrip()
    body = line.strip()
    if not body or body.startswith("#"):
        return body
    return line[: len(line) - len(line.lstrip())] + body.replace("\t", " ")


def _shielded(found: re.Match[str]) -> str:
    """Keep `{L} m long` from being a mapping, and the `#3` of `Problem #3` from being a comment."""
    words = re.sub(r" #(?=\d)", f" {SHIELD}#", found[2])
    return found[1] + (SHIELD if _PLACEHOLDER_FIRST.match(words) else "") + words


def explained(error: yaml.YAMLError, text: str) -> tuple[int, str]:
    """The line and the message for a file that does not parse."""
    lines = text.split("\n")
    problem, context = (str(getattr(error, part, None) or "") for part in ("problem", "context"))
    stop, start = (
        min(mark.line + 1, len(lines)) if (mark := getattr(error, part, None)) else 1
        for part in ("problem_mark", "context_mark")
    )
    if "nesting" in problem:
        return stop, TOO_DEEP
    for number in (stop, stop + 1):
        if number <= len(lines) and re.match(r" *\t", lines[number - 1]):
            return number, "this line is indented with a tab, whose width is unknown; indent with spaces"
    for number in (start if "simple key" in context else stop, stop - 1):
        if number and re.match(r"[ -]*\w+:[^\s:]", lines[number - 1]):
            return number, "a colon needs a space after it; write `key: value`"
    if "quoted scalar" in context:
        if "escape" in problem or "hex" in problem:
            return stop, "a backslash in double quotes starts an escape; use single quotes"
        return start, "a quote opened here is never closed; close it"
    if re.match(rf"(?i){_PROSE_KEY} +\S", lines[stop - 1]) and ("flow" not in context or start == stop):
        return (
            stop,
            "YAML takes a colon, or a sign at the start, for part of the layout; put the text in quotes",
        )
    if "flow" in context:
        closer = {"sequence": "`]`", "mapping": "`}`"}.get(context.split()[-1], "bracket")
        return start, f"a comma or the closing {closer} is missing from what starts here; add it"
    if "simple key" in context:
        return start, "this line has no `key: value`; add the colon, or start a comment with #"
    if "mapping values" in problem:
        if lines[stop - 1].count(": ") > 1:
            return stop, "there are two colons on this line; put text in quotes, or several keys in { }"
        return stop, "this key is out of line, or the line above lacks its colon; line it up with its fellows"
    if "block" in context or "block" in problem:
        return stop, "this line does not fit under those above; check its indentation, dash and brackets"
    return stop, f"this is not valid YAML ({problem or 'unreadable'}); put text with signs in quotes"
