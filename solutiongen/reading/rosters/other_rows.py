"""The rows of an export that are not students."""

from __future__ import annotations

import re

from solutiongen.reading.rosters.columns import Columns
from solutiongen.reading.rosters.headings import words_of
from solutiongen.reading.tables.rows import Row
from solutiongen.reading.tables.table import Table

_SUMMARY = re.compile(
    r"(?i)points possible|(overall |group )?average"
    r"|(totals?|gesamt|summe|totale|totaal)(:.*| \d.*| students.*)?"
)
# Blackboard's preview user, and Brightspace's demonstration student.
_PREVIEW = re.compile(r"(?i).*_previewuser|#?zz_?(demo|student)\b.*|#?(d2l\.)?demo[._]student\b.*")
# Canvas's test student has a name in the course's language, and a login of 40 hexadecimal digits.
_CANVAS_LOGIN = re.compile(r"[0-9a-f]{40}")
_TEST_NAMES = {
    frozenset(name.split())
    for name in (
        *("test student", "demo student", "teststudent", "testteilnehmer", "test etudiant"),
        *("estudiante de prueba", "studente di prova", "aluno de teste", "aluno teste"),
    )
}


def _is_canvas(table: Table) -> bool:
    headings = {cell.strip() for cell in table.header.cells} if table.header else set()
    return "SIS Login ID" in headings or {"ID", "Section"} <= headings


def is_filler(row: Row, table: Table, columns: Columns) -> bool:
    """A total, a repeated header, or what a platform puts under its header."""
    best_id = row.cell(columns.ids[0])
    if _SUMMARY.fullmatch(row.cell(0)) and not (columns.ids[0] != 0 and best_id):
        return True
    if not any(map(row.cell, columns.ids)):
        # `Points Possible` is indented in any language.
        return not any(map(row.cell, columns.names)) or row.cells[0].startswith("    ")
    return bool(table.header and best_id and best_id == table.header.cell(columns.ids[0]))


def is_test_account(row: Row, table: Table, columns: Columns) -> bool:
    if any(_PREVIEW.fullmatch(row.cell(column)) for column in (*columns.ids, *columns.names)):
        return True
    best_id = row.cell(columns.ids[0])
    if _is_canvas(table) and not best_id and any(_CANVAS_LOGIN.fullmatch(row.cell(c)) for c in columns.ids):
        return True
    if frozenset(word for column in columns.names for word in words_of(row.cell(column))) not in _TEST_NAMES:
        return False
    # Canvas numbers every account under `ID`. A lecturer's own `Test Student` wants a paper.
    numbered_by_canvas = table.header and table.header.cell(columns.ids[0]) == "ID" and _is_canvas(table)
    return bool(not best_id or numbered_by_canvas or "Student, Test" in map(row.cell, columns.names))
