"""How far the supports move, and what a sloping surface asks of the joint that rolls on it."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces.slanted import sloping_rollers
from solutiongen.mechanics.sway import topics
from solutiongen.mechanics.sway.shapes import Moves, movement_letter, page_sign
from solutiongen.mechanics.working import Working
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import Settlement
from solutiongen.model.values import ONE, Value
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition
from solutiongen.working.expression import Expr, Letter, sign_of, signed, total
from solutiongen.working.printed_values import given


def small_length(analysis: Analysis, size: Value) -> Expr:
    """A small length in millimetres or inches, with its conversion."""
    scale = ONE if analysis.working.unitless else analysis.problem.units.small_per_length
    return signed(sign_of(size), given(abs(size) * scale) / given(scale))


def work_settlements(analysis: Analysis) -> tuple[Moves, Moves, dict[str, Expr]]:
    """The movements of joints that are held rigidly, of the bases of springs, and of sloping surfaces."""
    working, unit = analysis.working, analysis.working.unit(0, 1)
    rollers = sloping_rollers(analysis)
    joints: Moves = {}
    bases: Moves = {}
    surfaces: dict[str, Expr] = {}
    for joint in (joint.name for joint in analysis.skeleton.joints):
        settlements = [load for load in analysis.problem.loads_of(Settlement) if load.joint == joint]
        parts = {
            axis: [
                small_length(analysis, load.size) * share
                for load in settlements
                if (share := analysis.loading.component(load.direction, axis)).value
            ]
            for axis in "xy"
        }
        if joint in rollers:
            if terms := [-rollers[joint].part(axis, part) for axis in "xy" for part in parts[axis]]:
                lead = topics.surface_settles(joint=joint)
                surfaces[joint] = working.line(
                    Letter("s", joint), total(terms), unit=unit, lead=lead, formula=False
                )
            continue
        for freedom in (Freedom(joint, axis) for axis in "xy" if parts[axis]):
            size = total(signed(page_sign(freedom), part) for part in parts[freedom.axis])
            letter, lead, found = movement_letter(working, freedom), topics.settles(joint=joint), joints
            if analysis.structure.support(joint).spring_along(freedom.axis):
                letter, lead, found = base_letter(working, freedom), topics.base_settles(joint=joint), bases
            found[freedom] = working.line(letter, size, unit=unit, lead=lead, formula=False)
    return joints, bases, surfaces


def base_letter(working: Working, freedom: Freedom) -> Letter:
    return Letter(movement_letter(working, freedom).name, freedom.joint, "0")


def rolling_conditions(
    analysis: Analysis, known: Moves, unknowns: Mapping[Freedom, Unknown], surfaces: Mapping[str, Expr]
) -> list[Condition]:
    """A joint on a sloping roller moves into its surface only as far as that gives way."""
    conditions = []
    for joint, normal in sloping_rollers(analysis).items():
        condition = Condition(
            topics.keeps_to_surface(joint=joint), [-surfaces[joint]] if joint in surfaces else []
        )
        for freedom in (Freedom(joint, axis) for axis in "xy"):
            sign = -page_sign(freedom)
            share = signed(sign, normal.printed[freedom.axis])
            if freedom in known:
                condition.known.append(known[freedom] * share)
            elif freedom in unknowns:
                condition.add(unknowns[freedom], sign * normal.exact[freedom.axis], share)
        conditions.append(condition)
    return conditions
