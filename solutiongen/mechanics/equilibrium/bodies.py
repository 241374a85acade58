"""What lies on a free body, once the bars and some member ends are cut."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable

from solutiongen.model.graphs import clusters
from solutiongen.model.structure import End, JointOrMember, Member, Structure

Body = list[JointOrMember]


def neighbours(structure: Structure, cuts: Collection[End]) -> Callable[[JointOrMember], Body]:
    """A member's joints, or a joint's members, but for those parted from it at `cuts`."""

    def beside(part: JointOrMember) -> Body:
        if isinstance(part, Member):
            return [end.joint.name for end in part.ends if end not in cuts]
        return [end.member for end in structure.ends_at[part] if end not in cuts]

    return beside


def bodies(structure: Structure, firsts: Iterable[JointOrMember], cuts: Collection[End] = ()) -> list[Body]:
    """Those that hold any of `firsts`, each in the structure's own order."""
    found = map(set, clusters(firsts, neighbours(structure, cuts)))
    return [[part for part in structure.members_and_joints if part in body] for body in found]


def body_with(structure: Structure, first: JointOrMember, cuts: Collection[End]) -> Body:
    return bodies(structure, [first], cuts)[0]
