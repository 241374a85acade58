"""The structure's matrix: the members' entries, added where their code numbers meet."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.elements import Pair, subscript
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate
from solutiongen.methods.stiffness_matrix.members import Members
from solutiongen.working.expression import NOTHING, Expr, Letter, total
from solutiongen.working.matrices import Matrix, MatrixName
from solutiongen.working.steps import Matrices

_MOST_WHOLE = 9  # freedoms, free and held
_MOST_IN_A_MATRIX = 12


class Assembly:
    """Making one records the section."""

    def __init__(self, members: Members) -> None:
        self.working, self.rigidity, freedoms = members.working, members.rigidity, members.freedoms
        self.is_whole = len(freedoms.free) < len(freedoms.every) <= _MOST_WHOLE
        self.is_large = len(freedoms.free) > _MOST_IN_A_MATRIX
        kept = freedoms.every if self.is_whole else freedoms.free
        self.rows: dict[Coordinate, dict[Coordinate, Expr]] = {row: {} for row in kept}
        if not kept:
            return
        terms: dict[Pair, list[Expr]] = {}
        for element in members.every:
            for (row, column), entry in element.stiffness.items():
                if row in self.rows and column in self.rows and int(row.code) <= int(column.code):
                    terms.setdefault((row, column), []).append(entry)
        # Of a large matrix, one joint's sums stand for the rest.
        sample = kept[0].joint if self.is_large else ""
        with self.working.aside() as sums:
            for pair in sorted(terms, key=lambda pair: (int(pair[0].code), int(pair[1].code))):
                self._add(pair, terms[pair], shown=sample in ("", pair[0].joint))
        self.working.add(topics.matrix_assembly_heading())
        self.working.add(
            topics.matrix_assembly(
                sums=bool(sums),
                whole=self.is_whole and bool(freedoms.free),
                free=len(freedoms.free),
                cut=len(kept) < len(freedoms.every),
                zeros=not members.framework.is_complete,
                sample=sample,
                factor=self.rigidity.name,
            )
        )
        self.working.steps += sums
        if not self.is_large:
            name = MatrixName("K", "ff" * (len(kept) < len(freedoms.every)))
            matrix = self.matrix(kept, len(freedoms.free) * self.is_whole)
            self.working.add(Matrices([[name, "=", matrix]]))

    def _add(self, pair: Pair, terms: Sequence[Expr], shown: bool) -> None:
        entry, (row, column) = terms[0], pair
        if len(terms) > 1:
            line = self.working.equation(Letter("K", subscript(*pair)), total(terms), formula=False)
            self.working.steps += [line] * shown
            entry = line.result
        if entry.value:
            self.rows[row][column] = self.rows[column][row] = entry

    def matrix(self, kept: Sequence[Coordinate], partition: int = 0, coded: bool = True) -> Matrix:
        codes = [coordinate.code for coordinate in kept if coded]
        rows = [[self.rows[row].get(column, NOTHING) for column in kept] for row in kept]
        return self.rigidity.stiffnesses(Matrix(rows, None, codes, codes, partition))
