"""Cutting a typed value into numbers, names and signs, whatever a document pasted into it."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import COMMA_MEND, QUOTES
from solutiongen.reading.values.ambiguous_numbers import check_notation

_GREEK = {
    letter: name.capitalize() if letter.isupper() else name
    for letter in "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
    for name in [unicodedata.name(letter).split()[-1].lower()]
} | {"∆": "Delta", "µ": "mu", "ϕ": "phi", "ϑ": "theta"}
_LETTERS = str.maketrans(_GREEK | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)))
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys(QUOTES, "")
    | {"≤": "<=", "≥": ">=", "≠": "!=", "º": "°", "˚": "°", "℃": "°C", "℉": "°F"}
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_FRACTIONS = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅛": "1/8"}
_PER = r"(?<![a-z])(kN|N|t|k|kips?|lbs?)(?: per |/)(m|met(?:re|er)|ft|foot)\b(?: run\b)?"
_TOKEN = re.compile(
    r"(\s*)(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<name>[A-Za-z][A-Za-z0-9_]*)|(?P<sign>[<>=!]=|[-+*/^(),<>=.])|(?P<other>\S))"
)


class Token(NamedTuple):
    kind: str  # number, name, sign or end
    text: str
    spaced: bool = False


@lru_cache(maxsize=1024)
def spelt_out(name: str) -> str:
    """A name with its Greek letters and subscripts as SymPy spells them."""
    return name.translate(_LETTERS)


def tokenise(text: str) -> list[Token]:
    if len(text) > limits.VALUE_CHARACTERS:
        raise Mistake(
            f"this value is longer than the limit of {limits.VALUE_CHARACTERS} characters; shorten it"
        )
    check_notation(text)
    plain = _plain(text)
    if re.search(r"[0-9],[0-9]", plain) and not re.search(r"(?i)(min|max) *\(", plain):
        raise Mistake(f"the comma in {quoted(text)} could mark decimals or thousands; {COMMA_MEND}")
    tokens = []
    for found in _TOKEN.finditer(plain):
        kind = str(found.lastgroup)
        if kind == "other":
            raise Mistake(
                f"{quoted(found[kind])} cannot be part of a value, in {quoted(text)}; "
                "use numbers, names, units and + - * / ^ ( )"
            )
        tokens.append(Token(kind, found[kind], bool(found[1])))
    return tokens


def _plain(text: str) -> str:
    if not text.isascii():
        text = spelt_out(text).translate(_SIGNS)
        text = re.sub(r"[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda found: "^" + found[0].translate(_RAISED), text)
        text = re.sub(
            r"([0-9]*) ?([½⅓⅔¼¾⅛])", lambda found: f"({found[1] or 0}+{_FRACTIONS[found[2]]})", text
        )
        text = re.sub(r"√ *([0-9.]+|[A-Za-z]\w*)", r" sqrt(\1)", text).replace("√", " sqrt")
        text = re.sub(r"° ?(?=[CcFf]\b)|°", " deg", text)
    text = re.sub(r"(?<=[0-9]) *[xX] *(?=10 *\^)", "*", text.replace("**", "^"))
    text = re.sub(rf"(?i){_PER}", r"\1/\2", text) if "per" in text or "run" in text else text
    return re.sub(r"\b(deg)(?:rees?)? +([CF])\b", r"\1\2", text)
