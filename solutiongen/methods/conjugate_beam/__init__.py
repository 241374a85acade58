"""The conjugate-beam method, for the slopes and deflections of a determinate beam."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="conjugate-beam",
    title="the conjugate-beam method",
    short_title="Conjugate beam",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.ByConjugateBeam"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="conjugate conjugate-beam-method elastic-weights elastic-loads",
    compared=_later("solutiongen.mechanics.deflections.procedure.asks_for_movement"),
    asks=_later("solutiongen.mechanics.deflections.procedure.usual_movements"),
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
