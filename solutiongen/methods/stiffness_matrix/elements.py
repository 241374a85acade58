"""The textbook matrices of a bar, a member and a spring, and how their ends follow the freedoms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from solutiongen.mechanics.forces.free_bodies import end_shear, shear_sense
from solutiongen.mechanics.working import Working, end_moment
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate, Shares
from solutiongen.model.structure import End, Member
from solutiongen.model.supports import Restraint
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quantity, signed, split_sign, total
from solutiongen.working.steps import Equation

Pair = tuple[Coordinate, Coordinate]


@dataclass(eq=False)
class Element:
    """Its end forces are `k` times its end movements, plus `fixed`."""

    name: str
    k: list[list[Expr]]
    follows: list[Shares]  # each end movement, per unit of the freedoms: the rows of T
    columns: list[Coordinate]  # those of T
    stiffness: dict[Pair, Expr] = field(default_factory=dict)  # along the freedoms, without the zeros
    fixed: list[Expr] = field(default_factory=list)  # empty where all are zero
    forces: list[Expr] = field(default_factory=list)  # once they are found

    @cached_property
    def is_turned(self) -> bool:
        """Whether it needs a T, or code numbers are enough."""
        shares = [share for row in self.follows for share in row.values()]
        simple = all(len(row) < 2 for row in self.follows) and all(share.value == 1 for share in shares)
        return not simple or len(shares) > len(self.columns)

    @property
    def codes(self) -> list[str]:
        """The code number of each end movement, unless it is turned."""
        return [] if self.is_turned else [next((c.code for c in row), "0") for row in self.follows]

    @property
    def t(self) -> list[list[Expr]]:
        return [[row.get(column, NOTHING) for column in self.columns] for row in self.follows]

    def along(self, coordinate: Coordinate, forces: Sequence[Expr]) -> list[Expr]:
        """The parts of these end forces along a freedom."""
        pairs = zip(forces, self.follows, strict=False)
        return [force * row[coordinate] for force, row in pairs if coordinate in row and force.value]

    def turn(self, working: Working) -> list[Equation]:
        """Works out T'kT, and gives the arithmetic of its upper half."""
        lines = []
        for place, row in enumerate(self.columns):
            for column in self.columns[place:]:
                terms = [
                    entry * first[row] * second[column]
                    for first, entries in zip(self.follows, self.k, strict=True)
                    if row in first
                    for second, entry in zip(self.follows, entries, strict=True)
                    if column in second and entry.value
                ]
                entry = total(terms)
                if terms and self.is_turned:
                    name = Letter("K", subscript(row, column))
                    lines.append(working.equation(name, entry, formula=False))
                    entry = lines[-1].result
                if entry.value:
                    self.stiffness[row, column] = self.stiffness[column, row] = entry
        return lines


@dataclass(eq=False, kw_only=True)
class BarElement(Element):
    """Its one end movement is its extension, and its one force the tension."""

    member: Member


@dataclass(eq=False, kw_only=True)
class BeamElement(Element):
    member: Member
    parts: list[tuple[str, End]]  # N along it, V across it or M, at which end

    def names(self, mark: str = "", tension_varies: bool = True) -> list[Expr]:
        """A tension pulls the first end backward."""
        names: list[Expr] = []
        for part, end in self.parts:
            if part == "N":
                tension = Letter("N", end.name if tension_varies else self.member.name, mark)
                names.append(-tension if end == in_order(self.member)[0] else tension)
            else:
                names.append(end_shear(end, mark) if part == "V" else end_moment(end, mark))
        return names


@dataclass(eq=False, kw_only=True)
class SpringElement(Element):
    """Its force acts on the spring, so the reaction is the opposite."""

    joint: str
    restraint: Restraint


def subscript(row: Coordinate, column: Coordinate) -> str:
    return row.code + "," * (len(row.code + column.code) > 2) + column.code


def in_order(member: Member) -> tuple[End, End]:
    """From the left, or a column from its top, so that V and the movement across it are the page's."""
    start, end = member.ends
    return (start, end) if member.is_bar or shear_sense(member) > 0 else (end, start)


def beam_parts(member: Member, stretches: bool) -> list[tuple[str, End]]:
    ends = in_order(member)
    kinds = "N" * stretches + "VM"
    return [(part, end) for end in ends for part in kinds if not (part == "M" and end.hinged)]


def beam_matrix(
    parts: Sequence[tuple[str, End]], axial: Expr, bending: Sequence[Expr], clockwise: int
) -> list[list[Expr]]:
    """`bending` is 12EI/L³, 6EI/L², 4EI/L and 2EI/L; with one hinge 3EI/L³, 3EI/L² and 3EI/L."""
    first = parts[0][1]

    def entry(one: tuple[str, End], other: tuple[str, End]) -> Expr:
        kinds, same_end = one[0] + other[0], one[1] == other[1]
        if kinds == "NN":
            return axial if same_end else -axial
        if "N" in kinds or not bending:
            return NOTHING
        if kinds == "VV":
            return bending[0] if same_end else -bending[0]
        if kinds == "MM":
            return bending[2 if same_end else 3]
        sheared = (one if one[0] == "V" else other)[1]
        return signed(-clockwise if sheared == first else clockwise, bending[1])

    return [[entry(one, other) for other in parts] for one in parts]


def is_bare(expression: Expr) -> bool:
    """Whether it is a value as it stands, with no arithmetic left to do."""
    return isinstance(split_sign(expression)[1], Number | Letter | Quantity)
