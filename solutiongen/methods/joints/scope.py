"""Where the method of joints applies: forces in a determinate truss."""

from __future__ import annotations

from solutiongen.mechanics.trusses.procedure import truss_obstacle as obstacle

__all__ = ["obstacle"]
