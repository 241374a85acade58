"""The slope-deflection method."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_NOTES = Path(__file__).parent / "notes"
_later = deferring(__name__)

METHOD = Method(
    name="slope-deflection",
    title="the slope-deflection method",
    short_title="Slope-deflection",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.SlopeDeflection"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    simplified=_later(".scope.simplified"),
    chapters=(
        Chapter(
            "slope-deflection",
            35,
            "The slope-deflection method",
            "the slope-deflection method",
            "slope-deflection-method slope-deflection-equations",
            _NOTES / "slope-deflection",
            signs="rotations and",
        ),
    ),
)
