"""Which columns of a class list hold the IDs and the names."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

from solutiongen.reading.report import Mistake, listed, quoted
from solutiongen.reading.rosters.headings import Kind, is_of_another, looks_like_a_name, meaning_of, words_of
from solutiongen.reading.tables.rows import Row
from solutiongen.reading.tables.table import Table

_MOST_HEADINGS = 100  # a gradebook's marks come after its names
_LIKE_AN_ID = re.compile(r"[\w/-]{0,40}\d[\w/-]{0,40}")
_LIKE_A_NAME = re.compile(r"[^\W\d_]([^\W\d_]|\.)[^\d@_:/]*")


@dataclass(frozen=True)
class Chosen:
    """The columns that the user named, each by its heading or by its number from 1."""

    id: str | None = None
    names: tuple[str, ...] = ()  # one that is empty asks for no names


class Columns(NamedTuple):
    ids: tuple[int, ...]  # the best first
    names: tuple[int, ...]  # in the order in which they print
    doubt: str = ""  # about the names


def header_likeness(cells: list[str], chosen: Chosen) -> int:
    named = sum(_place(cells, name) is not None for name in (chosen.id, *chosen.names) if name)
    meanings = [meaning for cell in cells[:_MOST_HEADINGS] if (meaning := meaning_of(cell))]
    ids = [meaning for meaning in meanings if meaning.kind <= Kind.ROW_NUMBER]
    if not ids and not (chosen.id and meanings):
        return 4 * named
    if len(ids) < len(meanings) and (ids or chosen.id):
        return 4 * named + 3
    # `No` could be a cell of any row.
    alone = len(ids) == sum(map(bool, cells)) or any(map(looks_like_a_name, cells[:_MOST_HEADINGS]))
    return 4 * named + max((2 - m.loose for m in ids if m.kind != Kind.ROW_NUMBER or alone), default=0)


def find_columns(table: Table, chosen: Chosen) -> Columns:
    headings = table.header.cells if table.header else []
    kinds = _kinds(headings)
    ids: tuple[int, ...]
    if chosen.id is not None:
        ids = (_chosen(table, chosen.id, "--id-column"),)
    else:
        ids = tuple(column for kind in Kind if kind <= Kind.ROW_NUMBER for column in kinds.get(kind, ()))
    if not ids and not table.header:
        ids = _guessed_ids(table.rows)
    if not ids:
        mend = "head one `ID`, or name it with --id-column, and the names with --name-column"
        raise Mistake(f"no column is headed as the students' IDs; {mend}{_offer(table)}", _line(table))
    if chosen.names:
        return Columns(ids, tuple(_chosen(table, name, "--name-column") for name in chosen.names if name))
    if not table.header:
        return Columns(ids, _guessed_names(table.rows, ids[0]))
    return Columns(ids, *_names(table, kinds))


def label(table: Table, column: int) -> str:
    heading = table.header.cell(column) if table.header else ""
    return quoted(heading) if heading else f"column {column + 1}"


def _kinds(headings: list[str]) -> dict[Kind, list[int]]:
    """The columns of each kind, the best first."""
    found = sorted(
        (m, c) for c, heading in enumerate(headings[:_MOST_HEADINGS]) if (m := meaning_of(heading))
    )
    kinds: dict[Kind, list[int]] = {}
    for meaning, column in found:
        kinds.setdefault(meaning.kind, []).append(column)
    return kinds


def _names(table: Table, kinds: dict[Kind, list[int]]) -> tuple[tuple[int, ...], str]:
    assert table.header
    headings = table.header.cells[:_MOST_HEADINGS]
    first, middle, last, second, name, full, person = (
        tuple(kinds.get(kind, ())[:1])
        for kind in (Kind.FIRST, Kind.MIDDLE, Kind.LAST, Kind.SECOND_LAST, Kind.NAME, Kind.FULL, Kind.PERSON)
    )
    if first and last:
        return first + middle + last + second, ""
    half = first or last
    if name and half and not full and not _holds(table.rows, name[0], half[0]):
        return (first or name) + middle + (last or name) + second, ""
    if whole := (full or name if half else name or full) or person:
        return whole, ""
    unknown = [column for column, heading in enumerate(headings) if not meaning_of(heading)]
    compounds = [c for c in unknown if looks_like_a_name(headings[c]) and _are_names(table.rows, c)]
    if not half:
        return tuple(compounds[:1]), ""
    beside = [c for c in unknown if abs(c - half[0]) == 1 and not is_of_another(headings[c])]
    partner = tuple(compounds or [c for c in beside if _are_names(table.rows, c, varied=True)])[:1]
    if not partner:
        return half + second, f"no column holds the other half of the names in {label(table, half[0])}"
    doubt = "" if compounds else f"{label(table, partner[0])} is taken for the other half of the names"
    return (first or partner) + middle + (last or partner) + second, doubt


def _holds(rows: list[Row], whole: int, part: int) -> bool:
    return 2 * sum(
        set(row.cell(part).split()) < set(re.split("[ ,]", row.cell(whole))) for row in rows
    ) > len(rows)


def _are_names(rows: list[Row], column: int, varied: bool = False) -> bool:
    cells = [cell for row in rows if (cell := row.cell(column))]
    if varied and 2 * len(set(cells)) <= len(rows):
        return False
    return 2 * sum(bool(_LIKE_A_NAME.fullmatch(cell)) for cell in cells) > len(cells)


def _guessed_ids(rows: list[Row]) -> tuple[int, ...]:
    """Without a header, only a column of IDs beside one or two of names is plain enough."""
    width = len(rows[0].cells)
    if width > 3 or any(len(row.cells) != width for row in rows):
        return ()
    ids = [c for c in range(width) if all(_LIKE_AN_ID.fullmatch(row.cell(c)) for row in rows)]
    return tuple(ids) if len(ids) == 1 and len(_guessed_names(rows, ids[0])) == width - 1 else ()


def _guessed_names(rows: list[Row], id_column: int) -> tuple[int, ...]:
    others = [column for column in range(len(rows[0].cells)) if column != id_column] if rows else []
    names = [c for c in others if not any(re.search(r"[\d@]", row.cell(c)) for row in rows)]
    return tuple(names) if len(others) <= 2 else ()


def _place(headings: list[str], name: str) -> int | None:
    """As it is spelt, or else whatever its case, accents and punctuation."""
    if name.isdecimal():
        return None
    trimmed = [heading.strip() for heading in headings]
    if name in trimmed:
        return trimmed.index(name)
    letters = "".join(words_of(name))
    return next(
        (c for c, heading in enumerate(headings) if letters and "".join(words_of(heading)) == letters), None
    )


def _chosen(table: Table, name: str, option: str) -> int:
    top = (table.header or table.rows[0]).cells
    place = int(name[:9]) - 1 if name.isdecimal() else _place(top, name) if table.header else None
    if place is None or not 0 <= place < len(top):
        mend = f"give {option} a heading, or a column's number from 1"
        raise Mistake(f"there is no column {quoted(name)}; {mend}{_offer(table)}", _line(table))
    return place


def _line(table: Table) -> int:
    return (table.header or table.rows[0]).line


def _offer(table: Table) -> str:
    cells = [quoted(cell.strip()) for cell in (table.header or table.rows[0]).cells if cell.strip()]
    return f" (this row has {listed(cells, 'and')})"
