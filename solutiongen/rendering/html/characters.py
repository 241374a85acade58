"""The characters that LaTeX spells with commands: the way back from `latex.escaping`."""

from __future__ import annotations

import re
import unicodedata

from solutiongen.rendering.latex.escaping import ACCENTS, COMMANDS, GREEK, MATHS, SPECIAL, VIETNAMESE

THIN_SPACE = "\u202f"
SPELT = {
    **{f"\\{command}": character for character, command in reversed(COMMANDS.items())},
    **{f"\\{character}": character for character in "&%$#_{}"},
    **{r"\textasciitilde": "~", r"\textbackslash": "\\", r"\textless": "<", r"\textgreater": ">"},
    **{r"\ldots": "…", r"\textdegree": "°", r"\textbullet": "•", r"\textbar": "|", r"\texttimes": "×"},
    **{r"\aa": "å", r"\AA": "Å", r"\P": "¶", r"\dag": "†", r"\copyright": "©", r"\LaTeX": "LaTeX"},
    **{"~": "\u00a0", r"\,": THIN_SPACE, r"\thinspace": THIN_SPACE, r"\;": " ", r"\:": " ", r"\space": " "},
    **{"\\ ": " ", "\\\n": " ", r"\enspace": "\u2002", r"\quad": "\u2003", r"\qquad": "\u2003\u2003"},
    **{"--": "–", "---": "—", "``": "“", "''": "”", "`": "‘"},
}
MARKS = {f"\\{command}": mark for mark, command in ACCENTS.items()}
BY_SLOT = {str(slot): letter for letter, slot in VIETNAMESE.items()}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_IN_MATHS = {
    **{f"{{{maths}}}": character for character, maths in reversed([*GREEK.items(), *MATHS.items()])},
    **{
        f"{accent}{{{maths}}}": unicodedata.normalize("NFC", character + mark)
        for character, maths in reversed(GREEK.items())
        for accent, mark in ((r"\acute", "\u0301"), (r"\ddot", "\u0308"))
    },
    **{r"\cdot": "·", r"^\circ": "°"},
}


def character_in(maths: str) -> str | None:
    """Where mathematics only stands in for a character that TeX's text fonts lack."""
    power = re.fullmatch(r"\^(?:\{(-?\d+)\}|(\d))", maths)
    return (power[1] or power[2]).translate(_RAISED) if power else _IN_MATHS.get(maths)


def without_overprinting(latex: str) -> str:
    for letter in "Ħħ":
        latex = latex.replace(SPECIAL[letter], letter)
    return latex
