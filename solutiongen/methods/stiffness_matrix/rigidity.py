"""What stands in front of the matrices: EI or EA where it has no value, or else a power of ten."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from solutiongen.mechanics.working import Working
from solutiongen.model.values import ONE, Rational, Value
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Power, folded
from solutiongen.working.matrices import Matrix
from solutiongen.working.printed_values import times
from solutiongen.working.rounding import magnitude, significant


@dataclass(frozen=True)
class Rigidity:
    """Stiffnesses are worked as multiples of `value`, and movements times it."""

    name: str = ""
    value: Value = ONE

    @classmethod
    def of(cls, working: Working) -> Rigidity:
        structure = working.structure
        if structure.factored_rigidity:
            return cls(structure.factored_rigidity)
        if structure.has_springs:
            return cls()
        if structure.is_truss and structure.ea_kind == "letter":
            return cls("EA", structure.ea)
        return (
            cls("EI", structure.ei) if structure.ei_kind == "letter" and not structure.stretching else cls()
        )

    def with_letter(self, stiffness: Expr) -> Expr:
        return times(stiffness, Letter(self.name)) if self.name and stiffness.value else stiffness

    def stiffnesses(self, matrix: Matrix) -> Matrix:
        return replace(matrix, factor=Letter(self.name)) if self.name else _in_thousands(matrix)

    def movements(self, sizes: Sequence[Expr], codes: Sequence[str] = ()) -> Matrix:
        column = Matrix.column([folded(size) if size.value else NOTHING for size in sizes], codes=codes)
        return replace(column, factor=1 / Letter(self.name)) if self.name else _in_thousands(column)


def _in_thousands(matrix: Matrix) -> Matrix:
    entries = [entry for row in matrix.rows for entry in row if entry.value]
    if not entries or not all(isinstance(entry, Number) for entry in entries):
        return matrix
    least, most = (pick(magnitude(entry.value) for entry in entries) for pick in (min, max))
    if most >= 5 and least >= 1:
        power = max(3, least // 3 * 3)
    elif most < -1:
        power = (most + 1) // 3 * 3
    else:
        return matrix
    rows = [[significant(entry.value / Rational(10) ** power, 24) for entry in row] for row in matrix.rows]
    return replace(matrix, rows=rows, factor=Power(Number(10), power))
