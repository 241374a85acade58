"""A table from a CSV file or a workbook, found by its header under any title."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, quoted, refusal
from solutiongen.reading.tables.delimited import delimited_rows, delimiters_of
from solutiongen.reading.tables.rows import Row, filled_rows, too_long
from solutiongen.reading.text.decoding import read_bytes, text_of_file, tidied

_HEADER_ROWS = 30
_SAVE_AS = ".xlsx or as CSV in UTF-8"


@dataclass(frozen=True)
class Table:
    header: Row | None  # None if no row is like one; `rows` then starts at the top of the file
    rows: list[Row]  # without the blank ones
    delimiter: str = ""  # empty in a workbook, whose numbers always have a decimal point
    sheet: str = ""  # named only if the workbook has several
    passed_over: tuple[str, ...] = ()  # other sheets with as good a header

    def check_width(self, row: Row) -> None:
        """A stray delimiter moves every cell after it. In a workbook such a cell is only a note."""
        if self.delimiter and self.header and any(map(str.strip, row.cells[len(self.header.cells) :])):
            mend = f"put a cell that holds {quoted(self.delimiter)} in double quotes"
            raise Mistake(f"this row has more cells than the header; {mend}", row.line)


class _Reading(NamedTuple):
    """One way to take a file: a sheet of it, or with one delimiter."""

    rows: Callable[[bool], Iterable[Row]]  # given whether to be strict
    delimiter: str = ""
    sheet: str = ""


def read_table(path: str | Path, likeness: Callable[[list[str]], int]) -> Table:
    """`likeness` says how like the wanted header a row's cells are: 0 if not at all, and more if more so."""
    data = read_bytes(path, limits.ROSTER_BYTES)
    try:
        return _best(_sheets(data) if data.startswith(b"PK\x03\x04") else _splits(data, str(path)), likeness)
    except Mistake as mistake:
        raise refusal(str(path), mistake.line, mistake.message) from None


def _sheets(data: bytes) -> list[_Reading]:
    from solutiongen.reading.tables.workbook import sheets_of

    def reading(name: str) -> _Reading:
        return _Reading(lambda strict: sheets[name], sheet=name if len(sheets) > 1 else "")

    sheets = {name: rows for name, rows in sheets_of(data).items() if rows}
    return list(map(reading, sheets))


def _splits(data: bytes, file: str) -> list[_Reading]:
    delimiters, text = delimiters_of(tidied(text_of_file(data, file, _SAVE_AS, holds_names=True)))
    if text.count("\n") > limits.TABLE_LINES:
        raise too_long()
    return [_Reading(partial(delimited_rows, text, delimiter), delimiter) for delimiter in delimiters]


def _best(readings: list[_Reading], likeness: Callable[[list[str]], int]) -> Table:
    tops = [(reading, list(islice(filled_rows(reading.rows(False)), _HEADER_ROWS))) for reading in readings]
    tops = [(reading, top) for reading, top in tops if top]
    if not tops:
        raise Mistake("the file is empty; it needs a header, and a row for each student", 1)
    headers = [
        # A title has one cell, and so has a header that is split at the wrong character.
        ((score, len(row.cells) > 1, -place, len(row.cells) if reading.delimiter else 0), reading)
        for reading, top in tops
        for place, row in enumerate(top)
        if (score := likeness(row.cells))
    ]
    if not headers:
        reading, _ = max(tops, key=lambda top: _even_width(top[1]) if top[0].delimiter else 0)
        return Table(None, list(filled_rows(reading.rows(True))), reading.delimiter, reading.sheet)
    (score, _, place, _), reading = max(headers, key=lambda header: header[0])
    header, *rows = list(filled_rows(reading.rows(True)))[-place:]
    others = (other.sheet for rank, other in headers if rank[0] == score and other.sheet != reading.sheet)
    return Table(header, rows, reading.delimiter, reading.sheet, tuple(dict.fromkeys(others)))


def _even_width(rows: list[Row]) -> int:
    """The number of cells in most rows."""
    return sorted(len(row.cells) for row in rows)[len(rows) // 2]
