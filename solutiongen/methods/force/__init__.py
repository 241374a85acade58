"""The force method, for any indeterminate structure."""

from __future__ import annotations

from solutiongen.mechanics.method import Method
from solutiongen.methods.force.procedure import ForceMethod
from solutiongen.methods.force.scope import is_usual, names_redundants, obstacle

METHOD = Method(
    name="force",
    title="the force method",
    short_title="Force",
    obstacle=obstacle,
    procedure=ForceMethod,
    synonyms="force-method flexibility flexibility-method consistent-deformations consistent-deformation "
    "consistent-displacements compatibility",
    compared=is_usual,
    called_for=names_redundants,
)
