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
            point, way = spots.pop(1)
            spots[:0] = [(point, way), (point + 3 * way, way)]  # the second clears the arrow's head
            if len(layout.bars) == 1:
                spots.sort(key=lambda spot: abs(spot[1].imag) > 0.6)
        canvas.label(couple.label, spots)
    for force in (force for force in forces if force.joint in here):
        far, outward = arrows.force(
            force.joint, complex(*force.direction), length, reaction=True, pulls=force.pulls
        )
        spots = spots_round(far, outward, arrows.outward(force.joint))
        alone = len(layout.bars) == 1
        if in_a_row:
            # Level with the tail, where it is farthest from the end moment's arc.
            spots.insert(0, (far + 1.3 * spots[3][1], spots[3][1]) if abs(outward.imag) > 0.9 else spots[3])
        elif abs(outward.imag) < 0.1 and alone and layout.spokes[force.joint]:
            inward = layout.spokes[force.joint][0]
            spots.insert(1, (far - 9 * outward + inward, inward))
        elif abs(outward.imag) < 0.1:
            spots.insert(0, (far - 12 * outward + 1j, unit(UP + outward)))
        # On one member, a couple has more places for its label than a force has.
        canvas.label(force.label, spots, rank=0 if alone and not in_a_row else 1)
