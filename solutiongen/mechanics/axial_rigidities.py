"""The lines that find EA from E and an area, wherever the answers depend on it."""

from __future__ import annotations

from solutiongen.mechanics import topics
from solutiongen.mechanics.working import Working
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Member
from solutiongen.model.units import Stated
from solutiongen.working.expression import Letter
from solutiongen.working.printed_values import given
from solutiongen.working.steps import Equation
from solutiongen.working.text import Unit


def record_axial_rigidities(working: Working) -> None:
    problem, structure = working.problem, working.structure
    if not structure.stretching or not (redundants(problem) or problem.asked.any_of("movements", "sections")):
        return
    if (
        structure.modulus
        and structure.area
        and structure.ea == structure.modulus.value * structure.area.value
    ):
        working.add(
            rigidity_line(working, Letter("EA"), structure.modulus, structure.area, working.unit(1, 0))
        )
    elif structure.stated_ea and structure.stated_ea.amount != structure.ea:
        working.add(
            topics.converted_ea(ea=(given(structure.ea, working.digits + 1), Unit(working.unit(1, 0))))
        )
    alike: dict[tuple[Stated, Stated], list[Member]] = {}
    for member in structure.stretching:
        modulus, area = member.modulus or structure.modulus, member.area or structure.area
        own = member.area or member.modulus
        if own and modulus and area and modulus.value * area.value == structure.axial_rigidity(member):
            alike.setdefault((modulus, area), []).append(member)
    for (modulus, area), (first, *others) in alike.items():
        line = rigidity_line(working, Letter("EA", first.name), modulus, area, working.unit(1, 0))
        line.remark = topics.same_rigidity(members=[member.name for member in others]) if others else None
        working.add(line)


def rigidity_line(working: Working, name: Letter, modulus: Stated, section: Stated, unit: str) -> Equation:
    """E times an area, or times a second moment of area."""
    value = modulus.value * section.value
    product = given(modulus.value) * given(section.value)
    stated = None
    if product.value != value:
        # In feet a modulus or an inertia has no short form, so they are multiplied as written.
        divisor = modulus.amount * section.amount / value
        product = given(modulus.amount) * given(section.amount) / given(divisor, working.digits + 4)
        stated = modulus.unit, section.unit
    lead = None if working.unitless else topics.in_units(units=working.problem.units, stated=stated)
    return Equation(name, product, working.datum(product.value), unit, lead, formula=False)
