"""One answer as a student types it: `21,4`, `−21.4 kNm`, `3/7`, `84.9/EI` or `12 mm down`."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from solutiongen.model.units import Units
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.reading.report import Mistake
from solutiongen.reading.text.nodes import Scalar
from solutiongen.reading.values.grammar import Names
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import NONE, Dimension

_SENSES = {
    "up": "up upward upwards ↑",
    "down": "down downward downwards ↓",
    "right": "right rightward rightwards →",
    "left": "left leftward leftwards ←",
    "clockwise": "clockwise cw ↻ ⟳",
    "anticlockwise": "anticlockwise counterclockwise ccw acw ↺ ⟲",
    "tension": "tension tensile tie T",
    "compression": "compression compressive strut C",
    "sagging": "sagging sag",
    "hogging": "hogging hog",
}
_SENSE_OF = {word: sense for sense, words in _SENSES.items() for word in words.split()}
_LAST_WORD = re.compile(
    r"(?:,? +(?:in |to the )?| *(?=[(↑↓→←↻↺⟳⟲])|(?<=\d)(?=[TC]$))\(?([^\W\d]+|[↑↓→←↻↺⟳⟲])\)?$"
)
_VERDICTS = dict.fromkeys(("yes", "y", "true", "stable", "1"), ONE) | dict.fromkeys(
    ("no", "n", "false", "unstable", "mechanism", "a mechanism", "0"), ZERO
)
_LONGEST = 100


class Typed(NamedTuple):
    readings: tuple[Value, ...]  # two for `1,250`, whose comma may mark decimals or thousands
    dimension: Dimension = NONE  # with one, the readings are in the problem's units
    sense: str = ""  # as the box of answers words it
    over: str = ""  # EI or EA


def read_verdict(text: str) -> Typed:
    if (word := text.casefold().strip(" .'")) not in _VERDICTS:
        raise Mistake("is neither yes nor no")
    return Typed((_VERDICTS[word],))


def read_answer(text: str, units: Units) -> Typed:
    """A mistake's message is a predicate, to follow the text."""
    if len(text) > _LONGEST:
        raise Mistake("is too long for a number")
    # Raised figures and fractions mean something, so only wide forms and odd spaces are levelled.
    text = "".join(unicodedata.normalize("NFKC", c) if c.isspace() or c >= "\uff00" else c for c in text)
    text = re.sub(r"[−–—‐‑‒]", "-", text).strip()
    text = re.sub(r"^'?(?:[^\W\d][\w ]{0,12})?[=≈~] *|^'", "", text)
    text, sense = _without_sense(re.sub(r"(?i)\b(anti|counter)[- ]", r"\1", text))
    over = re.search(r"(?i) */ *\(?(EI|EA|AE)\b\)?", text)
    text = text.replace(over[0], "") if over else text
    if re.search(r"\d *[-+] *\d|\d/\d+/\d|\d:\d|^\d{1,2}-[A-Za-z]{3}$", text):
        raise Mistake("looks like a date, a range or a sum, and not one number")
    scope = Scope(units, Names(customary=units.length in ("in", "ft")), {}, {})
    found = []
    for spelling in _spellings(text):
        try:
            found.append(scope.evaluate(Scalar(spelling, None)))
        except Mistake:
            raise Mistake("is not a number") from None
    rigidity = over[1].upper().replace("AE", "EA") if over else ""
    return Typed(tuple(quantity.value for quantity in found), found[0].dimension, sense, rigidity)


def _without_sense(text: str) -> tuple[str, str]:
    last = _LAST_WORD.search(text)
    # A small t is a tonne.
    sense = last and _SENSE_OF.get(last[1] if len(last[1]) == 1 else last[1].casefold())
    return (text[: last.start()], sense) if last and sense else (text, "")


def _spellings(text: str) -> list[str]:
    """With a point for decimals, and nothing between the thousands."""
    text = re.sub(r"(?<=\d)[ '’](?=\d{3}(?![\d/]))", "", text)
    if re.search(r"\d,\d{3}(\.\d|,\d{3})", text):
        return [text.replace(",", "")]
    if re.search(r"\d\.\d{3}(,\d|\.\d{3})", text):
        return [text.replace(".", "").replace(",", ".")]
    either = re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", text)
    spellings = [text.replace(",", "."), *([text.replace(",", "")] if either else [])]
    # An exponent keeps the grammar from doubting 1.250, as it would in a problem file.
    return [re.sub(r"(?<![\d.^])(\d+\.\d{3})(?![\d.eE])", r"\1e0", spelling) for spelling in spellings]
