"""A class list, as a spreadsheet or a learning platform exports it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path

from solutiongen.model.faults import Fault
from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, Report, listed, quoted, refusal
from solutiongen.reading.rosters.columns import Chosen, Columns, find_columns, header_likeness, label
from solutiongen.reading.rosters.other_rows import is_filler, is_test_account
from solutiongen.reading.tables.rows import Row
from solutiongen.reading.tables.table import Table, read_table

_MANGLED = re.compile(r"(?i)\d+([.,]\d+)?e\+\d+|\d[.,]\d+e\d+|\d{1,3}(,\d{3})+|#+")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0)!)")
_NO_ID = ("", "-", "?", "n/a", "N/A", "NaN", "NULL")
_BY_HEADINGS = Chosen()


@dataclass(frozen=True)
class Student:
    id: str
    name: str


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    source: str  # which columns were read, in words
    notices: list[Fault]


def read_roster(path: str | Path, chosen: Chosen = _BY_HEADINGS) -> Roster:
    report = Report(str(path))
    table = _with_header(read_table(path, lambda cells: header_likeness(cells, chosen)), chosen)
    try:
        columns = find_columns(table, chosen)
        rows = _students_rows(table, columns, report)
    except Mistake as mistake:
        raise refusal(report.file, mistake.line, mistake.message) from None
    # Platforms export their ID column even where nobody has filled it in.
    id_column = next((c for c in columns.ids if any(row.cell(c) for row in rows)), columns.ids[0])

    students: list[Student] = []
    first_lines: dict[str, int] = {}
    for row in rows:
        if student := report.attempt(_student, row, table, id_column, columns.names):
            # IDs name folders, and some file systems do not tell the cases apart.
            first = first_lines.setdefault(student.id.casefold(), row.line)
            if first != row.line:
                cause = f"the ID {quoted(student.id)} is also on line {first}"
                report.add(row.line, f"{cause}; give each student their own{_or_another(table, id_column)}")
            students.append(student)
    report.raise_faults()
    if columns.doubt:
        report.notice(None, f"{columns.doubt}; if that is wrong, give each column with --name-column")
    if table.passed_over:
        sheets = listed(map(quoted, table.passed_over), "and")
        report.notice(None, f"only one sheet is read, and not {sheets}; put the whole class on the first")
    return Roster(tuple(students), _source(table, id_column, columns.names), report.notices)


def plain_id(typed: str) -> str:
    """Spreadsheets keep leading zeros as ="007" or '007, and Brightspace writes #007."""
    return re.sub(r'^="(.*)"$|^[\'#](?=\w)|^(\d+)\.0$', lambda m: m[1] or m[2] or "", typed)


def _with_header(table: Table, chosen: Chosen) -> Table:
    """With the IDs chosen by number, a first row of unknown words is a header if its ID has no digit."""
    if table.header or not (chosen.id and chosen.id.isdecimal()) or len(table.rows) < 2:
        return table
    top, *rest = (bool(re.search(r"[\d@]", row.cell(max(int(chosen.id[:9]) - 1, 0)))) for row in table.rows)
    return replace(table, header=table.rows[0], rows=table.rows[1:]) if any(rest) and not top else table


def _students_rows(table: Table, columns: Columns, report: Report) -> list[Row]:
    rows = []
    for row in table.rows:
        if is_test_account(row, table, columns):
            account = _name(row, columns.names) or next(filter(None, map(row.cell, columns.ids)))
            report.notice(row.line, f"{quoted(account)} is a test or preview account, and gets no paper")
        elif not is_filler(row, table, columns):
            rows.append(row)
        if len(rows) > limits.STUDENTS:
            cause = f"the list has more than the limit of {limits.STUDENTS} students"
            raise Mistake(f"{cause}; split the class", row.line)
    if not rows:
        raise Mistake("the list has no students; add a row for each under the header", 1)
    return rows


def _name(row: Row, columns: tuple[int, ...]) -> str:
    return " ".join(filter(None, map(row.cell, columns)))


def _student(row: Row, table: Table, id_column: int, names: tuple[int, ...]) -> Student:
    table.check_width(row)
    name, typed, line = _name(row, names), row.cell(id_column), row.line
    student_id = plain_id(typed)
    if error := _SPREADSHEET_ERROR.search(f"{typed} {name}"):
        raise Mistake(f"this row has the spreadsheet's error {quoted(error[0])}; mend its formula", line)
    if student_id in _NO_ID:
        cause = f"{quoted(name) if name else 'this student'} has no ID"
        raise Mistake(f"{cause}; add one, or remove the row{_or_another(table, id_column)}", line)
    if _MANGLED.fullmatch(student_id):
        cause = f"the ID {quoted(typed)} has been reformatted as a number by a spreadsheet"
        raise Mistake(f"{cause}; format the column as text and export it again", line)
    if names and not name:
        raise Mistake(f"the ID {quoted(student_id)} has no name beside it; add one, or remove the row", line)
    if len(student_id) > limits.ID_CHARACTERS or len(name) > limits.NAME_CHARACTERS:
        most = f"{limits.ID_CHARACTERS} characters for an ID or {limits.NAME_CHARACTERS} for a name"
        raise Mistake(f"this row is past the limit of {most}; shorten it", line)
    return Student(student_id, name)


def _or_another(table: Table, id_column: int) -> str:
    return f" (the IDs are from {label(table, id_column)}; --id-column chooses another)"


def _source(table: Table, id_column: int, names: tuple[int, ...]) -> str:
    headings = listed((label(table, column) for column in names), "and")
    words = f"names from {headings}" if names else "no names (--name-column chooses some)"
    sheet = f", on the sheet {quoted(table.sheet)}" if table.sheet else ""
    return f"IDs from {label(table, id_column)}, {words}{sheet}"
