"""`answers.csv`: a row for each student, and a column for each answer and each number drawn."""

from __future__ import annotations

import csv
import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import IO, NamedTuple

from solutiongen.model.units import Units
from solutiongen.reading.report import Mistake
from solutiongen.reading.text.nodes import Scalar
from solutiongen.reading.values.grammar import Names
from solutiongen.reading.values.scope import Scope
from solutiongen.rendering.result import text_of
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.steps import Answer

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


def cells_of(number: int, solution: WorkedSolution, values: Mapping[str, str]) -> Iterator[Cell]:
    """The exact answers to four figures, in the course's signs."""
    problem = solution.problem
    rigidity = None if problem.alphabet else problem.structure.factored_rigidity
    seen: Counter[str] = Counter()
    for group, answers in solution.answers.exactly().groups.items():
        for answer in answers:
            name = f"Q{number} {text_of(answer.name)}"
            seen[name] += 1
            name += f" #{seen[name]}" if seen[name] > 1 else ""
            for heading, text in _columns(
                name, answer, None if group in ("classification", "ordinates") else rigidity
            ):
                yield Cell(number, group, heading, text)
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


def _columns(name: str, answer: Answer, rigidity: str | None) -> Iterator[tuple[str, str]]:
    if answer.worked is None:
        return
    text, unit = text_of((answer.worked,)), answer.unit
    if rigidity and not unit:  # the column stays numeric
        text, unit = text.removesuffix(f"/{rigidity}"), f"1/{rigidity}"
    yield f"{name} ({unit})" if unit else name, text
    if answer.at:
        yield f"{name} at ({text_of(answer.at[1:]).strip()})", text_of(answer.at[:1])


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

    def write(self, path: Path) -> None:
        order = {group: place for place, group in enumerate(_GROUPS)}
        columns = sorted(self._columns.values(), key=lambda c: (c.question, order.get(c.group, len(order))))
        # The box of answers leaves out an end moment that is zero.
        absent = {column.heading: "0" if column.group == "end_moments" else "" for column in columns}
        self._spool.seek(0)
        # Excel takes a file for UTF-8 only if it has a byte-order mark.
        with path.open("w", encoding="utf-8-sig", newline="") as stream:
            writer = csv.writer(stream)
            writer.writerow(["id", "name", "folder", *absent])
            for student, found in map(json.loads, self._spool):
                answers = [
                    text if _NUMBER.fullmatch(text) else _guarded(text) for text in (absent | found).values()
                ]
                writer.writerow([*map(_guarded, student), *answers])


def _guarded(text: str) -> str:
    """A spreadsheet would take these for a formula, and a fraction for a date."""
    return f"'{text}" if re.match(r"\s*[-+=@＝＋－＠]|\d{1,2}/\d{1,4}$", text) else text
