"""The method of joints, for determinate trusses."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.joints.procedure import ByJoints
from solutiongen.methods.joints.scope import obstacle
from solutiongen.methods.joints.slips import checkpoints, slips

METHOD = Method(
    name="joints",
    title="the method of joints",
    short_title="Joints",
    obstacle=obstacle,
    procedure=ByJoints,
    checkpoints=checkpoints,
    slips=slips,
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
