"""`answers.csv`: a row for each student, and a column for each answer and each number drawn.

`responses.csv` is the same with the answers left empty.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import IO, NamedTuple

from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.spreadsheets import guarded, spreadsheet
from solutiongen.model.units import Units
from solutiongen.reading.report import Mistake
from solutiongen.reading.text.nodes import Scalar
from solutiongen.reading.values.grammar import Names
from solutiongen.reading.values.scope import Scope

_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?")
_GROUPS = (
    "classification",
    "end_moments",
    "reactions",
    "bar_forces",
    "axial_forces",
    "peaks",
    "movements",
    "sections",
    "ordinates",
    "moving_loads",
    "given",
)


class Cell(NamedTuple):
    question: int
    group: str
    heading: str
    text: str


def cells_of(number: int, answers: Iterable[AskedNumber], values: Mapping[str, str]) -> Iterator[Cell]:
    """The exact answers to four figures, in the course's signs."""
    for answer in answers:
        yield Cell(number, answer.group, f"Q{number} {answer.heading}", answer.text)
    for name, value in values.items():
        yield Cell(number, "given", f"Q{number} given {name}", _as_number(value))


def _as_number(typed: str) -> str:
    """5/3 or sqrt(2) as a decimal, to all that a spreadsheet holds. What has a unit or a letter stays."""
    if _NUMBER.fullmatch(typed):
        return typed
    try:
        quantity = Scope(Units(), Names(), {}, {}).evaluate(Scalar(typed, None))
    except Mistake:
        return typed
    if not quantity.bare or quantity.typed:
        return typed
    # Versions of gmpy2 round differently to a float.
    return f"{int(quantity.value.numerator) / int(quantity.value.denominator):.15g}"


class AnswerTable:
    """Rows wait in `spool` until every column is known, since only some variants have a given peak."""

    def __init__(self, spool: IO[str]) -> None:
        self._spool = spool
        self._columns: dict[str, Cell] = {}

    def add(self, student_id: str, name: str, folder: str, cells: list[Cell]) -> None:
        for cell in cells:
            self._columns.setdefault(cell.heading, cell)
        row = [[student_id, name, folder], {cell.heading: cell.text for cell in cells}]
        self._spool.write(json.dumps(row) + "\n")

    def write(self, answers_path: Path, responses_path: Path) -> None:
        """The second has the same students and the same answers' columns, for theirs to be typed into."""
        order = {group: place for place, group in enumerate(_GROUPS)}
        columns = sorted(self._columns.values(), key=lambda c: (c.question, order.get(c.group, len(order))))
        # The box of answers leaves out an end moment that is zero.
        absent = {column.heading: "0" if column.group == "end_moments" else "" for column in columns}
        asked = [column.heading for column in columns if column.group != "given"]
        self._spool.seek(0)
        with spreadsheet(answers_path) as add_answers, spreadsheet(responses_path) as add_responses:
            add_answers(["id", "name", "folder", *absent])
            add_responses(["id", "name", *asked])
            for student, found in map(json.loads, self._spool):
                answers = [
                    text if _NUMBER.fullmatch(text) else guarded(text) for text in (absent | found).values()
                ]
                add_answers([*map(guarded, student), *answers])
                add_responses([*map(guarded, student[:2]), *[""] * len(asked)])
