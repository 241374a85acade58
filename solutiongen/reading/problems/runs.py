"""The straight line of members that a load or a section is placed on, and distances along it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from solutiongen.model.structure import Joint, Member, joined
from solutiongen.model.values import ZERO, Value, difference, sample
from solutiongen.reading.problems.naming import joints_in
from solutiongen.reading.problems.structures import Parts
from solutiongen.reading.report import Mistake
from solutiongen.reading.text.nodes import Node, Scalar, scalar
from solutiongen.reading.values.scope import Scope


class Leg(NamedTuple):
    member: Member
    backward: bool  # whether the run goes from the member's end to its start
    offset: Value  # where the run enters it

    @property
    def joints(self) -> tuple[Joint, Joint]:
        member = self.member
        return (member.end, member.start) if self.backward else (member.start, member.end)

    def from_start(self, distance: Value) -> Value:
        """A distance along the run, as one from the member's own start."""
        own = difference(distance, self.offset)
        rest = difference(self.member.length, own)
        if not rest:
            return ZERO if self.backward else self.member.length
        return rest if self.backward else own


class Run:
    def __init__(self, members: list[tuple[Member, bool]], is_whole_beam: bool = False) -> None:
        self.is_whole_beam = is_whole_beam  # no member was named
        self.legs: list[Leg] = []
        offset = ZERO
        for member, backward in members:
            self.legs.append(Leg(member, backward, offset))
            offset += member.length
        self.joints = [self.legs[0].joints[0], *(leg.joints[1] for leg in self.legs)]
        self.line = Member(self.joints[0], self.joints[-1])  # stands for the whole run
        self.length = self.line.length if len(members) > 1 else members[0][0].length
        ends = [*(leg.offset for leg in self.legs), self.length]
        self.places = {joint.name: place for joint, place in zip(self.joints, ends, strict=True)}

    @property
    def name(self) -> str:
        return self.line.name

    def leg_at(self, distance: Value, scope: Scope, line: int | None) -> Leg:
        """At a joint, the one that arrives there."""
        for leg, after in pairwise(self.legs):
            if scope.compare(distance, after.offset, line) <= 0:
                return leg
        return self.legs[-1]

    def pieces(
        self, start: Value, stop: Value, scope: Scope, line: int | None
    ) -> Iterator[tuple[Leg, Value, Value]]:
        """The stretch from start to stop, cut at each joint."""
        first = self.legs.index(self.leg_at(start, scope, line))
        for leg, after in pairwise(self.legs[first:]):
            if scope.compare(stop, after.offset, line) <= 0:
                yield leg, start, stop
                return
            if difference(after.offset, start):
                yield leg, start, after.offset
            start = after.offset
        yield self.legs[-1], start, stop


def named_run(node: Node, parts: Parts) -> Run:
    """A member, or the members in a straight line between two joints, as AB and BC for AC or ABC."""
    try:
        return Run([parts.member(node)])
    except Mistake as mistake:
        framework = parts.framework
        named = [framework.find_joint(name) or "" for name in joints_in(scalar(node, "`member`").word)]
        if not mistake.message or not named or "" in named:
            raise
        if not all(framework.joints.values()):
            raise Mistake from None
        through = _joints_between(parts, named[0], named[-1])
        if len(through) < 3 or named != [name for name in through if name in named]:
            raise
        try:
            return Run([parts.member(Scalar(joined(*ends), node.line)) for ends in pairwise(through)])
        except Mistake:
            raise mistake from None


def whole_beam(parts: Parts) -> Run | None:
    """From its left end; None unless the members make one horizontal line."""
    framework = parts.framework
    if not (framework.all_links and framework.links and all(framework.joints.values())):
        raise Mistake
    members = [member for member in parts.members.values() if not member.is_bar]
    if not members or any(member.dy for member in members):
        return None
    members.sort(key=lambda member: sample(member.start.x + member.end.x))
    run = Run([(member, sample(member.dx) < 0) for member in members], is_whole_beam=True)
    return run if all(a.joints[1] is b.joints[0] for a, b in pairwise(run.legs)) else None


def _joints_between(parts: Parts, first: str, last: str) -> list[str]:
    joints = {name: joint for name, joint in parts.framework.joints.items() if joint}
    line = Member(joints[first], joints[last])
    reach = {}
    for name, joint in joints.items():
        chord = Member(line.start, joint)
        if not difference(chord.dx * line.dy, chord.dy * line.dx):
            reach[name] = sample(chord.dx) * sample(line.dx) + sample(chord.dy) * sample(line.dy)
    return sorted((name for name in reach if 0 <= reach[name] <= reach[last]), key=reach.__getitem__)
