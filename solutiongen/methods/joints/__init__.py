"""The method of joints, for determinate trusses."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="joints",
    title="the method of joints",
    short_title="Joints",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.ByJoints"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="method-of-joints joint joint-resolution resolution-of-joints joint-equilibrium",
    by_statics=True,
    chapters=(
        Chapter(
            "joints",
            7,
            "Trusses: the method of joints",
            "bar forces joint by joint, and zero-force bars",
            "truss trusses method-of-joints zero-force",
            Path(__file__).parent / "notes" / "joints",
        ),
    ),
)
