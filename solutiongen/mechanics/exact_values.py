"""The exact solution's values, set out as the working sets out its own."""

from __future__ import annotations

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.working import Working
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value, difference, lettered, settle
from solutiongen.working.expression import NOTHING, Expr, Letter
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
    if rigidity := working.structure.factored_rigidity:
        return over(exact_value(working, value, figures), Letter(rigidity)), ""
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


def exact_tension(exact: ExactSolution, end: End) -> Value | None:
    """None where it depends on how much the members stretch."""
    last = exact.forces.tensions[end.member]
    if last is None or end.member.is_bar or not end.is_start:
        return last
    return difference(last, -exact.spans[end.member].simple.load_along)


def exact_answer(exact: ExactSolution, named: Named) -> Value | None:
    """In the fixed signs of the exact solution: right, up, clockwise and tension."""
    if named.end:
        return exact_tension(exact, named.end) if named.letter == "N" else exact.end_moments[named.end]
    if named.kind == "reactions":
        return exact.forces.reactions[named.joint, named.component]
    if named.letter == "theta":
        return exact.rotations[named.joint]
    return exact.movements.get(Freedom(named.joint, named.component), ZERO)
