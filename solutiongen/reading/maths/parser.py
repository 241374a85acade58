"""What stands between two dollar signs, into a tree."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from solutiongen.reading.maths.source import OutsideSubsetError, Source, cells_of, column_aligns
from solutiongen.reading.maths.symbols import ACCENTS, BRACKET_HEIGHTS, BRACKETS, FONTS, STYLES, SYMBOLS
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
    Symbol,
    Words,
)

_DEEPEST = 12
_REST_OF_NUMBER = re.compile(r"[0-9]*(?:\.[0-9]+)?")
_POWER_OF_TEN = re.compile(r"[eE]([-+]?[0-9]{1,3})(?![0-9])")
_ONE_UNIT = r"(?:[kM]?Nm?|kips?|lb|[mc]?m|ft|in|[kGM]?Pa|[kp]s[if]|[kp]lf|rad|deg)(?:\^-?[0-9]|[²³⁴])?"
_UNIT = re.compile(rf"(?: +|\\[,; ] *|~)({_ONE_UNIT}(?:[/*·⋅]{_ONE_UNIT})*)(?![A-Za-z_^'(])")
_BIG = re.compile(r"\\([Bb]igg?)([lrm]?)")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_PRIME = Symbol("mark", "′", r"\prime")
_WORDS = ("text", "mbox", "textrm", "textnormal", "hbox")
_STYLED_WORDS = ("textbf", "textit", "emph")
_FONT_TWINS = {"operatorname": "mathrm", "boldsymbol": "mathbf", "bm": "mathbf", "mathop": "", "mathord": ""}
# What only a template may hold: hints about breaking a line, and room left for looks.
_IDLE = r"\\(?:allowbreak|nobreak|limits|nolimits|strut|mathstrut|hline)\b|\\penalty-?\d+"
_TOKEN = r"(\\[A-Za-z]+|\\.|\S)"
_TYPED_TOKEN = re.compile(rf"\s*{_TOKEN}", re.DOTALL)
_TEMPLATE_TOKEN = re.compile(rf"(?:\s|{_IDLE})*+{_TOKEN}", re.DOTALL)
_TEMPLATE_SYMBOLS = {r"\sgeq": SYMBOLS["="], r"\sgfirsteq": SYMBOLS["="]}


def parse_maths(source: str, typed: bool = False) -> Row:
    """What a user has `typed` is held to less than a template is: no arrays, and only plain words."""
    return _parsed(source, typed, 0)


@lru_cache(maxsize=4096)
def _parsed(source: str, typed: bool, depth: int) -> Row:
    """A page says the same names and numbers many times."""
    return _Parser(source, typed, depth).row()


class _Parser:
    def __init__(self, text: str, typed: bool, depth: int) -> None:
        if depth > _DEEPEST:
            raise OutsideSubsetError("such deep nesting")
        self.source, self.typed, self.depth = Source(text), typed, depth

    def inner(self, text: str) -> Row:
        return _parsed(text, self.typed, self.depth + 1)

    def row(self) -> Row:
        parts: list[Node] = []
        while token := self.next_token():
            if token in "_^":
                self.attach(parts, token, self.argument(token))
            elif token in "'’′″°" or ord(token[0]) in _RAISED or ord(token[0]) in _LOWERED:
                self.attach_character(parts, token)
            elif token[1:] in STYLES or token in (r"\rm", r"\bf"):
                style = token[1:] if token[1:] in STYLES else f"math{token[1:]}"
                parts.append(Group(self.inner(self.source.text[self.source.place :]), style))
                break
            else:
                parts.append(self.atom(token))
        return tuple(parts)

    def next_token(self) -> str:
        found = self.source.take(_TYPED_TOKEN if self.typed else _TEMPLATE_TOKEN)
        return found[1] if found else ""

    def argument(self, of: str) -> Row:
        token = self.next_token()
        if not token or token in "_^}":
            raise OutsideSubsetError(f"{of} with nothing after it")
        if token == "{":
            return self.inner(self.source.group())
        if token in "0123456789":  # x^23 is x squared, and then 3
            return self.inner(token)
        nested = _Parser("", self.typed, self.depth + 1)
        nested.source = self.source
        return (nested.atom(token),)

    @staticmethod
    def attach(parts: list[Node], mark: str, script: Row, joins: bool = False) -> None:
        last = parts.pop() if parts else Group(())
        last = last if isinstance(last, Scripted) else Scripted(last)
        had = last.below if mark == "_" else last.above
        if had is not None and not (joins or all(part == _PRIME for part in had)):
            raise OutsideSubsetError(f"a second {mark} on one letter")
        script = (had or ()) + script
        below, above = (script, last.above) if mark == "_" else (last.below, script)
        parts.append(Scripted(last.base, below, above))

    def attach_character(self, parts: list[Node], character: str) -> None:
        if character in "'’′″":
            script: Row = (_PRIME,) * (1 + (character == "″"))
        else:
            script = self.inner(character.translate(_RAISED).translate(_LOWERED).replace("°", r"\circ"))
        self.attach(parts, "_" if ord(character) in _LOWERED else "^", script, joins=True)

    def atom(self, token: str) -> Node:
        if token.isascii() and token.isalpha():
            return Symbol("letter", token, token)
        if token in "0123456789":
            rest = self.source.take(_REST_OF_NUMBER)
            number = token + (rest[0] if rest else "")
            return self.measure(number) if self.typed else Symbol("number", number, number)
        if token == "{":
            return Group(self.inner(self.source.group()))
        if token in SYMBOLS:
            return SYMBOLS[token]
        if token[0] == "\\" and (node := self.command(token) or self.template_command(token)):
            return node
        raise OutsideSubsetError(token)

    def measure(self, number: str) -> Node:
        """A parameter is filled in as `50e6 mm^4`, which is no product of letters."""
        power, unit = self.source.take(_POWER_OF_TEN), self.source.take(_UNIT)
        if not (power or unit):
            return Symbol("number", number, number)
        after = rf"\times 10^{{{int(power[1])}}}" if power else ""
        if unit:
            upright = re.sub("[*·⋅]", r"{\\cdot}", re.sub(r"\^(-?\d+)", r"^{\1}", unit[1]))
            after += r"^\circ" if upright == "deg" else rf"\,\mathrm{{{upright}}}"
        return Group(_Parser(number + after, False, self.depth + 1).row())

    def command(self, token: str) -> Node | None:
        name = token[1:]
        if name in ("frac", "dfrac", "tfrac"):
            return Fraction(self.argument(token), self.argument(token))
        if name == "sqrt":
            self.source.skip_blanks()
            degree = self.inner(self.source.option())
            return Radical(self.argument(token), degree)
        if name in ACCENTS:
            return Accented(name, self.argument(token))
        if name in FONTS or name in _FONT_TWINS:
            return Group(self.argument(token), _FONT_TWINS.get(name, name))
        if name in _WORDS:
            words = self.source.argument()
            if self.typed and (special := re.search(r"\\[A-Za-z]*|[{}]", words)):
                raise OutsideSubsetError(f"{special[0]} inside {token}")
            return Words(words)
        if name == "degree":
            return Scripted(Group(()), None, (SYMBOLS[r"\circ"],))
        if name == "left":
            return self.fenced()
        if (big := _BIG.fullmatch(token)) and (bracket := self.bracket(token)):
            return replace(bracket, height=BRACKET_HEIGHTS[big[1]], spelling=f"{token} {bracket.spelling}")
        return None

    def template_command(self, token: str) -> Node | None:
        if self.typed:
            return None
        if token[1:] in _STYLED_WORDS:
            return Words(f"{token}{{{self.source.argument()}}}")
        if token in (r"\phantom", r"\hphantom", r"\vphantom"):
            return Group(self.argument(token), "phantom")
        if token == r"\begin":
            if (name := self.source.argument()) != "array":
                raise OutsideSubsetError(rf"\begin{{{name}}}")
            self.source.option()
            aligns = column_aligns(self.source.argument())
            rows = (tuple(map(self.inner, cells)) for cells in cells_of(self.source.environment(name)))
            return Array(tuple(row for row in rows if row != ((),)), aligns)
        return _TEMPLATE_SYMBOLS.get(token)

    def fenced(self) -> Fenced:
        left = self.bracket(r"\left")
        start, depth = self.source.place, 1
        while depth:
            stop = self.source.place
            if not (token := self.source.token()):
                raise OutsideSubsetError(r"a \left with no \right")
            depth += (token == r"\left") - (token == r"\right")
        return Fenced(left, self.inner(self.source.text[start:stop]), self.bracket(r"\right"))

    def bracket(self, after: str) -> Symbol | None:
        token = self.next_token()
        if token == ".":
            return None
        symbol = SYMBOLS.get({"<": r"\langle", ">": r"\rangle"}.get(token, token))
        if not isinstance(symbol, Symbol) or symbol.text not in BRACKETS:
            raise OutsideSubsetError(f"{after} with no bracket after it")
        return symbol
