"""Matrices, and lines of them, as data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from solutiongen.working.expression import Expr, Sum, as_printed


@dataclass(frozen=True, slots=True)
class Matrix:
    """It stands for `factor` times its entries."""

    rows: Sequence[Sequence[Expr]]
    factor: Expr | None = None
    row_codes: Sequence[str] = ()  # printed to its right
    column_codes: Sequence[str] = ()  # and above it
    partition: int = 0  # a rule follows this many rows, and this many columns
    transposed: bool = False  # a column, printed on its side to save room

    @classmethod
    def column(cls, entries: Sequence[Expr], codes: Sequence[str] = ()) -> Matrix:
        return cls([[entry] for entry in entries], None, codes)

    def on_its_side(self) -> Matrix:
        """Unless it has sums, which would run into one another."""
        if any(isinstance(as_printed(entry), Sum) for (entry,) in self.rows):
            return self
        return Matrix([[entry for (entry,) in self.rows]], self.factor, (), self.row_codes, transposed=True)


@dataclass(frozen=True, slots=True)
class MatrixName:
    """Printed in bold."""

    letter: str
    sub: str = ""
    sup: str = ""


# Neighbours with no sign between them are multiplied.
MatrixPart: TypeAlias = Matrix | MatrixName | Literal["=", "+", "-"]
