"""The method of joints, for determinate trusses."""

from __future__ import annotations

from solutiongen.mechanics.method import Method
from solutiongen.methods.joints.procedure import ByJoints
from solutiongen.methods.joints.scope import obstacle

METHOD = Method(
    name="joints",
    title="the method of joints",
    short_title="Joints",
    obstacle=obstacle,
    procedure=ByJoints,
    synonyms="method-of-joints joint joint-resolution resolution-of-joints joint-equilibrium",
    by_statics=True,
)
