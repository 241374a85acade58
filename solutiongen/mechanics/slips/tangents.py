"""Slips in finding a beam's slopes and deflections that come to measuring them from the wrong line."""

from __future__ import annotations

from solutiongen.exact.stiffness import ExactSolution
from solutiongen.mechanics.slips.slip import Outcome
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import End
from solutiongen.model.values import Value


def from_tangent(exact: ExactSolution, origin: End) -> Outcome | None:
    """As if the beam were level and unmoved at that end. None beyond a hinge, where it has no one tangent."""
    structure = exact.problem.structure
    if not structure.is_beam or any(end.hinged for end in structure.ends):
        return None
    span = exact.spans[origin.member]
    slope, drop = (f.first if origin.is_start else f.last for f in (span.slope, span.deflection))
    named: dict[str, Value] = {}
    curves = {}
    for member, span in exact.spans.items():
        tangent = Polynomial([drop + slope * (member.start.x - origin.joint.x), slope])
        curve = curves[member.name] = span.deflection.map((-tangent).__add__)
        for end, sag in zip(member.ends, (curve.first, curve.last), strict=True):
            joint = end.joint.name
            named |= {f"v_{joint}": -sag, f"theta_{joint}": exact.rotations[joint] - slope}
    return Outcome(named, deflections=curves)
