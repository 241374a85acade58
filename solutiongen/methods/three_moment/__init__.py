"""Clapeyron's theorem of three moments."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_NOTES = Path(__file__).parent / "notes"
_later = deferring(__name__)

METHOD = Method(
    name="three-moment",
    title="the theorem of three moments",
    short_title="Three moments",
    synonyms="three-moments clapeyron",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.ThreeMoment"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    chapters=(
        Chapter(
            "three-moment",
            28,
            "The theorem of three moments",
            "the theorem of three moments",
            "three-moments 3-moment 3-moments clapeyron three-moment-equation",
            _NOTES / "three-moment",
        ),
    ),
)
