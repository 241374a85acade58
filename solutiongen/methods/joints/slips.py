"""What a marker looks for in the method of joints, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.slips.slip import Slip
from solutiongen.mechanics.slips.trusses import Retraced, truss_checkpoints, truss_slips
from solutiongen.methods.joints import topics
from solutiongen.methods.joints.procedure import ByJoints

checkpoints = truss_checkpoints


def slips(method: ByJoints) -> Iterator[Slip]:
    yield from truss_slips(method)
    yield from Retraced(unloads_joints=True).slip(method, topics.slip_joint_load())
