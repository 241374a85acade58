"""The method of sections, for determinate trusses."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="sections",
    title="the method of sections",
    short_title="Sections",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.BySections"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="method-of-sections section ritter ritters ritters-method",
    compared=lambda skeleton: bool(skeleton.problem.asked.named("bar forces")),
    by_statics=True,
    chapters=(
        Chapter(
            "sections",
            8,
            "Trusses: the method of sections",
            "bar forces from a cut through the truss",
            "method-of-sections ritter cuts",
            Path(__file__).parent / "notes" / "sections",
        ),
    ),
)
