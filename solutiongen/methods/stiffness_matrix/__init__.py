"""The stiffness matrix method, for any structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="stiffness-matrix",
    title="the stiffness matrix method",
    short_title="Stiffness matrix",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.StiffnessMatrix"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="direct-stiffness stiffness matrix matrix-stiffness",
    compared=_later(".scope.compared"),
    chapters=(
        Chapter(
            "stiffness-matrix",
            90,
            "The stiffness matrix method",
            "code numbers, member matrices and their assembly",
            "matrix matrices direct-stiffness matrix-stiffness",
            Path(__file__).parent / "notes" / "stiffness-matrix",
        ),
    ),
)
