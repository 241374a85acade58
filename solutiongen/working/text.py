"""Runs of words, mathematics and units."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from solutiongen.working.expression import Expr


@dataclass(frozen=True, slots=True)
class Unit:
    """Spelt as in a problem file: `kN*m`, `mm^4`. It prints with a thin space before it."""

    name: str


# A short run of upright words, mathematics and units, as in a label or a table cell.
Text: TypeAlias = tuple[str | Expr | Unit, ...]
