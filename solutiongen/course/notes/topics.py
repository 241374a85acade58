"""The topics of the notes, and the words that people use for them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from solutiongen.reading.report import Report, listed, quoted
from solutiongen.reading.vocabulary import Words, folded

FORMULAS = "formulas"
# In teaching order. Each is also the name of its template and of its folder of problems.
_SYNONYMS = {
    "shear-moment": "shear bending shear-and-moment shear-and-bending shear-and-moment-relations relations",
    "mohr": "mohrs mohrs-theorems mohr-theorems moment-area area-moment deflections",
    "fixed-end": "fem fems fixed-end-moments fixed-end-moment fixing-moments",
    "stiffness": "carry-over distribution distribution-factors moment-distribution hardy-cross",
    "three-moment": "three-moments 3-moment 3-moments clapeyron three-moment-equation",
    "slope-deflection": "slope-deflection-method slope-deflection-equations",
    "sway": "sidesway sway-frames",
    FORMULAS: "formula formulae formula-sheet formula-table table exam-sheet",
}
TOPICS = tuple(_SYNONYMS)
_WORDS = Words("a topic", (*TOPICS, "all"), _SYNONYMS)
_SHORTEST_START = 3


def chosen_topics(words: Iterable[str], report: Report) -> list[str]:
    """The topics named, once each and in teaching order; all of them if none is named."""
    found = set()
    for word in (part.strip() for typed in words for part in typed.split(",")):
        if topic := _find(word):
            found.add(topic)
        elif word:
            report.add(None, f"{quoted(word)} is not a topic; {_mend(word)}")
    return [topic for topic in TOPICS if topic in found or "all" in found or not found]


def _find(word: str) -> str | None:
    plain = folded(re.sub("['’]", "", word))
    started = [topic for topic in TOPICS if len(plain) >= _SHORTEST_START and folded(topic).startswith(plain)]
    return _WORDS.find(plain) or (started[0] if len(started) == 1 else None)


def _mend(word: str) -> str:
    if word.casefold().endswith((".yaml", ".yml", ".json")):
        return "put --example before a problem file"
    nearest = _WORDS.nearest(word)
    opening = f"did you mean `{nearest}`? The topics are" if nearest else "choose from"
    return f"{opening} {listed(TOPICS, 'and')}"
