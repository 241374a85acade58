"""The exact solution's values, set out as the working sets out its own."""

from __future__ import annotations

from solutiongen.mechanics.working import EI, Working
from solutiongen.model.structure import Member
from solutiongen.model.values import Value, lettered, settle
from solutiongen.working.expression import NOTHING, Expr
from solutiongen.working.printed_values import decimal, over
from solutiongen.working.rounding import fraction, is_simple, significant


def exact_value(working: Working, value: Value, figures: int) -> Expr:
    value = settle(value)
    if working.letters and not lettered(value) and is_simple(value, 10**4):
        return fraction(value)
    return decimal(value, figures) if value else NOTHING


def exact_displacement(working: Working, value: Value, figures: int, angle: bool = False) -> tuple[Expr, str]:
    """As the page shows movements: over EI, in radians, or in millimetres or inches."""
    units = working.problem.units
    if working.structure.ei_kind == "factored":
        return over(exact_value(working, value, figures), EI), ""
    if angle or working.letters:
        return exact_value(
            working, value, figures
        ), "" if working.unitless else "rad" if angle else units.length
    return significant(settle(value * units.small_per_length), figures) if value else NOTHING, units.small


def exact_at_section(working: Working, member: Member, x: Value) -> dict[str, Value]:
    span = working.exact.spans[member]
    functions = {
        "shear": span.shear,
        "moment": span.moment,
        "slope": span.slope,
        "deflection": span.deflection,
    }
    return {name: settle(function.after(x)) for name, function in functions.items()}
