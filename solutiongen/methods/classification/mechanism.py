"""Why a structure is unstable, read from one way in which it can move."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solutiongen.mechanics.sway.shapes import vectors_of
from solutiongen.mechanics.working import Working
from solutiongen.methods.classification import topics
from solutiongen.model.classification import Classification
from solutiongen.model.kinematics import Freedom, Shape, movement_of
from solutiongen.model.linear import Elimination
from solutiongen.model.structure import Joint, Member, Structure
from solutiongen.model.values import ONE, ZERO, Value, difference
from solutiongen.working.expression import Expr
from solutiongen.working.illustrations import MechanismSketch
from solutiongen.working.steps import Note
from solutiongen.working.text import Unit


class RigidMotion(NamedTuple):
    """How the origin moves, and the clockwise turn."""

    x: Value
    y: Value
    turn: Value

    def of(self, joint: Joint) -> tuple[Value, Value]:
        return difference(self.x, -self.turn * joint.y), difference(self.y, self.turn * joint.x)


def show_mechanism(working: Working, counts: Classification) -> None:
    structure = working.structure
    if motion := _free_motion(structure, counts):
        moves = ((joint.name, motion.of(joint)) for joint in structure.joints)
        shape = {
            Freedom(name, axis): v for name, move in moves for axis, v in zip("xy", move, strict=True) if v
        }
        about, at = _centre(working, motion)
        note = topics.moves_as_a_whole(
            reactions=counts.reaction_count, slides=not motion.turn, about=about, at=at
        )
    else:
        shape = min(counts.mechanisms, key=lambda shape: len({freedom.joint for freedom in shape}))
        note = next(_Movement(working, shape).reasons())
    working.add(note)
    vectors = vectors_of(shape, structure.joints)
    # Shown going down or to the right, as the eye expects.
    x, y = max(vectors.values(), key=lambda vector: abs(complex(*vector)))
    sign = 1 if (x if abs(x) > abs(y) else -y) > 0 else -1
    moved = {name: (sign * x, sign * y) for name, (x, y) in vectors.items()}
    sketch = MechanismSketch(working.problem, moved)
    working.figure(sketch, topics.mechanism_sketch(ways=len(counts.mechanisms)))


def _free_motion(structure: Structure, counts: Classification) -> RigidMotion | None:
    """One that the supports allow the whole structure, sliding for choice."""
    system = Elimination(["turn", "y", "x"])
    for name, restraints in counts.reactions.items():
        joint = structure.joint[name]
        for r in restraints:
            system.add({"x": r.x, "y": r.y, "turn": r.along(joint.y, -joint.x) if r.shares else ONE})
    solution = system.solution()
    motions = [
        RigidMotion(*(solution[key].get(free, ZERO) for key in ("x", "y", "turn"))) for free in system.free
    ]
    if len(motions) > 1 and all(motion.turn for motion in motions[:2]):
        first, second = motions[:2]
        return RigidMotion(
            *(difference(a * second.turn, b * first.turn) for a, b in zip(first, second, strict=True))
        )
    return min(motions, key=lambda motion: bool(motion.turn), default=None)


def _centre(working: Working, motion: RigidMotion) -> tuple[str, Sequence[Expr | Unit]]:
    """The joint that it turns about, or else that point's coordinates."""
    if not motion.turn:
        return "", ()
    if joint := next((joint for joint in working.structure.joints if not any(motion.of(joint))), None):
        return joint.name, ()
    place = motion.y / motion.turn, -motion.x / motion.turn
    return "", (*map(working.datum, place), Unit(working.unit(0, 1)))


class _Movement:
    def __init__(self, working: Working, shape: Shape) -> None:
        self.working, self.structure, self.shape = working, working.structure, shape
        self.moving = [name for name in self.structure.joint if any(movement_of(shape, name))]
        self.at = {
            name: {end.far.joint.name: end.member for end in (*ends, *self.structure.bars_at[name])}
            for name, ends in self.structure.ends_at.items()
        }

    def reasons(self) -> Iterator[Note]:
        """The plainest first. The last always holds."""
        yield from self._loose_joint()
        yield from self._open_panels()
        yield from self._hinges_in_line()
        yield from self._moving_part()
        hinges = [name for name in self.at if self._folds_at(name)]
        yield topics.linkage(moving=self.moving, hinges=hinges)

    def _apart(self, first: str, second: str) -> tuple[Value, Value]:
        """How fast two joints draw apart, and how fast the line between them turns clockwise."""
        a, b = self.structure.joint[first], self.structure.joint[second]
        (x0, y0), (x1, y1) = movement_of(self.shape, first), movement_of(self.shape, second)
        dx, dy, u, v = difference(b.x, a.x), difference(b.y, a.y), difference(x1, x0), difference(y1, y0)
        return difference(u * dx, -v * dy), difference(u * dy, v * dx) / (dx**2 + dy**2)

    def _motion(self, member: Member) -> RigidMotion:
        start, turn = member.start, self._apart(member.start.name, member.end.name)[1]
        x, y = movement_of(self.shape, start.name)
        return RigidMotion(difference(x, turn * start.y), difference(y, -turn * start.x), turn)

    def _follows(self, motion: RigidMotion, name: str) -> bool:
        return not any(map(difference, motion.of(self.structure.joint[name]), movement_of(self.shape, name)))

    def _folds_at(self, name: str) -> bool:
        first, *others = (self._apart(name, other)[1] for other in self.at[name])
        return any(difference(first, turn) for turn in others)

    def _loose_joint(self) -> Iterator[Note]:
        if len(self.moving) == 1 and not self.structure.ends_at[joint := self.moving[0]]:
            bars = [bar.name for bar in self.at[joint].values()]
            yield topics.loose_joint(joint=joint, by=bars, supported=joint in self.structure.supports)

    def _open_panels(self) -> Iterator[Note]:
        for a in self.at:
            for b, d in ((b, d) for b in self.at[a] for d in self.at[a] if b != d):
                for c in (c for c in self.at[b] if c != a and c in self.at[d]):
                    if self._apart(a, c)[0] and self._apart(b, d)[0]:
                        yield topics.open_panel(corners=[a, b, c, d])

    def _hinges_in_line(self) -> Iterator[Note]:
        """Two parts that each turn about a still joint can stay joined only on the line between those."""
        for hinge in self.moving:
            pivots: dict[str, None] = {}
            for member in self.at[hinge].values():
                motion = self._motion(member)
                still = (name for name in self.at if name not in self.moving and self._follows(motion, name))
                pivots |= dict.fromkeys(still)
            if len(pivots) > 1:
                first, last = list(pivots)[:2]
                yield topics.hinges_in_line(hinges=[first, hinge, last])

    def _moving_part(self) -> Iterator[Note]:
        for member in self.structure.members_and_bars:
            motion = self._motion(member)
            if all(self._follows(motion, name) for name in self.moving):
                part = [name for name in self.at if self._follows(motion, name)]
                holders = [
                    m.name for name in self.moving for other, m in self.at[name].items() if other not in part
                ]
                about, at = _centre(self.working, motion)
                yield topics.part_moves(
                    part=part, holders=holders, slides=not motion.turn, about=about, at=at
                )
