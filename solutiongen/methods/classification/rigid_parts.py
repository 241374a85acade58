"""Why a structure is stable: its rigid parts, joined one at a time to each other and to the ground."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import combinations

from solutiongen.methods.classification import topics
from solutiongen.model.classification import acting_restraints
from solutiongen.model.linear import Elimination
from solutiongen.model.structure import Member, Structure
from solutiongen.model.values import ONE, ZERO, Value, difference, sample
from solutiongen.working.steps import Note

UnitForce = dict[str, Value]  # a unit force or couple, by its parts along `x` and `y` and its `moment`


@dataclass(eq=False)
class RigidPart:
    """Joints that cannot move relative to one another."""

    joints: set[str]
    clamped: set[str] = field(default_factory=set)  # those at which a member of it is rigidly joined


def _rank(lines: Iterable[UnitForce]) -> int:
    system = Elimination(["x", "y", "moment"])
    return sum(system.add(line) for line in lines)


class Assembling:
    """`notes` tells the order. A link is a bar, or a member hinged at both ends."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.places = {joint.name: (sample(joint.x), sample(joint.y)) for joint in structure.joints}
        self.links = [m for m in structure.members_and_bars if m.start_hinged and m.end_hinged]
        self.links_at: dict[str, dict[str, Member]] = {name: {} for name in self.places}
        for end in (end for link in self.links for end in link.ends):
            self.links_at[end.joint.name][end.far.joint.name] = end.member
        self.notes: list[Note] = []
        self.ground = RigidPart(set())
        self.parts = self._rigidly_joined()
        while self._start_triangle() or self._join(self.parts):
            pass
        while self._join([self.ground, *self.parts]):
            pass
        if loose := [name for name in self.places if name not in self.ground.joints]:
            self.notes.append(topics.checked_by_equations(joints=loose))

    def _names(self, part: RigidPart) -> list[str]:
        """Empty for the ground."""
        return [] if part is self.ground else [name for name in self.places if name in part.joints]

    def _rigidly_joined(self) -> list[RigidPart]:
        groups: list[tuple[RigidPart, list[Member]]] = []
        for member in (member for member in self.structure.members if member not in self.links):
            ends = member.ends
            part = RigidPart(
                {end.joint.name for end in ends}, {end.joint.name for end in ends if not end.hinged}
            )
            members = [member]
            for other, own in [group for group in groups if group[0].clamped & part.clamped]:
                groups.remove((other, own))
                part, members = (
                    RigidPart(part.joints | other.joints, part.clamped | other.clamped),
                    own + members,
                )
            groups.append((part, members))
        for part, members in groups:
            if len(members) > 1:
                whole = len(part.joints) == len(self.places)
                self.notes.append(topics.rigidly_joined(members=[m.name for m in members], whole=whole))
        return [part for part, _ in groups]

    def _line(self, joint: str, x: Value, y: Value) -> UnitForce:
        across, up = self.places[joint]
        return {"x": x, "y": y, "moment": difference(up * x, across * y)}

    def _along(self, joint: str, other: str) -> UnitForce:
        (x0, y0), (x1, y1) = self.places[joint], self.places[other]
        return self._line(joint, difference(x1, x0), difference(y1, y0))

    def _reactions(self, joint: str, turning: bool) -> list[UnitForce]:
        return [
            self._line(joint, r.x, r.y) if r.shares else {"moment": ONE}
            for r in acting_restraints(self.structure, joint)
            if r.shares or turning
        ]

    def _tied_on(self, part: RigidPart) -> list[str]:
        """Add each joint that two links, or supports, hold to the part in different directions."""
        added: list[str] = []
        while True:
            before = len(added)
            for joint in (joint for joint in self.places if joint not in part.joints):
                lines = [self._along(joint, other) for other in self.links_at[joint] if other in part.joints]
                lines += self._reactions(joint, False) if part is self.ground else []
                if len(lines) > 1 and _rank(lines) == 2:
                    part.joints.add(joint)
                    added.append(joint)
            if len(added) == before:
                return added

    def _start_triangle(self) -> bool:
        for link in self.links:
            ends = [link.start.name, link.end.name]
            part = RigidPart(set(ends))
            if not any(part.joints <= other.joints for other in self.parts) and (
                added := self._tied_on(part)
            ):
                whole = len(part.joints) == len(self.places)
                self.notes.append(topics.triangulated(first=[*ends, added[0]], added=added[1:], whole=whole))
                self.parts.append(part)
                return True
        return False

    def _join(self, parts: list[RigidPart]) -> bool:
        """One step. With the ground among the parts, only that grows."""
        grounded = self.ground in parts
        bases = [self.ground] if grounded else parts
        if any(self._hold(part, base) for base in bases for part in self.parts if part is not base):
            return True
        for base in bases:
            names = self._names(base)
            if added := self._tied_on(base):
                # A pin needs no explaining.
                if tied := [j for j in added if not (grounded and _rank(self._reactions(j, False)) == 2)]:
                    self.notes.append(topics.joints_tied(joints=tied, to=names))
                return True
        others = self.parts + [RigidPart({link.start.name, link.end.name}) for link in self.links]
        for base in bases:
            hinged = [part for part in others if len(part.joints & base.joints) == 1]
            if any(self._three_hinges(base, first, second) for first, second in combinations(hinged, 2)):
                return True
        return False

    def _hold(self, part: RigidPart, base: RigidPart) -> bool:
        """Join them if three forces pass between them, not all parallel or through one point."""
        names = self._names(part)
        held = {j: self._reactions(j, j in part.clamped) for j in names if base is self.ground}
        supports = [joint for joint, lines in held.items() if lines]
        pins = [j for j in names if j in base.joints and _rank(held.get(j, ())) < 2]
        ties = [
            (joint, other)
            for joint in names
            for other in self.links_at[joint]
            if joint not in base.joints and other in base.joints - part.joints
        ]
        lines = [line for joint in supports for line in held[joint]]
        if _rank(lines) == 3:
            pins, ties = [], []
        lines += [self._line(joint, *way) for joint in pins for way in ((ONE, ZERO), (ZERO, ONE))]
        lines += [self._along(*tie) for tie in ties]
        if _rank(lines) < 3:
            return False
        fixed = next(([joint] for joint in supports if _rank(held[joint]) == 3), None)
        note = topics.part_held(
            part=[] if len(names) == len(self.places) else names,
            to=self._names(base),
            supports=fixed or supports,
            pins=pins,
            links=[self.links_at[joint][other].name for joint, other in ties],
            fixed=bool(fixed),
            by_couple=_rank(line for line in lines if "x" in line) < 3,
        )
        self._merge(base, [part], note)
        return True

    def _three_hinges(self, base: RigidPart, first: RigidPart, second: RigidPart) -> bool:
        (a,), (c,) = first.joints & base.joints, second.joints & base.joints
        shared = first.joints & second.joints - base.joints
        b = next(
            (j for j in self.places if j in shared and _rank([self._along(j, a), self._along(j, c)]) == 2), ""
        )
        if not b:
            return False
        named = [self._names(part) for part in (first, second, base) if part is not self.ground]
        self._merge(
            base,
            [first, second],
            topics.three_hinged(parts=named, hinges=[a, b, c], grounded=base is self.ground),
        )
        return True

    def _merge(self, base: RigidPart, parts: list[RigidPart], note: Note) -> None:
        self.notes.append(note)
        for part in parts:
            base.joints |= part.joints
            base.clamped |= part.clamped
        self.parts = [part for part in self.parts if part not in parts]
