"""Statics, for determinate beams and frames."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.statics.procedure import ByStatics
from solutiongen.methods.statics.scope import obstacle
from solutiongen.methods.statics.slips import checkpoints, slips

_NOTES = Path(__file__).parent / "notes"

METHOD = Method(
    name="statics",
    title="statics",
    short_title="Statics",
    obstacle=obstacle,
    procedure=ByStatics,
    checkpoints=checkpoints,
    slips=slips,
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
