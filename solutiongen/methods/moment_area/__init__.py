"""Mohr's moment-area theorems, for the slopes and deflections of a determinate beam or frame."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="moment-area",
    title="the moment-area method",
    short_title="Moment-area",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.MomentArea"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="area-moment moment-area-method moment-area-theorems mohr mohrs-theorems mohr-theorems",
    compared=_later(".scope.is_new_beside_statics"),
    asks=_later("solutiongen.mechanics.deflections.procedure.usual_movements"),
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
