"""The free bodies that stand beside the equations of equilibrium."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.skeleton import Node
from solutiongen.mechanics.sway.equilibrium import sliding_free_body
from solutiongen.mechanics.sway.shapes import Sway
from solutiongen.mechanics.working import end_moment
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import CoupleArrow, Cut, FreeBody, JointFreeBody


def turning_joint(analysis: Analysis, node: Node) -> JointFreeBody:
    """The end moments act on the joint against their positive sense on the members."""
    clockwise = analysis.working.clockwise < 0
    cuts = tuple(
        Cut(node.joint, end.far.joint.name, moment=(end_moment(end),), clockwise=clockwise)
        for end in (*node.ends, *node.arms)
    )
    twist = Letter("k", "r") * Letter("theta", node.joint)
    couples = (CoupleArrow(node.joint, clockwise, (twist,)),) if node.spring else ()
    return JointFreeBody(analysis.problem, node.joint, cuts, couples=couples, loads="couples")


def storey(analysis: Analysis, sway: Sway) -> FreeBody:
    """The part that slides, with no prop to hold it."""
    prop = Letter("R")
    body = sliding_free_body(analysis, sway, prop)
    return replace(body, forces=tuple(force for force in body.forces if force.label != (prop,)))
