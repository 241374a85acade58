"""The LaTeX definitions that a user's preamble lacks, taken from the built-in one."""

from __future__ import annotations

import re
from collections.abc import Iterator

_FONT_PACKAGES = ("lmodern",)  # no macro needs them, and they would undo the user's choice


COMMENT = r"(?s:<#.*?#>)|(?<![\\<])%(?!>).*"


_DEFINITION = r"""(?x)
    (?:\\(?:long|protected|global)\s*)* \\[gex]?def\s* \\(?P<macro>[A-Za-z@]+) [^{]*
  | \\(?:(?:new|provide)command|DeclareRobustCommand)\*?\s* \{?\\(?P<command>[A-Za-z@]+)\}?
  | \\newenvironment\*?\s* \{(?P<environment>[^}]+)\}
  | \\let\s* \\(?P<alias>[A-Za-z@]+) \s*=?\s* \\(?P<meaning>[A-Za-z@]+)
  | \\(?:new(?:box|savebox|count|dimen|length|skip|toks|if)|chardef)\s*
    \{?\\(?P<register>[A-Za-z@]+)\}?(?:=\d+)?
"""


def _past_arguments(source: str, place: int) -> int:
    """Where the run of groups and bracketed options that starts at `place` ends."""
    while opening := re.match(r"\s*(?:\[[^\]]*\]\s*)*\{", source[place:]):
        place, depth = place + opening.end(), 1
        for token in re.compile(r"\\.|[{}]").finditer(source, place):
            depth += {"{": 1, "}": -1}.get(token[0], 0)
            if not depth:
                place = token.end()
                break
    return place


def statements(source: str) -> Iterator[tuple[str, str]]:
    """The definitions in LaTeX source, each with its name, and the conditionals around them, with none."""
    source, place = re.sub(COMMENT, "", source), 0
    pattern = re.compile(_DEFINITION + r"| (?P<branch>\\(?:if[A-Za-z]+TeX|else|fi)\b) | \\. | \{")
    while found := pattern.search(source, place):
        place = found.end()
        if found[0] == "{":
            place = _past_arguments(source, found.start())
        elif found["branch"]:
            yield "", found[0]
        elif found["alias"]:
            # Saving a command and then redefining it is one act.
            change = re.match(_DEFINITION, rest := source[place:].lstrip())
            if change and change["macro"] == found["meaning"]:
                place = _past_arguments(source, len(source) - len(rest) + change.end())
            yield found["alias"], source[found.start() : place]
        elif found.lastgroup:
            place = place if found["register"] else _past_arguments(source, place)
            yield found[found.lastgroup], source[found.start() : place]


def _packages(source: str) -> list[str]:
    lists = re.findall(r"\\usepackage\{(.*?)\}", re.sub(COMMENT, "", source))
    return [name.strip() for names in lists for name in names.split(",")]


def lacking(own: str, original: str) -> str:
    """LaTeX for the packages and definitions of `original` that `own` is without."""
    had = {name for name, _ in statements(own)} - {""}
    missing = [(name, text) for name, text in statements(original) if name not in had]
    loaded = {*_packages(own), *_FONT_PACKAGES}
    lines = [rf"\usepackage{{{name}}}" for name in _packages(original) if name not in loaded]
    if any(name for name, _ in missing):
        lines.append(r"\edef\sgrestoreat{\catcode64=\the\catcode64\relax}\makeatletter")
        for name, text in missing:
            # TeX would count a bare \ifname in a branch that it skips.
            text = re.sub(r"^\\newif\s*\\(.*)", r"\\expandafter\\newif\\csname \1\\endcsname", text)
            # Only TeX knows what a class or a package has defined.
            lines.append(rf"\@ifundefined{{{name}}}{{{text} }}{{}}" if name else text)
        lines.append(r"\sgrestoreat")
    return "".join(f"\n{line}" for line in lines) + "\n" * bool(lines)
