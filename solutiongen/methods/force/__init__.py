"""The force method, for any indeterminate structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="force",
    title="the force method",
    short_title="Force",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.ForceMethod"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="force-method flexibility flexibility-method consistent-deformations consistent-deformation "
    "consistent-displacements compatibility",
    compared=_later(".scope.is_usual"),
    called_for=_later(".scope.names_redundants"),
    chapters=(
        Chapter(
            "force",
            26,
            "The force method",
            "redundants, flexibility coefficients and compatibility",
            "force-method flexibility flexibility-method consistent-deformations redundants",
            Path(__file__).parent / "notes" / "force",
        ),
    ),
)
