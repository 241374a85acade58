"""A class list, as a spreadsheet or a learning platform exports it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, Report, quoted, refusal
from solutiongen.reading.rosters.columns import Columns, find_columns, guess_columns
from solutiongen.reading.text.decoding import read_text, tidied

Row = tuple[int, list[str]]  # the line on which it starts, and its cells
_DELIMITERS = ",;\t|"
_HEADER_ROWS = 30
_MANGLED = re.compile(r"(?i)\d+([.,]\d+)?e\+\d+|\d[.,]\d+e\d+|\d{1,3}(,\d{3})+|#+")
# Canvas adds rows that are not students, and people add a total.
_NOT_A_STUDENT = re.compile(r"(?i)points possible|student, test|test student|totals?(:.*| \d.*| students.*)?")


@dataclass(frozen=True)
class Student:
    id: str
    name: str


def read_roster(path: str | Path) -> tuple[Student, ...]:
    report = Report(str(path))
    text = tidied(read_text(path, limits.ROSTER_BYTES, "CSV in UTF-8"))
    try:
        columns, rows = _table(text)
    except Mistake as mistake:
        raise refusal(report.file, mistake.line, mistake.message) from None
    rows = [row for row in rows if not _is_filler(row[1], columns)]
    if len(rows) > limits.STUDENTS:
        raise refusal(report.file, rows[limits.STUDENTS][0], _too_many())
    if not rows:
        raise refusal(report.file, 1, "the list has no students; add a row for each under the header")
    # Platforms export their ID column even where nobody has filled it in.
    id_column = next((c for c in columns.ids if any(_cell(cells, c) for _, cells in rows)), columns.ids[0])

    students: list[Student] = []
    first_lines: dict[str, int] = {}
    for line, cells in rows:
        if student := report.attempt(_student, cells, id_column, columns, line):
            # IDs name folders, and some file systems do not tell the cases apart.
            first = first_lines.setdefault(student.id.casefold(), line)
            if first != line:
                report.add(
                    line, f"the ID {quoted(student.id)} is also on line {first}; give each student their own"
                )
            students.append(student)
    report.raise_faults()
    return tuple(students)


def _too_many() -> str:
    return f"the list has more than the limit of {limits.STUDENTS} students; split the class"


def _table(text: str) -> tuple[Columns, list[Row]]:
    """The columns, and the rows under the header."""
    if not text.strip():
        raise Mistake("the file is empty; write a header such as `id,name` and a row for each student", 1)
    delimiters = _DELIMITERS
    if declared := re.match(r'(?i)"?sep=(.)"?.*', text):
        delimiters, text = declared[1].replace('"', ","), text[declared.end() :]
    headers = []
    for delimiter in delimiters:
        for place, (_, cells) in enumerate(islice(_rows(text, delimiter, strict=False), _HEADER_ROWS)):
            if columns := find_columns(cells):
                headers.append((bool(columns.names), -place, len(cells), delimiter, columns))
    if headers:
        _, place, _, delimiter, columns = max(headers, key=lambda header: header[:3])
        return columns, list(_rows(text, delimiter, strict=True))[1 - place :]
    for delimiter in delimiters:
        if columns := guess_columns([cells for _, cells in _rows(text, delimiter, strict=False)]):
            return columns, list(_rows(text, delimiter, strict=True))
    raise Mistake("no column is headed as the students' IDs; head one `ID` and another `Name`", 1)


def _rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    """Those that are not blank."""
    if text.count("\n") > 20 * limits.STUDENTS:
        raise Mistake(_too_many(), 1)
    text = re.sub(rf'" {{1,40}}(?={re.escape(delimiter)}|\n|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
    line = 1
    try:
        for cells in reader:
            if len(cells) > limits.COLUMNS:
                raise Mistake(
                    f"this row has more than the limit of {limits.COLUMNS} columns; remove some", line
                )
            if any(map(str.strip, cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise Mistake(
                "a quote in this row is not closed at the end of its cell; close or remove it", line
            ) from None


def _cell(cells: list[str], column: int) -> str:
    words = cells[column].split() if column < len(cells) else []
    return re.sub(r"\x1b\[[0-9;]*m|[\x00-\x1f\x7f-\x9f]", "", " ".join(words))


def _is_filler(cells: list[str], columns: Columns) -> bool:
    first = _cell(cells, 0)
    has_own_id = columns.ids[0] != 0 and _cell(cells, columns.ids[0])
    if _NOT_A_STUDENT.fullmatch(first) and not has_own_id:
        return True
    if not any(_cell(cells, column) for column in (*columns.ids, *columns.names)):
        return True
    return _cell(cells, columns.ids[0]) == columns.id_heading != ""


def _student(cells: list[str], id_column: int, columns: Columns, line: int) -> Student:
    if any(map(str.strip, cells[columns.width :])):
        cause = "this row has more cells than the header"
        raise Mistake(f"{cause}; put a name that holds a comma in double quotes", line)
    name = " ".join(filter(None, (_cell(cells, column) for column in columns.names)))
    # ="007" and '007 are how spreadsheets keep leading zeros; Brightspace writes #007.
    typed = _cell(cells, id_column)
    student_id = re.sub(r'^="(.*)"$|^[\'#](?=\w)|^(\d+)\.0$', lambda m: m[1] or m[2] or "", typed)
    if not student_id:
        raise Mistake(
            f"{quoted(name) if name else 'this student'} has no ID; add one, or remove the row", line
        )
    if _MANGLED.fullmatch(student_id):
        cause = f"the ID {quoted(typed)} has been reformatted as a number by a spreadsheet"
        raise Mistake(f"{cause}; format the column as text and export it again", line)
    if columns.names and not name:
        raise Mistake(f"the ID {quoted(student_id)} has no name beside it; add one, or remove the row", line)
    if len(student_id) > limits.ID_CHARACTERS or len(name) > limits.NAME_CHARACTERS:
        most = f"{limits.ID_CHARACTERS} characters for an ID or {limits.NAME_CHARACTERS} for a name"
        raise Mistake(f"this row is past the limit of {most}; shorten it", line)
    return Student(student_id, name)
