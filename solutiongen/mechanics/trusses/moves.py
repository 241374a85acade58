"""The moves that a route through a truss is made of. Each `finds` some forces and `needs` others."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from solutiongen.mechanics.trusses.bodies import Balance
from solutiongen.mechanics.trusses.truss import Force


@dataclass(frozen=True, eq=False)
class Inspect:
    """Bars that carry nothing, since all else at their joint lies in one line."""

    joint: str
    finds: tuple[Force, ...]
    needs: tuple[Force, ...]  # the bars there that are already known to carry nothing
    in_line: tuple[Force, ...]
    loaded: bool


@dataclass(frozen=True, eq=False)
class Solve:
    balance: Balance
    force: Force
    twin: Force = ""  # a second unknown, equal to the first by symmetry

    @property
    def finds(self) -> tuple[Force, ...]:
        return (self.force, self.twin) if self.twin else (self.force,)

    @property
    def needs(self) -> tuple[Force, ...]:
        return tuple(force for force in self.balance.terms if force not in self.finds)


@dataclass(frozen=True, eq=False)
class Reflect:
    """A bar carries what its mirror image does."""

    finds: tuple[Force]
    needs: tuple[Force]


@dataclass(frozen=True, eq=False)
class Carry:
    """Joints worked in terms of some forces left as `symbols`, which the `closing` balances then decide."""

    symbols: tuple[Force, ...]
    moves: tuple[Solve, ...]
    closing: tuple[Balance, ...]

    @property
    def finds(self) -> tuple[Force, ...]:
        return *self.symbols, *(move.force for move in self.moves)

    @property
    def needs(self) -> tuple[Force, ...]:
        balances = *(move.balance for move in self.moves), *self.closing
        return tuple(force for b in balances for force in b.terms if force not in self.finds)


Move: TypeAlias = Inspect | Solve | Reflect | Carry
