"""Which columns of a class list hold the IDs and the names."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

# Headings are in lower case without spaces or accents, and the better comes first.
_IDS = """
    studentid studentidnumber studentnumber studentno studentnum studentnr studentcode sid idnumber idno
    sisuserid sisid orgdefinedid universityid matriculationnumber matricnumber matricno matrikelnummer
    matricula registrationnumber registrationno regnumber regno enrolmentnumber enrollmentnumber
    enrolmentno enrollmentno rollnumber rollno candidatenumber candidateno candidateid indexnumber indexno
    id userid identifier sisloginid loginid netid username login emailaddress email number no
""".split()  # noqa: SIM905
_FULL = (
    "name fullname studentname studentfullname nameofstudent names displayname student candidate nombre nom"
)
_FIRST = "firstname firstnames givenname givennames forename forenames first given vorname prenom nombre"
_MIDDLE = "middlename middlenames middle"
_LAST = "lastname surname familyname last family nachname apellido apellidos nom"
_ID_RANKS = {heading: rank for rank, heading in enumerate(_IDS)}


class Columns(NamedTuple):
    ids: tuple[int, ...]  # the best first
    names: tuple[int, ...]  # in the order in which they print
    width: int
    id_heading: str = ""


def find_columns(cells: list[str]) -> Columns | None:
    """None unless the row is a header."""
    headings = [_plain(cell) for cell in cells[:100]]
    ids = sorted((c for c, h in enumerate(headings) if h in _ID_RANKS), key=lambda c: _ID_RANKS[headings[c]])
    if not ids:
        return None

    def column(known: str) -> tuple[int, ...]:
        return next(((headings.index(heading),) for heading in known.split() if heading in headings), ())

    first, last, full = column(_FIRST), column(_LAST), column(_FULL)
    if first and last:
        names = first + column(_MIDDLE) + last
    elif full and column("name") == full and full not in (first, last):
        # Beside `Surname` or `First name`, `Name` is the other half.
        names = first + full + last
    else:
        names = full or first or last
    if not names and any(heading and heading not in _ID_RANKS for heading in headings):
        names = next(((c,) for c, h in enumerate(headings) if "name" in h and h not in _ID_RANKS), ())
        if not names:
            return None
    return Columns(tuple(ids), names, len(cells), " ".join(cells[ids[0]].split()))


def guess_columns(rows: list[list[str]]) -> Columns | None:
    """Without a header, only a column of IDs beside one or two of names is plain enough."""
    if not rows or len(rows[0]) > 3 or any(len(row) != len(rows[0]) for row in rows):
        return None
    columns = list(zip(*rows, strict=True))
    ids = [
        c
        for c, cells in enumerate(columns)
        if all(re.fullmatch(r"\s*[\w/-]{0,40}\d[\w/-]{0,40}\s*", cell) for cell in cells)
    ]
    names = [c for c, cells in enumerate(columns) if not re.search(r"[\d@]", "".join(cells))]
    if len(ids) != 1 or len(names) != len(columns) - 1:
        return None
    return Columns(tuple(ids), tuple(names), len(columns))


def _plain(heading: str) -> str:
    words = re.sub(r"\(.*\)|\[.*\]", "", heading[:60]).strip()
    words = re.sub(r"(?<=\w) ?#$", "no", words)
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", words.casefold()))
