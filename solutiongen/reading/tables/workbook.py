"""The rows of an .xlsx workbook, as text."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook

from solutiongen.reading import limits
from solutiongen.reading.report import Mistake
from solutiongen.reading.tables.rows import Row, filled_rows, too_long
from solutiongen.reading.text.decoding import tidied

_SAVE = "save it as .xlsx, or as CSV in UTF-8"
_EXACT_DIGITS = 15  # a spreadsheet turns any further digits of a number into zeros


def sheets_of(data: bytes) -> dict[str, list[Row]]:
    """The sheets that are not hidden, by name. A formula gives the value that was saved with it."""
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return {sheet.title: list(filled_rows(_rows(sheet))) for sheet in shown}
    except Mistake:
        raise
    except Exception:  # openpyxl lets through whatever the zip and XML readers raise
        raise Mistake(f"this workbook is damaged; open it in a spreadsheet and {_SAVE}") from None


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
    if not any(re.fullmatch(r"xl/workbook\w*\.xml", part.filename) for part in parts):
        raise Mistake(f"this is a document or a spreadsheet of another kind; {_SAVE}")
    if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
        most = limits.WORKBOOK_BYTES // 10**6
        raise Mistake(f"this workbook unpacks to more than the limit of {most} MB; save its table alone")


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs record a wrong size, which would cut the table short
    room = limits.STUDENTS * limits.COLUMNS
    for line, cells in enumerate(sheet.iter_rows(), 1):
        # Formats alone can carry a sheet far past its last value.
        if (room := room - max(len(cells), 4)) < 0:
            raise too_long()
        texts = ["" if cell.value is None else _text(cell.value, cell.number_format or "") for cell in cells]
        while texts and not texts[-1]:
            texts.pop()
        yield Row(line, texts)


def _text(value: object, number_format: str) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if abs(value) >= 10**_EXACT_DIGITS or value != int(value):
            return f"{value:.{_EXACT_DIGITS}g}"
        # A format such as 0000000 is how a numeric ID keeps its leading zeros.
        return str(int(value)).zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return tidied(str(value).replace("_x000D_", ""))
