"""What a working arrives at."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from solutiongen.mechanics.sway.shapes import Imposed, Sway
from solutiongen.mechanics.symmetry import Mirror
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import Value
from solutiongen.working.expression import Expr, Quantity


@dataclass(frozen=True)
class Displacement:
    """A movement or a rotation, as the page shows it and in the problem's own units."""

    shown: Expr
    unit: str
    plain: Expr

    def __neg__(self) -> Displacement:
        return Displacement(-self.shown, self.unit, -self.plain) if self.plain.value else self


@dataclass(frozen=True)
class AtSection:
    at: Expr
    shear: Expr
    moment: Expr
    slope: Displacement
    deflection: Displacement


@dataclass(frozen=True)
class PeakOrdinate:
    ordinate: Expr
    found_at: Expr  # along the path, as printed
    place: Value  # and truly
    side: int  # of a jump there
    alone: bool  # no other place has it too


@dataclass
class WorkedLine:
    """An influence line. The highest or largest of a kind is under 1, and the lowest or least under -1."""

    ordinates: list[Expr]  # at the places asked for
    peaks: dict[int, PeakOrdinate]
    worst: dict[int, Expr] = field(default_factory=dict)  # under the moving loads


@dataclass
class Worked:
    """What the working arrives at, in the signs of the page."""

    end_moments: dict[End, Quantity] = field(default_factory=dict)
    end_shears: dict[End, Quantity] = field(default_factory=dict)
    tensions: dict[End, Expr] = field(default_factory=dict)
    bar_forces: dict[Member, Expr] = field(default_factory=dict)
    reactions: dict[tuple[str, str], Expr] = field(default_factory=dict)
    imposed: Imposed | None = None
    mirror: Mirror | None = None  # of the forces, where a method has worked the whole and found them twinned
    sways: list[tuple[Sway, Quantity]] | None = None  # each with EI times its size; None if not found
    movements: dict[Freedom, Displacement] = field(default_factory=dict)  # right and down
    by_components: bool = False  # the movements go by the names u and v, and are not sways
    rotations: dict[str, Displacement] = field(default_factory=dict)
    moments: dict[Member, list[tuple[Expr, Expr]]] = field(default_factory=dict)  # (moment, distance)
    peaks: dict[Member, list[tuple[Expr, Expr]]] = field(default_factory=dict)  # those inside the member
    contraflexure: dict[Member, list[Expr | None]] = field(default_factory=dict)
    sections: list[AtSection] = field(default_factory=list)
    largest_deflection: tuple[Member, Expr, Displacement] | None = None
    influence: list[WorkedLine] = field(default_factory=list)
    shown: set[str] = field(default_factory=set)  # what is asked and is no number, such as `diagrams`
    completing: bool = False  # the method's own part is over, and what follows is common to all
    cycles: int = 0  # the most that any distribution table took
    converged: bool = True  # more cycles would change nothing
    rough: bool = False  # a table in letters ended too far from its exact fractions

    def so_far(self) -> Worked:
        """A copy that later stages leave alone."""
        growing = {name: v.copy() for name, v in vars(self).items() if isinstance(v, dict | list | set)}
        return replace(self, **growing)  # type: ignore[arg-type]
