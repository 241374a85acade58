"""Mohr's moment-area theorems, for the slopes and deflections of a determinate beam or frame."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.deflections.procedure import usual_movements
from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.moment_area.procedure import MomentArea
from solutiongen.methods.moment_area.scope import is_new_beside_statics, obstacle
from solutiongen.methods.moment_area.slips import checkpoints, slips

METHOD = Method(
    name="moment-area",
    title="the moment-area method",
    short_title="Moment-area",
    obstacle=obstacle,
    procedure=MomentArea,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="area-moment moment-area-method moment-area-theorems mohr mohrs-theorems mohr-theorems",
    compared=is_new_beside_statics,
    asks=usual_movements,
    by_statics=True,
    chapters=(
        Chapter(
            "mohr",
            20,
            "Mohr's theorems",
            "Mohr's moment-area theorems",
            "mohrs mohrs-theorems mohr-theorems moment-area area-moment deflections",
            Path(__file__).parent / "notes" / "mohr",
            signs="a named movement upward but the largest deflection downward, rotations and",
        ),
    ),
)
