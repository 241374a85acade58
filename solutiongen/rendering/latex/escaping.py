"""Users' text as plain-ASCII LaTeX that prints as typed under every engine."""

from __future__ import annotations

import unicodedata
from functools import lru_cache

from solutiongen.reading.text.os_names import as_text

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau "
    "upsilon varphi chi psi omega"
)
GREEK = {
    **{chr(ord("α") + place): f"\\{name}" for place, name in enumerate(_GREEK_NAMES.split())},
    **{"ο": "o", "µ": r"\mu", "ϵ": r"\epsilon", "ϕ": r"\phi", "ϑ": r"\vartheta"},
    **{letter: rf"\mathrm{{{twin}}}" for letter, twin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    **{letter: "\\" + unicodedata.name(letter).split()[-1].title() for letter in "ΓΔΘΞΠΣΥΦΨΩ"},
    "Λ": r"\Lambda",
}
MATHS = {
    **{"−": "-", "×": r"\times", "·": r"\cdot", "⋅": r"\cdot", "÷": r"\div", "±": r"\pm", "≤": r"\leq"},
    **{"≥": r"\geq", "≠": r"\neq", "≈": r"\approx", "∞": r"\infty", "√": r"\surd", "∑": r"\Sigma"},
    **{"∆": r"\Delta", "∫": r"\int", "∂": r"\partial", "→": r"\rightarrow", "←": r"\leftarrow"},
    **{"↑": r"\uparrow", "↓": r"\downarrow", "′": "'", "″": "''", "°": r"^\circ", "•": r"\bullet"},
    **{raised: f"^{{{plain}}}" for raised, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+", strict=True)},
    **{lowered: f"_{plain}" for plain, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
COMMANDS = {
    **{"Ł": "L", "ł": "l", "Ø": "O", "ø": "o", "Æ": "AE", "æ": "ae", "Œ": "OE", "œ": "oe", "ß": "ss"},
    **{"Đ": "DJ", "đ": "dj", "Ð": "DH", "ð": "dh", "Þ": "TH", "þ": "th", "Ŋ": "NG", "ŋ": "ng", "ı": "i"},
    **{"–": "textendash", "—": "textemdash", "‘": "textquoteleft", "’": "textquoteright", "…": "dots"},
    **{"“": "textquotedblleft", "”": "textquotedblright", "„": "quotedblbase", "ʻ": "textquoteleft"},
    **{"ʼ": "textquoteright", "«": "guillemotleft", "»": "guillemotright", "§": "S", "£": "pounds"},
    **{"€": "texteuro", "©": "textcopyright", "¿": "textquestiondown", "¡": "textexclamdown"},
    **{"½": "textonehalf", "¼": "textonequarter", "¾": "textthreequarters", "º": "textordmasculine"},
    **{"ª": "textordfeminine", "`": "textasciigrave", "^": "textasciicircum"},
}
ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328\u0331",
        ("`", "'", "^", "~", "=", "u", ".", '"', "r", "H", "v", "d", "textcommabelow", "c", "k", "b"),
        strict=True,
    )
)
# Stacked accents, horns and hooks come from Latin Modern's Vietnamese (T5) font, by slot.
_T5_UPPER_HALF = (
    "ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈàáãảạâầấẫẩậăằắẵẳặèéẽẻẹêềếễểệìíĩỉ"
    "ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸịòóõỏọôồốỗổộơờớỡởợùúũủụưừứữửựỳýỹ"
)
VIETNAMESE = {
    letter: slot
    for slot, letter in (*enumerate(_T5_UPPER_HALF, 128), *enumerate("ỶỷỴỵ", 26))
    if ord(letter) > 0x19F
}
_ASCII = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{sign: f"{{{sign}}}" for sign in "-[]"},  # no ligatures, and no optional argument
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}"},
}
SPECIAL = {
    **{"<": "{<}", ">": "{>}", "‐": "{-}", "‑": "{-}", "\u00a0": "~", "\u202f": "~"},
    **{"Ħ": r"\rlap{\raise.55ex\hbox{\kern.1em--}}H", "ħ": r"\rlap{\raise.65ex\hbox{-}}h"},
}
_LONGEST_WORD = 30


@lru_cache(maxsize=2048)
def _character(character: str) -> str | None:
    """None where the built-in fonts lack it."""
    if character in SPECIAL:
        return SPECIAL[character]
    if character in COMMANDS:
        return f"\\{COMMANDS[character]}{{}}"
    if character.isspace():
        return " "
    if unicodedata.category(character) in ("Cc", "Cf", "Cs"):
        return ""
    if character.isascii():
        return _ASCII.get(character, character)
    if maths := GREEK.get(character) or MATHS.get(character):
        return f"${{{maths}}}$"
    if character in VIETNAMESE:
        return f"\\sgviet{{{VIETNAMESE[character]}}}"
    return _accented(character)


def _accented(character: str) -> str | None:
    parts = unicodedata.normalize("NFD", character)
    base, marks = parts[0], parts[1:]
    if not marks:
        if character in ACCENTS:
            return ""  # a stray accent that composes with nothing
        plain = unicodedata.normalize("NFKC", character)
        return escape(plain) if plain != character and can_set(plain) else None
    if base in GREEK:
        accent = r"\ddot" if "\u0308" in marks else r"\acute"
        return f"${accent}{{{GREEK[base]}}}$"
    if not (base.isascii() or base in COMMANDS) or any(mark not in ACCENTS for mark in marks):
        return None
    text = _character(base)
    for mark in marks:
        text = f"\\{ACCENTS[mark]}{{{text}}}"
    return text


def can_set(text: str) -> bool:
    """Whether pdflatex can print all of the text."""
    return all(_character(character) is not None for character in unicodedata.normalize("NFC", text))


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    parts: list[str] = []
    unbroken = 0
    for character in unicodedata.normalize("NFC", as_text(text)):
        unbroken = 0 if character.isspace() else unbroken + 1
        if unbroken > _LONGEST_WORD:  # a long address or a script without spaces must not run off the page
            parts.append(r"\allowbreak{}")
        latex = _character(character)
        parts.append(f"\\sgscript{{{character}}}{{{ord(character)}}}{{?}}" if latex is None else latex)
    return "".join(parts).replace(",,", ",{},").replace("''", "'{}'")
