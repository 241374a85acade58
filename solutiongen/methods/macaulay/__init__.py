"""Macaulay's method: double integration with brackets, for a determinate beam."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.deflections.procedure import asks_for_movement, usual_movements
from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.macaulay.procedure import Macaulay
from solutiongen.methods.macaulay.scope import obstacle
from solutiongen.methods.macaulay.slips import checkpoints, slips

METHOD = Method(
    name="macaulay",
    title="Macaulay's method",
    short_title="Macaulay",
    obstacle=obstacle,
    procedure=Macaulay,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="macaulays macaulay's macaulays-method macaulay's-method double-integration direct-integration "
    "integration singularity-functions discontinuity-functions",
    compared=asks_for_movement,
    asks=usual_movements,
    by_statics=True,
    chapters=(
        Chapter(
            "macaulay",
            23,
            "Macaulay's method",
            "deflections by double integration, with Macaulay's brackets",
            "macaulays macaulays-method double-integration singularity-functions",
            Path(__file__).parent / "notes" / "macaulay",
            signs="a named movement upward but the largest deflection downward, rotations and",
        ),
    ),
)
