"""Virtual work, for the movements of a determinate structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method
from solutiongen.methods.virtual_work.procedure import VirtualWork
from solutiongen.methods.virtual_work.scope import obstacle, stretches
from solutiongen.methods.virtual_work.slips import checkpoints, slips

METHOD = Method(
    name="virtual-work",
    title="virtual work",
    short_title="Virtual work",
    obstacle=obstacle,
    procedure=VirtualWork,
    checkpoints=checkpoints,
    slips=slips,
    synonyms="unit-load unit-load-method dummy-load dummy-unit-load",
    called_for=stretches,
    by_statics=True,
    chapters=(
        Chapter(
            "virtual-work",
            24,
            "Movements by virtual work",
            "the unit-load method for beams, frames and trusses",
            "unit-load unit-load-method dummy-load",
            Path(__file__).parent / "notes" / "virtual-work",
            signs="movements upward and to the right, rotations and",
        ),
    ),
)
