"""Clapeyron's theorem of three moments."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.three_moment.procedure import ThreeMoment
from solutiongen.methods.three_moment.scope import obstacle
from solutiongen.methods.three_moment.slips import checkpoints, slips

_NOTES = Path(__file__).parent / "notes"

METHOD = Method(
    name="three-moment",
    title="the theorem of three moments",
    short_title="Three moments",
    synonyms="three-moments clapeyron",
    obstacle=obstacle,
    procedure=ThreeMoment,
    checkpoints=checkpoints,
    slips=slips,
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
