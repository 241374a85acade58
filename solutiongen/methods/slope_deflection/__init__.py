"""The slope-deflection method."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.moment_distribution.slips import slips
from solutiongen.methods.slope_deflection.procedure import SlopeDeflection
from solutiongen.methods.slope_deflection.scope import obstacle, simplified

_NOTES = Path(__file__).parent / "notes"

METHOD = Method(
    name="slope-deflection",
    title="the slope-deflection method",
    short_title="Slope-deflection",
    obstacle=obstacle,
    procedure=SlopeDeflection,
    simplified=simplified,
    slips=slips,
    chapters=(
        Chapter(
            "slope-deflection",
            60,
            "The slope-deflection method",
            "the slope-deflection method",
            "slope-deflection-method slope-deflection-equations",
            _NOTES / "slope-deflection",
            signs="rotations and",
        ),
    ),
)
