"""Virtual work, for the movements of a determinate structure."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, deferring

_later = deferring(__name__)

METHOD = Method(
    name="virtual-work",
    title="virtual work",
    short_title="Virtual work",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.VirtualWork"),
    checkpoints=_later(".slips.checkpoints"),
    slips=_later(".slips.slips"),
    synonyms="unit-load unit-load-method dummy-load dummy-unit-load",
    called_for=_later(".scope.stretches"),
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
