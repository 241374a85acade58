"""A table of responses: which row is whose, and which column is which answer."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from solutiongen.model.faults import Fault
from solutiongen.reading.report import Mistake, closest, listed, quoted, refusal
from solutiongen.reading.rosters.class_list import plain_id
from solutiongen.reading.rosters.headings import Kind, meaning_of
from solutiongen.reading.tables.rows import Row
from solutiongen.reading.tables.table import Table, read_table
from solutiongen.reading.values.tokens import spelt_out

_QUESTION = re.compile(r"(?i)\s*(?:\d+[.)]\s*)?q(?:uestion)?\s*(\d{1,3})(?![\d])[\s.:_-]*(\S.*)", re.DOTALL)
_HEADINGS = "head each answer as `responses.csv` or `answers.csv` does, like `Q1 M_AB`"
Key = tuple[int, str]  # a question's number, and an answer's name as `answer_key` spells it


@dataclass(frozen=True)
class Response:
    line: int
    cells: dict[Key, str]  # one for each column of answers, even if it is empty


@dataclass(frozen=True)
class Responses:
    file: str
    id_heading: str
    header_line: int
    headings: dict[Key, str]
    rows: dict[str, Response]  # by the ID as the exam has it
    unmarked: dict[str, str]  # why, for each student whose rows cannot be used
    faults: list[Fault]


def answer_key(question: int, name: str) -> Key:
    """Without the unit, and whatever else a form may spell differently."""
    plain = spelt_out(re.sub(r"[(\[].*", "", name, flags=re.DOTALL)).casefold()
    return question, re.sub(r"[^\w#-]|_|(?<!\d)-|-(?!\d)", "", plain)


def read_responses(path: str | Path, ids: Collection[str], id_heading: str | None = None) -> Responses:
    """A row that is at fault is listed and left out, and the others can still be marked."""
    file, table = str(path), read_table(path, lambda cells: sum(map(bool, map(_key_of, cells))))
    if table.header is None:
        raise refusal(file, 1, f"no column here holds an answer; {_HEADINGS}")
    students = _Students(ids)
    try:
        columns, id_column = _answer_columns(table.header), _id_column(table, students, id_heading)
    except Mistake as mistake:
        raise refusal(file, table.header.line, mistake.message) from None
    rows: dict[str, Response] = {}
    first_lines: dict[str, int] = {}
    unmarked, faults = {}, []
    for row in table.rows:
        student = students.find(typed := row.cell(id_column))
        try:
            if student is None:
                raise Mistake(students.unknown(typed))
            if (first := first_lines.setdefault(student, row.line)) != row.line:
                raise Mistake(
                    f"the ID {quoted(typed)} is also on line {first}; keep one row, for neither is marked"
                )
            table.check_width(row)
            rows[student] = Response(row.line, {key: row.cell(column) for key, column in columns.items()})
        except Mistake as mistake:
            faults.append(Fault(file, row.line, mistake.message))
            if student:
                rows.pop(student, None)
                unmarked[student] = f"line {row.line}: {mistake.message.partition('; ')[0]}"
    headings = {key: table.header.cell(column) for key, column in columns.items()}
    return Responses(file, table.header.cell(id_column), table.header.line, headings, rows, unmarked, faults)


class _Students:
    """A spreadsheet drops an ID's leading zeros, and a student may change its case."""

    def __init__(self, ids: Collection[str]) -> None:
        self.ids = ids
        self._alike: dict[str, list[str]] = defaultdict(list)
        for key in ids:
            self._alike[self._loose(key)].append(key)

    @staticmethod
    def _loose(key: str) -> str:
        return re.sub(r"^0+(?=\d+$)", "", key.casefold())

    def find(self, typed: str) -> str | None:
        spellings = (typed, plain_id(typed), typed.removeprefix("'"))
        alike = self._alike.get(self._loose(plain_id(typed)), [])
        return next((key for key in spellings if key in self.ids), alike[0] if len(alike) == 1 else None)

    def unknown(self, typed: str) -> str:
        if not typed:
            return "this row has no ID, so it is not marked; give the one on the student's paper"
        near = closest(typed, self.ids)
        mend = "give the one on the student's paper" + (f", which may be {quoted(near)}" if near else "")
        return f"no paper has the ID {quoted(typed)}, so this row is not marked; {mend}"


def _key_of(heading: str) -> Key | None:
    found = _QUESTION.match(heading[:300])
    if not found or re.match(r"given |note$", found[2]):
        return None
    return answer_key(int(found[1]), found[2])


def _answer_columns(header: Row) -> dict[Key, int]:
    columns: dict[Key, int] = {}
    for column in range(len(header.cells)):
        if (key := _key_of(header.cell(column))) and columns.setdefault(key, column) != column:
            both = f"columns {columns[key] + 1} and {column + 1}"
            raise Mistake(f"{both} are both headed {quoted(header.cell(column))}; keep one")
    return columns


def _id_column(table: Table, students: _Students, chosen: str | None) -> int:
    assert table.header
    headings = [table.header.cell(column) for column in range(len(table.header.cells))]
    folded = [heading.casefold() for heading in headings]
    if chosen is not None:
        if chosen.casefold() in folded:
            return folded.index(chosen.casefold())
        if chosen.isdecimal() and len(chosen) < 9 and 1 <= int(chosen) <= len(headings):
            return int(chosen) - 1
        raise Mistake(
            f"no column is headed {quoted(chosen)}; give --id-column a heading or a column's number"
        )
    ranks = {}
    for column, heading in enumerate(headings):
        meaning = None if _key_of(heading) else meaning_of(heading)
        # A form numbers its own rows under ID, just before the time at which each was begun.
        own = folded[column : column + 2] == ["id", "start time"]
        if meaning and meaning.kind <= Kind.EMAIL and not own:
            ranks[column] = not any(students.find(row.cell(column)) for row in table.rows), meaning.kind
    best = [column for column in ranks if ranks[column] == min(ranks.values())]
    if len(best) == 1:
        return best[0]
    names = listed((quoted(headings[column]) for column in best), "and")
    cause = f"the IDs could be under any of {names}" if best else "no column is headed `id`"
    raise Mistake(f"{cause}; say which has them with --id-column")
