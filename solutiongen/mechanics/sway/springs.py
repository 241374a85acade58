"""How far each spring is pressed, and what it pushes back with."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.sway.movements import times_ei
from solutiongen.mechanics.sway.settlements import base_letter
from solutiongen.mechanics.sway.shapes import Imposed, Sway, movement_letter
from solutiongen.mechanics.worked import Worked
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import Settlement
from solutiongen.model.values import Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    as_printed,
    total,
)


def spring_forces(analysis: Analysis, sway: Sway, drops: Mapping[Freedom, Expr]) -> list[Expr]:
    """What the springs push back with, in the sway's direction; `drops` are from `spring_drops`."""
    terms = []
    for freedom, move in sway.moves.items():
        spring = analysis.structure.support(freedom.joint).spring_along(freedom.axis)
        if spring and freedom in drops:
            terms.append(as_printed(move) * analysis.working.spring_over_ei(spring) * drops[freedom])
    return terms


def spring_drops(analysis: Analysis, imposed: Imposed, sways: list[tuple[Sway, Expr]]) -> dict[Freedom, Expr]:
    """EI times how far each sprung joint moves, downward or to the right, past the base of its spring."""
    drops = {}
    for freedom in springs(analysis):
        base = analysis.working.ei * imposed.bases[freedom] if freedom in imposed.bases else NOTHING
        if (drop := total([times_ei(analysis, imposed, sways, freedom), -base])) is not NOTHING:
            drops[freedom] = drop
    return drops


def springs(analysis: Analysis) -> dict[Freedom, Value]:
    """The stiffness of each spring that resists a movement."""
    supports = analysis.structure.supports.items()
    return {Freedom(name, axis): k for name, s in supports for axis in "yx" if (k := s.spring_along(axis))}


def spring_push(analysis: Analysis, freedom: Freedom) -> Expr:
    """The name of a spring's force, upward or to the left."""
    moved: Expr = movement_letter(analysis.working, freedom)
    settlements = analysis.problem.loads_of(Settlement)
    if any(load.joint == freedom.joint and getattr(load.direction, freedom.axis) for load in settlements):
        moved -= base_letter(analysis.working, freedom)
    return Letter("k") * moved


def spring_pushes(analysis: Analysis, worked: Worked) -> dict[Freedom, Expr]:
    """Each spring's stiffness times its movement, down or to the right, where the sways are known."""
    if not worked.imposed or (worked.sways is None and analysis.skeleton.motion.modes):
        return {}
    drops = spring_drops(analysis, worked.imposed, list(worked.sways or ()))
    return {
        freedom: analysis.working.spring_over_ei(stiffness) * drops.get(freedom, NOTHING)
        for freedom, stiffness in springs(analysis).items()
        if freedom.axis in analysis.problem.force_axes
    }
