"""Worked solutions for a structural analysis course. Only the names in `__all__` are public."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from solutiongen.model.faults import Fault, InputError, SolutiongenError
from solutiongen.version import __version__

if TYPE_CHECKING:
    from solutiongen.api import Problem, Solution, load, loads, solve

__all__ = [
    "Fault",
    "InputError",
    "Problem",
    "Solution",
    "SolutiongenError",
    "__version__",
    "load",
    "loads",
    "solve",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `solutiongen --help` does not wait for the solver.
    if name not in __all__:
        raise AttributeError(f"module 'solutiongen' has no attribute {name!r}")
    from solutiongen import api

    return getattr(api, name)
