"""The method of sections, for determinate trusses."""

from __future__ import annotations

from solutiongen.mechanics.method import Method
from solutiongen.methods.sections.procedure import BySections
from solutiongen.methods.sections.scope import obstacle

METHOD = Method(
    name="sections",
    title="the method of sections",
    short_title="Sections",
    obstacle=obstacle,
    procedure=BySections,
    synonyms="method-of-sections section ritter ritters ritters-method",
    by_statics=True,
)
