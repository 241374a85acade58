"""The conjugate-beam method, for the slopes and deflections of a determinate beam."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.deflections.procedure import asks_for_movement, usual_movements
from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.conjugate_beam.procedure import ByConjugateBeam
from solutiongen.methods.conjugate_beam.scope import obstacle
from solutiongen.methods.conjugate_beam.slips import checkpoints, slips

METHOD = Method(
    name="conjugate-beam",
    title="the conjugate-beam method",
    short_title="Conjugate beam",
    obstacle=obstacle,
    procedure=ByConjugateBeam,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="conjugate conjugate-beam-method elastic-weights elastic-loads",
    compared=asks_for_movement,
    asks=usual_movements,
    by_statics=True,
    chapters=(
        Chapter(
            "conjugate-beam",
            22,
            "The conjugate beam",
            "slopes and deflections as the shears and moments of a conjugate beam",
            "conjugate conjugate-beam-method elastic-weights",
            Path(__file__).parent / "notes" / "conjugate-beam",
            signs="a named movement upward but the largest deflection downward, rotations and",
        ),
    ),
)
