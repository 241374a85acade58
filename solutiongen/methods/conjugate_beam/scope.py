"""Where it applies: the slopes and deflections of a determinate beam."""

from __future__ import annotations

from solutiongen.mechanics.deflections.procedure import beam_obstacle as obstacle

__all__ = ["obstacle"]
