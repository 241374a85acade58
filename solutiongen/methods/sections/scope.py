"""Where the method of sections applies: forces in a determinate truss."""

from __future__ import annotations

from solutiongen.mechanics.trusses.procedure import truss_obstacle as obstacle

__all__ = ["obstacle"]
