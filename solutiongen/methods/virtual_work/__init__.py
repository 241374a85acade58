"""Virtual work, for the movements of a determinate structure."""

from __future__ import annotations

from solutiongen.mechanics.method import Method
from solutiongen.methods.virtual_work.procedure import VirtualWork
from solutiongen.methods.virtual_work.scope import obstacle, stretches

METHOD = Method(
    name="virtual-work",
    title="virtual work",
    short_title="Virtual work",
    obstacle=obstacle,
    procedure=VirtualWork,
    synonyms="unit-load unit-load-method dummy-load dummy-unit-load",
    called_for=stretches,
    by_statics=True,
)
