import zipfile

import openpyxl
import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading import limits
from solutiongen.reading.rosters.class_list import Student, read_roster
from solutiongen.reading.tables.table import read_table


def table_of(path):
    return read_table(path, lambda cells: "id" in cells)


@pytest.fixture
def workbook(tmp_path):
    def save(change=lambda book: None, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        change(book)
        book.save(tmp_path / "class.xlsx")
        return tmp_path / "class.xlsx"

    return save


def test_a_csv_file_and_a_workbook_give_the_same_rows_and_lines(workbook, tmp_path):
    (tmp_path / "a.csv").write_text("Marks, autumn\n\nid;M\n7;-1.25\n;\n8;0.3\n")
    book = workbook(A=[["Marks, autumn"], [], ["id", "M"], [7, -1.25], [], [8.0, 0.1 + 0.2]])
    for table in map(table_of, (tmp_path / "a.csv", book)):
        assert (table.header, table.rows) == ((3, ["id", "M"]), [(4, ["7", "-1.25"]), (6, ["8", "0.3"])])


def test_an_id_keeps_the_zeros_that_its_format_shows(workbook):
    def pad(book):
        book["A"]["A2"].number_format = "00000"

    path = workbook(pad, A=[["ID", "Name"], [42, "Ann\xa0Lee", "a note"]])
    assert read_roster(path).students == (Student("00042", "Ann Lee"),)


def test_the_sheet_with_the_list_is_found_and_another_is_mentioned(workbook):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    lists = {name: [["ID", "Name"], [name, "Ann"]] for name in ("Old", "A", "B")}
    roster = read_roster(workbook(hide, Cover=[["Structures"]], **lists))
    assert roster.students == (Student("A", "Ann"),)
    assert roster.source.endswith("on the sheet `A`")
    assert ["not `B`;" in notice.message for notice in roster.notices] == [True]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([], "empty"),
        ([["ID"], [12345678901234567]], ":2: .*reformatted"),
        ([["ID", "Name"], ["=1+1", "Ann"]], ":2: .*no ID"),
        ([["ID"], ["1"] * 2001], ":2: .*2000 columns"),
        ([["ID"], *([n] for n in range(5001))], ":5002: .*5000 students"),
    ],
    ids=["empty", "digits lost", "formula never worked out", "too wide", "too many"],
)
def test_workbooks_that_are_refused(workbook, rows, words):
    with pytest.raises(InputError, match=words):
        read_roster(workbook(A=rows))


def test_archives_that_are_refused(workbook, monkeypatch):
    path = workbook(A=[["id"], [1]])
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks"):
        table_of(path)
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(InputError, match="damaged"):
        table_of(path)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", "")
    with pytest.raises(InputError, match="another kind"):
        table_of(path)
