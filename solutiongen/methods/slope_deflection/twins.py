"""What symmetry says of the half of the structure that has no equations of its own."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.skeleton import Node, Skeleton
from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import End
from solutiongen.working.expression import NOTHING, Quantity, as_printed, signed


def twin_moments(analysis: Analysis, moments: dict[End, Quantity]) -> dict[End, Quantity]:
    """Of the ends outside the half, as far as `moments` has their twins. One on the axis stays straight."""
    skeleton, mirror = analysis.skeleton, analysis.skeleton.mirror
    twins: dict[End, Quantity] = {}
    for end in (end for member in skeleton.core for end in member.ends if not skeleton.in_half(end)):
        assert mirror
        if (twin := mirror.ends[end]) == end or twin in moments:
            printed = NOTHING if twin == end else as_printed(moments[twin])
            printed = signed(-mirror.parity, printed) if printed.value else printed
            twins[end] = analysis.working.result(end_moment(end), printed)
    return twins


def whole_joint(skeleton: Skeleton, node: Node) -> Node:
    """A joint on the axis balances the ends of both halves."""
    mirror = skeleton.mirror
    if not mirror or mirror.joints[node.joint] != node.joint:
        return node
    ends, arms = (
        tuple(dict.fromkeys((*own, *(mirror.ends[end] for end in own)))) for own in (node.ends, node.arms)
    )
    return replace(node, ends=ends, arms=arms, spring=2 * node.spring, couple=2 * node.couple)
