"""The rows of a CSV file, whatever parts its cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator

from solutiongen.reading.report import Mistake
from solutiongen.reading.tables.rows import Row


def delimiters_of(text: str) -> tuple[str, str]:
    """Those that are worth trying, and the text without Excel's `sep=` line."""
    if declared := re.match(r'(?i)"?sep=(.)"?.*', text):
        return declared[1].replace('"', ","), text[declared.end() :]
    return ",;\t|", text


def delimited_rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    """Unless `strict`, as when a delimiter is only being tried, a stray quote is no fault."""
    text = re.sub(rf'" {{1,40}}(?={re.escape(delimiter)}|\n|$)', '"', text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict
    )
    line = 1
    try:
        for cells in reader:
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise Mistake(
                "a quote in this row is not closed at the end of its cell; close or remove it", line
            ) from None
