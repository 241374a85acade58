"""A typed answer as a value in the unit and the signs of the number that it stands for."""

from __future__ import annotations

from typing import NamedTuple

from solutiongen.course.marking.numbers import AskedNumber, unit_scale
from solutiongen.model.values import Value
from solutiongen.reading.report import Mistake
from solutiongen.reading.responses.cells import read_answer, read_verdict
from solutiongen.reading.values.unit_names import ANGLE, FORCE, LENGTH, NONE, Dimension
from solutiongen.solver.solution import WorkedSolution

_MOMENT = Dimension(1, 1)
_DIMENSIONS = {"moment": _MOMENT, "bending": _MOMENT, "rotation": ANGLE, "slope": ANGLE}
_DIMENSIONS |= dict.fromkeys(("force", "shear", "axial"), FORCE) | dict.fromkeys(
    ("movement", "sway", "distance"), LENGTH
)
_OPPOSITES = (
    {"up", "down"},
    {"right", "left"},
    {"clockwise", "anticlockwise"},
    {"tension", "compression"},
    {"sagging", "hogging"},
)


class Given(NamedTuple):
    value: Value
    worded: bool  # its sense was given in words, so it has no sign convention


def given_value(text: str, number: AskedNumber, solution: WorkedSolution) -> Given:
    """Where a comma can be read in two ways, the student has the benefit of the doubt."""
    units = solution.problem.units
    typed = read_verdict(text) if number.name == "stable" else read_answer(text, units)
    readings = list(typed.readings)
    if typed.over and number.unit != f"1/{typed.over}":
        raise Mistake(f"is over {typed.over}, and this answer is {_in(number)}")
    if typed.dimension != NONE:
        if typed.dimension != _dimension(number, solution):
            raise Mistake(f"has a unit that does not suit this answer, which is {_in(number)}")
        readings = [value * unit_scale(solution, number.kind) for value in readings]
    value = min(readings, key=lambda value: abs(abs(value) - abs(number.value)))
    if typed.sense and value and number.value:
        return Given(abs(value) * _sign(typed.sense, number, solution), True)
    return Given(value, False)


def _in(number: AskedNumber) -> str:
    return f"in {number.unit}" if number.unit else "a plain number"


def _dimension(number: AskedNumber, solution: WorkedSolution) -> Dimension | None:
    problem = solution.problem
    if number.unit in ("1/EI", "1/EA"):
        return Dimension(1, (3 if number.unit == "1/EI" else 1) - (_DIMENSIONS[number.kind] == ANGLE))
    by_unit = {problem.units.moment: _MOMENT, problem.units.force: FORCE, problem.units.length: LENGTH}
    return _DIMENSIONS.get(number.kind) or by_unit.get(number.unit)


def _sign(sense: str, number: AskedNumber, solution: WorkedSolution) -> int:
    problem, named = solution.problem, number.answer.named
    true = "" if number.is_place else number.answer.sense
    if any({sense, true} <= pair for pair in _OPPOSITES):
        return 1 if (sense == true) == (number.value > 0) else -1
    if sense in ("sagging", "hogging") and number.kind == "moment" and named and problem.structure.is_beam:
        ends = [named.end] if named.end else problem.structure.ends_at[named.joint]
        if len(ends) == 1:
            return problem.style.clockwise * (1 if (sense == "sagging") == ends[0].is_start else -1)
    raise Mistake(f"has a sense, {sense}, that does not suit this answer")
