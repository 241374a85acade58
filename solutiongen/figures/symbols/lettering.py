"""The text of the labels that come straight from the problem's data."""

from __future__ import annotations

from functools import lru_cache

from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member, Structure
from solutiongen.model.units import Units
from solutiongen.model.values import Rational, Value, lettered
from solutiongen.working.expression import Letter
from solutiongen.working.printed_values import given, times
from solutiongen.working.text import Text, Unit

EI, EA = Letter("EI"), Letter("EA")
_FIGURES = 4  # for a value with no short form, such as a sloping length


def amount(value: Value, unit: str) -> Text:
    return _in_figures(value, unit) if type(value) is Rational else _amount(value, unit)


@lru_cache(maxsize=512)
def _in_figures(value: Value, unit: str) -> Text:
    """Lengths and loads recur on figure after figure."""
    return _amount(value, unit)


def _amount(value: Value, unit: str) -> Text:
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
    if own and (shape := own.rectangle) and not member.modulus:
        return given(shape.breadth, _FIGURES), " × ", *amount(shape.depth, shape.unit)
    if own and own != shared and (not member.modulus or member.modulus == structure.modulus):
        return Letter("I"), " = ", *amount(own.amount, own.unit)
    return (times(given(member.ratio, _FIGURES), EI),)


def axial_stiffness(member: Member, problem: Problem) -> Text:
    """As it was given: an area, a rigidity, or a multiple of EA."""
    structure = problem.structure
    assert member.axial_ratio is not None
    by_areas = any(other.area for other in structure.stretching)
    area = member.area or (structure.area if member.axial_ratio == 1 or member.modulus else None)
    if by_areas and area:
        text = (*(() if member.is_bar else (Letter("A"), " = ")), *amount(area.amount, area.unit))
        if (own := member.modulus) and own != structure.modulus:
            text += (", ", Letter("E"), " = ", *amount(own.amount, own.unit))
        return text
    if structure.ea_kind == "valued" and not (structure.area or structure.stated_ea):
        return EA, " = ", *amount(structure.axial_rigidity(member), problem.units.force)
    return (times(given(member.axial_ratio, _FIGURES), EA),)


def spring_stiffness(value: Value, rotational: bool, problem: Problem) -> Text:
    name = Letter("k", "r" if rotational else "")
    if rigidity := problem.structure.factored_rigidity:
        return name, " = ", times(given(value, _FIGURES), Letter(rigidity))
    unit = f"{problem.units.moment}/rad" if rotational else problem.units.intensity
    text = amount(value, unit)
    return text if isinstance(text[0], Letter) else (name, " = ", *text)
