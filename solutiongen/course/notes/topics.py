"""The topics of the notes, and the words that people use for them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from solutiongen.methods import chapters
from solutiongen.reading.report import Report, listed, quoted
from solutiongen.reading.vocabulary import Words, folded

FORMULAS = "formulas"
_SHORTEST_START = 3


_FORMULAS_SYNONYMS = "formula formulae formula-sheet formula-table table exam-sheet"


def every_topic() -> tuple[str, ...]:
    return (*chapters(), FORMULAS)


def _words() -> Words:
    synonyms = {topic: chapter.synonyms for topic, chapter in chapters().items()}
    return Words("a topic", (*every_topic(), "all"), {**synonyms, FORMULAS: _FORMULAS_SYNONYMS})


def chosen_topics(words: Iterable[str], report: Report) -> list[str]:
    """The topics named, once each and in teaching order; all of them if none is named."""
    found = set()
    for word in (part.strip() for typed in words for part in typed.split(",")):
        if topic := _find(word):
            found.add(topic)
        elif word:
            report.add(None, f"{quoted(word)} is not a topic; {_mend(word)}")
    return [topic for topic in every_topic() if topic in found or "all" in found or not found]


def _find(word: str) -> str | None:
    plain = folded(re.sub("['’]", "", word))
    started = [
        topic for topic in every_topic() if len(plain) >= _SHORTEST_START and folded(topic).startswith(plain)
    ]
    return _words().find(plain) or (started[0] if len(started) == 1 else None)


def _mend(word: str) -> str:
    if word.casefold().endswith((".yaml", ".yml", ".json")):
        return "put --example before a problem file"
    nearest = _words().nearest(word)
    opening = f"did you mean `{nearest}`? The topics are" if nearest else "choose from"
    return f"{opening} {listed(every_topic(), 'and')}"
