"""What the bars, and the members that stretch, add to the stiffness equations.

The unknown of each is its tension at the far end over its length. So equilibrium has no square root
in it, and a determinate truss is settled by equilibrium before its stiffnesses come in.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from solutiongen.exact.spans import SimpleSpan
from solutiongen.model.kinematics import Freedom
from solutiongen.model.linear import subtract_multiple
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import Value

GIVEN = None  # the key of a row's constant term
Row = dict[Any, Value]


def lengthening(member: Member, movements: Mapping[Freedom, Row]) -> Row:
    """How far its ends move apart, times its length."""
    row: Row = {}
    for end, sign in zip(member.ends, (1, -1), strict=True):
        for axis, run in (("x", member.dx), ("y", member.dy)):
            if run:
                subtract_multiple(row, sign * run, movements[Freedom(end.joint.name, axis)])
    return row


def compatibility(problem: Problem, member: Member, apart: Row, span: SimpleSpan | None) -> Row:
    """Its ends move apart by what its tension, its misfit and its warming lengthen it."""
    rigidity = problem.structure.axial_rigidity(member)
    extension = problem.free_extension(member)
    if span:
        extension += span.tension.integrated().last / rigidity
    row = dict(apart)
    subtract_multiple(
        row, member.length, {GIVEN: extension, member: (member.dx**2 + member.dy**2) / rigidity}
    )
    return row
