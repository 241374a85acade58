"""Macaulay's method: double integration with brackets, for a determinate beam."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="macaulay",
    title="Macaulay's method",
    short_title="Macaulay",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.Macaulay"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="macaulays macaulay's macaulays-method macaulay's-method double-integration direct-integration "
    "integration singularity-functions discontinuity-functions",
    compared=_later("solutiongen.mechanics.deflections.procedure.asks_for_movement"),
    asks=_later("solutiongen.mechanics.deflections.procedure.usual_movements"),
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
