"""The slope-deflection method."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.slope_deflection.procedure import SlopeDeflection
from solutiongen.methods.slope_deflection.scope import obstacle, simplified
from solutiongen.methods.slope_deflection.slips import checkpoints, slips

_NOTES = Path(__file__).parent / "notes"

METHOD = Method(
    name="slope-deflection",
    title="the slope-deflection method",
    short_title="Slope-deflection",
    obstacle=obstacle,
    procedure=SlopeDeflection,
    checkpoints=checkpoints,
    slips=slips,
    simplified=simplified,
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
