"""Moment distribution, with any number of sways."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_NOTES = Path(__file__).parent / "notes"
_later = deferring(__name__)

METHOD = Method(
    name="moment-distribution",
    title="moment distribution",
    short_title="Distribution",
    synonyms="hardy-cross",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.MomentDistribution"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    iterates=True,
    simplified=_later(".scope.simplified"),
    chapters=(
        Chapter(
            "fixed-end",
            30,
            "Fixed-end moments",
            "the table of fixed-end moments, derived",
            "fem fems fixed-end-moments fixed-end-moment fixing-moments",
            _NOTES / "fixed-end",
            idle_sections=("factors", "distribution"),
        ),
        Chapter(
            "stiffness",
            40,
            "Moment distribution",
            "stiffness, carry-over and moment distribution",
            "carry-over distribution distribution-factors moment-distribution hardy-cross",
            _NOTES / "stiffness",
        ),
        Chapter(
            "sway",
            70,
            "Frames that sway",
            "frames that sway",
            "sidesway sway-frames",
            _NOTES / "sway",
            signs="a sway to the right,",
        ),
    ),
)
