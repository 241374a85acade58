"""The text of the labels that come straight from the problem's data."""

from __future__ import annotations

from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member, Structure
from solutiongen.model.units import Units
from solutiongen.model.values import Value, lettered
from solutiongen.working.expression import Letter
from solutiongen.working.printed_values import given, times
from solutiongen.working.text import Text, Unit

EI = Letter("EI")
_FIGURES = 4  # for a value with no short form, such as a sloping length


def amount(value: Value, unit: str) -> Text:
    printed = given(value, _FIGURES)
    return (printed,) if lettered(value) or not unit else (printed, Unit(unit))


def magnitude(value: Value, unit: str) -> Text:
    """For a label whose arrow shows the sign."""
    return amount(-value if float(value) < 0 else value, unit)


def small_length(value: Value, units: Units) -> Text:
    size = -value if float(value) < 0 else value
    return amount(size if lettered(size) else size * units.small_per_length, units.small)


def degrees(value: Value) -> Text:
    return given(value, _FIGURES), "°"


def stiffness(member: Member, structure: Structure) -> Text:
    own, shared = member.inertia, structure.inertia
    if own and own != shared and (not member.modulus or member.modulus == structure.modulus):
        return Letter("I"), " = ", *amount(own.amount, own.unit)
    return (times(given(member.ratio, _FIGURES), EI),)


def spring_stiffness(value: Value, rotational: bool, problem: Problem) -> Text:
    name = Letter("k", "r" if rotational else "")
    if problem.structure.ei_kind == "factored":
        return name, " = ", times(given(value, _FIGURES), EI)
    unit = f"{problem.units.moment}/rad" if rotational else problem.units.intensity
    text = amount(value, unit)
    return text if isinstance(text[0], Letter) else (name, " = ", *text)
