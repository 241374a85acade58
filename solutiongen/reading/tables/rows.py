"""What a CSV file and a worksheet have in common."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake

_CONTROLS = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x1f\x7f-\x9f]")


class Row(NamedTuple):
    line: int  # on which it starts, or its number in a worksheet
    cells: list[str]

    def cell(self, column: int) -> str:
        """On one line and trimmed; empty past the end of the row."""
        return _CONTROLS.sub("", " ".join(self.cells[column].split())) if column < len(self.cells) else ""


def filled_rows(rows: Iterable[Row]) -> Iterator[Row]:
    """Those that are not blank, within the limits."""
    for row in rows:
        if len(row.cells) > limits.COLUMNS:
            raise Mistake(
                f"this row has more than the limit of {limits.COLUMNS} columns; remove some", row.line
            )
        if any(map(str.strip, row.cells)):
            if row.line > limits.TABLE_LINES:
                raise too_long()
            yield row


def too_long() -> Mistake:
    return Mistake(f"the table is longer than the limit of {limits.TABLE_LINES} lines; split the class", 1)
