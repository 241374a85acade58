"""CSV files that a spreadsheet opens as they were meant."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def spreadsheet(path: Path) -> Iterator[Callable[[Iterable[str]], object]]:
    """Gives what adds a row."""
    # Excel takes a file for UTF-8 only if it has a byte-order mark.
    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        yield csv.writer(stream).writerow


def guarded(text: str) -> str:
    """A spreadsheet would take these for a formula, and a fraction for a date."""
    return f"'{text}" if re.match(r"\s*[-+=@＝＋－＠]|\d{1,2}/\d{1,4}$", text) else text
