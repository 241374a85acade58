"""The force method, for any indeterminate structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.force.procedure import ForceMethod
from solutiongen.methods.force.scope import is_usual, names_redundants, obstacle
from solutiongen.methods.force.slips import checkpoints, slips

METHOD = Method(
    name="force",
    title="the force method",
    short_title="Force",
    obstacle=obstacle,
    procedure=ForceMethod,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="force-method flexibility flexibility-method consistent-deformations consistent-deformation "
    "consistent-displacements compatibility",
    compared=is_usual,
    called_for=names_redundants,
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
