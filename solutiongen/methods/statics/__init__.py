"""Statics, for determinate beams and frames."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_NOTES = Path(__file__).parent / "notes"
_later = deferring(__name__)

METHOD = Method(
    name="statics",
    title="statics",
    short_title="Statics",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.ByStatics"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    by_statics=True,
    chapters=(
        Chapter(
            "shear-moment",
            10,
            "Load, shear and bending moment",
            "how load, shear and bending moment are related",
            "shear bending shear-and-moment shear-and-bending shear-and-moment-relations relations",
            _NOTES / "shear-moment",
        ),
    ),
)
