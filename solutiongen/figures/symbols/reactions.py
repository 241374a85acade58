"""The labelled arrows that stand in for supports on a free body."""

from __future__ import annotations

from collections.abc import Iterable

from solutiongen.figures.drafting.canvas import Canvas
from solutiongen.figures.drafting.plane import UP, unit
from solutiongen.figures.symbols.arrows import JointArrows, spots_round
from solutiongen.working.illustrations import CoupleArrow, ForceArrow


def draw_reactions(
    canvas: Canvas,
    arrows: JointArrows,
    forces: Iterable[ForceArrow],
    couples: Iterable[CoupleArrow] = (),
    length: float = 19.0,
    in_a_row: bool = False,
) -> None:
    """`in_a_row` keeps the labels of a level member close to its line."""
    layout = arrows.layout
    here = set(layout.own_joints)
    for couple in (couple for couple in couples if couple.joint in here):
        spots = arrows.couple(couple.joint, couple.clockwise)
        if in_a_row:
            outward = arrows.outward(couple.joint)
            spots.insert(0, (layout.joints[couple.joint] + 4 * outward + 9.5j, unit(UP + outward)))
        elif not layout.is_level:
            # Straight ahead is where a force will stand.
            spots.sort(key=lambda spot: -round((spot[1] / arrows.outward(couple.joint)).real, 1))
            spots.insert(0, spots.pop(1))
            if len(layout.bars) == 1:
                spots.sort(key=lambda spot: abs(spot[1].imag) > 0.6)
        canvas.label(couple.label, spots)
    for force in (force for force in forces if force.joint in here):
        far, outward = arrows.force(
            force.joint, complex(*force.direction), length, reaction=True, pulls=force.pulls
        )
        spots = spots_round(far, outward, arrows.outward(force.joint))
        if abs(outward.imag) < 0.1 and not in_a_row:
            spots.insert(0, (far - 12 * outward + 1j, unit(UP + outward)))
        canvas.label(force.label, spots[3:4] + spots if in_a_row else spots)
