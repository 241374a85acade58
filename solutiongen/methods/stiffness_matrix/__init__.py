"""The stiffness matrix method, for any structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.stiffness_matrix.procedure import StiffnessMatrix
from solutiongen.methods.stiffness_matrix.scope import compared, obstacle
from solutiongen.methods.stiffness_matrix.slips import checkpoints, slips

METHOD = Method(
    name="stiffness-matrix",
    title="the stiffness matrix method",
    short_title="Stiffness matrix",
    obstacle=obstacle,
    procedure=StiffnessMatrix,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="direct-stiffness stiffness matrix matrix-stiffness",
    compared=compared,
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
