"""How far a working has ended from the exact solution."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.exact.stiffness import largest
from solutiongen.mechanics.exact_values import exact_at_section
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Scales, Working
from solutiongen.model.values import ZERO, Rational, Value, sample

TOLERANCE = Rational(2, 1000)
# Peaks and deflections come at the end of a longer chain of rounded numbers.
LATER_TOLERANCE = Rational(5, 1000)
_FAR_OFF = Rational(10**6)

Pair = tuple[Value, Value]  # worked and exact


@dataclass(frozen=True)
class Agreement:
    error: Value  # of the end moments and reactions
    holds: bool


def agreement(working: Working, worked: Worked, scales: Scales, strict: bool) -> Agreement:
    """Of all that has been worked so far."""
    error = moment_error(working, worked, scales)
    if worked.reactions:
        error = max(error, reaction_error(working, worked, scales, strict))
    later = max(sway_error(working, worked), later_error(working, worked, scales))
    return Agreement(error, error <= TOLERANCE and later <= LATER_TOLERANCE and not worked.rough)


def _error(pairs: list[Pair], scale: Value) -> Value:
    gap = max((abs(sample(found) - sample(exact)) for found, exact in pairs), default=ZERO)
    return gap / scale if scale else _FAR_OFF * bool(gap)


def moment_error(working: Working, worked: Worked, scales: Scales) -> Value:
    """As a share of the largest end moment."""
    exact = working.exact.end_moments
    return _error(
        [(m.value * working.clockwise, exact[end]) for end, m in worked.end_moments.items()], scales.moment
    )


def reaction_error(working: Working, worked: Worked, scales: Scales, strict: bool) -> Value:
    """As a share of the largest reaction or, if not `strict`, of the largest shear where that is larger."""
    moments, forces = [], []
    for key, exact in working.exact.forces.reactions.items():
        if exact is not None and key[1] == "moment":
            moments.append((worked.reactions[key].value * working.clockwise, exact))
        elif exact is not None:
            forces.append((worked.reactions[key].value, exact))
    scale = working.exact.largest_reaction if strict else max(working.exact.largest_reaction, scales.force)
    tensions = [
        (tension.value, exact)
        for end, tension in worked.tensions.items()
        if not end.is_start and (exact := working.exact.forces.tensions[end.member]) is not None
    ]
    axial = _error(tensions, max(scales.force, largest([exact for _, exact in tensions])))
    return max(_error(moments, scales.moment), _error(forces, scale), axial * TOLERANCE / LATER_TOLERANCE)


def sway_error(working: Working, worked: Worked) -> Value:
    exact = working.exact
    pairs = [
        (size.plain.value * page_sign(p), exact.movements.get(p, ZERO))
        for p, size in worked.movements.items()
    ]
    return _error(pairs, exact.largest_movement) if pairs else ZERO


def later_error(working: Working, worked: Worked, scales: Scales) -> Value:
    """The worst among the bending moments along the members, the slopes and the deflections."""
    exact = working.exact
    moments = []
    for member, found in worked.moments.items():
        if both := exact.moment_extremes[member]:
            heights = [sample(moment.value) * working.sagging for moment, _ in found]
            moments += [(max(heights), both[0].value), (min(heights), both[1].value)]
    error = _error(moments, max(scales.moment, exact.largest_bending_moment))
    if worked.sections:
        shears, slopes, deflections = [], [], []
        for section, here in zip(working.problem.sections, worked.sections, strict=True):
            values = exact_at_section(working, section.member, section.at)
            shears.append((here.shear.value, values["shear"]))
            moments.append((here.moment.value * working.sagging, values["moment"]))
            slopes.append((here.slope.plain.value, values["slope"]))
            deflections.append((here.deflection.plain.value, values["deflection"]))
        if worked.largest_deflection and exact.largest_deflection:
            deflections.append((worked.largest_deflection[2].plain.value, exact.largest_deflection[1].value))
        error = max(
            _error(moments, max(scales.moment, exact.largest_bending_moment)),
            _error(shears, scales.force),
            _error(slopes, exact.largest_slope),
            _error(deflections, exact.largest_movement),
            sway_error(working, worked),
        )
    return error
