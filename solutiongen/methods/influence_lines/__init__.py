"""Influence lines, and the worst effects of moving loads. With fixed loads too, they close the working."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, Speciality, deferring
from solutiongen.model.asked import INFLUENCE

_later = deferring(__name__)

METHOD = Method(
    name="influence-lines",
    title="influence lines",
    short_title="Influence lines",
    synonyms="influence muller-breslau",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.InfluenceLines"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    by_statics=True,
    speciality=Speciality(INFLUENCE, _later(".answers.answers"), closes=_later(".procedure.trace")),
    chapters=(
        Chapter(
            "influence-lines",
            100,
            "Influence lines",
            "influence lines, and the worst places of moving loads",
            "influence muller-breslau moving-loads",
            Path(__file__).parent / "notes" / "influence-lines",
        ),
    ),
)
