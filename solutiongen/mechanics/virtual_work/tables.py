"""The tables of a movement: bar by bar, and stretch by stretch. Each gives its total, times EA or EI."""

from __future__ import annotations

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.products import Products
from solutiongen.mechanics.virtual_work.stretches import Stretch
from solutiongen.mechanics.virtual_work.system import ForceSystem, result_of
from solutiongen.mechanics.working import EI, Working
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, lettered
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Integral,
    Letter,
    Limits,
    as_polynomial,
    kept_whole,
    total,
)
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import or_fraction, over, power_terms, times
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Equation, Note
from solutiongen.working.text import Text

EA = Letter("EA")
_MOST_IDLE_ROWS = 4
Cell = Text | Equation | Note


def stretch_cells(working: Working, stretch: Stretch) -> list[Cell]:
    """The member, the origin, the limits and the EI."""
    limits = working.datum(stretch.start), " to ", working.datum(stretch.stop)
    member = stretch.member
    return [(member.name,), (stretch.origin.joint.name,), limits, (times(working.datum(member.ratio), EI),)]


def bar_cells(products: Products, member: Member) -> list[Cell]:
    """The bar, its length and its EA."""
    ratio = member.axial_ratio
    rigidity = ("–",) if ratio is None else (times(products.working.datum(ratio), EA),)
    return [(member.name,), (products.length(member),), rigidity]


def bending_table(products: Products, real: ForceSystem, unit: ForceSystem) -> Expr | None:
    working, rows = products.working, products.bent(real, unit)
    if not any(row.real.value for row in rows):
        return None
    integrals = [products.integral(row.stretch, row.real, row.unit) for row in rows]
    alike: dict[str, list[int]] = {}
    for place in (place for place, row in enumerate(rows) if row.real.value):
        alike.setdefault(plain_text(integrals[place]), []).append(place)
    lines, areas = [], [ZERO] * len(rows)
    for places in alike.values():
        lines.append(_integrated(working, integrals[places[0]]))
        lines[-1].lead = topics.over_members(
            members=list(dict.fromkeys(rows[n].stretch.member.name for n in places))
        )
        for n in places:
            areas[n] = lines[-1].result.value / working.datum(rows[n].stretch.member.ratio).value
    *cells, whole = products.column(areas)
    table = topics.bending_work_columns(length=working.unit(0, 1), moment=working.unit(1, 1))
    table.numeric = {6}
    for row, cell in zip(rows, cells, strict=True):
        table.rows.append([*stretch_cells(working, row.stretch), (row.real,), (row.unit,), (over(cell, EI),)])
    if len(rows) > 1:
        table.rules.add(len(rows))
        table.rows.append([topics.work_total(), *[()] * 5, (over(whole, EI),)])
    bent = {row.stretch.member for row in rows}
    idle = [member.name for member in products.structure.members if member not in bent]
    working.steps += [table, topics.integrals(idle=idle), *lines]
    return whole


def _integrated(working: Working, integral: Integral) -> Equation:
    """The primitive has as many figures as it takes to give the integral's own result."""
    primitive = as_polynomial(integral.integrand.value).integral_from(ZERO)
    result = result_of(working, integral.value)
    for figures in range(working.digits + 1, working.digits + 14):
        limits = Limits(_in_powers(working, primitive, figures), integral.start, integral.stop)
        if result_of(working, limits.value).value == result.value:
            break
    return Equation(integral, limits, result, formula=False)


def _in_powers(working: Working, polynomial: Polynomial, figures: int) -> Expr:
    def coefficient(value: Value) -> Expr:
        if lettered(value):
            return result_of(working, value, figures - working.digits)
        return or_fraction(significant(value, figures), value, 360)

    return total(power_terms(map(coefficient, polynomial.coefficients)))


def bar_table(products: Products, real: ForceSystem, unit: ForceSystem) -> tuple[Expr | None, Expr | None]:
    """The sums of nNL/EA and of ne, where there are any. A truss lists its idle bars if they are few."""
    working, members = products.working, products.systems.lengthening
    idle = [member for member in members if not unit.acts(tension(member))]
    idle = [] if products.structure.is_truss and len(idle) <= _MOST_IDLE_ROWS else idle
    members = [member for member in members if member not in idle]
    opening = [bar_cells(products, member) for member in members]
    stretches = [products.stretch_term(real, unit, member).value for member in members]
    extensions = [products.extension(member) for member in members]
    elastic, warmed = any(stretches), any(extension.value for extension in extensions)
    if not (elastic or warmed):
        return None, None
    forces = [products.tension(unit, member) for member in members]
    columns: list[list[Expr]] = []
    sums: list[Expr | None] = [None, None]
    if elastic:
        products.state_ea()
        *cells, sums[0] = products.column(stretches)
        tensions = [NOTHING if m.axial_ratio is None else products.tension(real, m) for m in members]
        columns += [tensions, forces, [over(cell, EA) for cell in cells]]
    if warmed:
        *cells, sums[1] = products.column(
            [(kept_whole(n) * e).value for n, e in zip(forces, extensions, strict=True)]
        )
        columns += [*([] if elastic else [forces]), extensions, cells]
    table = topics.bar_work_columns(
        bars=all(member.is_bar for member in members),
        elastic=elastic,
        warmed=warmed,
        length=working.unit(0, 1),
        force=working.unit(1, 0),
    )
    table.numeric = set(range(3, 3 + len(columns)))
    for cells_before, *entries in zip(opening, *columns, strict=True):
        table.rows.append([*cells_before, *((entry,) for entry in entries)])
    if len(members) > 1:
        last: list[Cell] = [topics.work_total(), (), (), ()]
        last += [(), (over(sums[0], EA),)] if sums[0] is not None else []
        last += [(), (sums[1],)] if sums[1] is not None else []
        table.rules.add(len(members))
        table.rows.append(last)
    working.steps += [table, *([topics.unstrained(members=[m.name for m in idle])] if idle else [])]
    return sums[0], sums[1]
