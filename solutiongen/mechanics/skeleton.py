"""The structure as a hand method sees it: arms cut off, joints that turn, joints that sway."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from solutiongen.mechanics.symmetry import Mirror, loads_follow, mirror_of
from solutiongen.model.caching import cached_property
from solutiongen.model.kinematics import Freedom, Kinematics, kinematics
from solutiongen.model.loads import JointForce, Movement
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, JointOrMember, Member
from solutiongen.model.values import ONE, ZERO, Value


@dataclass(frozen=True, eq=False)
class Node:
    """Member ends that turn together: those rigidly joined at a joint, or one hinged end."""

    joint: str
    ends: tuple[End, ...]  # of members that are not arms
    arms: tuple[End, ...] = ()
    held: bool = False
    spring: Value = ZERO
    couple: Value = ZERO  # clockwise

    @property
    def pinned(self) -> bool:
        """Its one end has a moment known from statics."""
        return len(self.ends) == 1 and not self.held and not self.spring


@dataclass(frozen=True)
class HungPart:
    """Members whose end moments statics gives, carried by the rest of the structure at `hinges`."""

    members: tuple[Member, ...]
    joints: tuple[str, ...]  # those that go with it
    hinges: tuple[str, ...]
    level: bool  # only its vertical forces bend anything


class Skeleton:
    """With a mirror, `nodes` covers the left half only. Parts that are `hung` are left out altogether."""

    def __init__(
        self,
        problem: Problem,
        mirror: Mirror | None = None,
        ties: Mirror | None = None,
        hung: tuple[HungPart, ...] = (),
    ) -> None:
        self.problem, self.structure = problem, problem.structure
        self.mirror = mirror
        self.ties = ties  # with it, joints are taken to move in step with their mirror images
        self.hung = hung
        self.drawn = problem  # for figures; once worked, hung parts give way to their hinges' forces
        self.taken_off = {member for part in hung for member in part.members}
        self.arms: dict[Member, End] = {}  # the root end of each; tips come before the arms they hang from
        remaining = {name: self._ends_at(name) for name in self.structure.joint}
        tips = [name for name, ends in remaining.items() if len(ends) == 1]
        for name in tips:
            held = name in self.structure.supports or self.structure.bars_at[name]
            if len(remaining[name]) == 1 and not held:
                root = remaining[name].pop().far
                self.arms[root.member] = root
                remaining[root.joint.name].remove(root)
                tips.append(root.joint.name)
        self.core = [m for m in self.structure.members if m not in self.arms and m not in self.taken_off]
        supports = set(self.structure.supports).difference(*(part.joints for part in hung))
        self.joints = [j for j in self.structure.joints if remaining[j.name] or j.name in supports]

    def _ends_at(self, joint: str) -> list[End]:
        return [end for end in self.structure.ends_at[joint] if end.member not in self.taken_off]

    def hanging_from(self, joint: str) -> list[JointOrMember]:
        """The joint, and the arms and their joints beyond it."""
        parts: list[JointOrMember] = [joint]
        for end in self.structure.ends_at[joint]:
            if self.arms.get(end.member) == end:
                parts += [end.member, *self.hanging_from(end.far.joint.name)]
        return parts

    @cached_property
    def motion(self) -> Kinematics:
        rows = []
        if self.ties:
            for freedom in (Freedom(joint.name, axis) for joint in self.joints for axis in self.axes):
                image, sign = self.ties.image(freedom)
                rows.append({freedom: ONE - sign} if image == freedom else {freedom: ONE, image: -ONE * sign})
        if not self.hung:
            return kinematics(self.problem, self.core, rows)
        kept = {joint.name for joint in self.joints}
        rows += [{Freedom(j, axis): ONE} for j in self.structure.supports if j not in kept for axis in "xy"]
        for anchors in map(self.anchors, self.struts):
            rows += [{Freedom(a, "x"): ONE, Freedom(b, "x"): -ONE} for a, b in pairwise(anchors)]
        motion = kinematics(self.problem, self.core, rows)
        imposed = {
            place: {freedom: share for freedom, share in shape.items() if freedom.joint in kept}
            for place, shape in motion.imposed.items()
        }
        return replace(motion, imposed=imposed)

    @cached_property
    def struts(self) -> list[set[str]]:
        """Sets of joints that level hung parts, and the level arms under them, keep from drawing apart."""
        members = [member for part in self.hung if part.level for member in part.members]
        struts: list[set[str]] = []
        for member in (member for member in (*members, *self.arms) if not member.dy):
            ends = {member.start.name, member.end.name}
            joined = ends.union(*(strut for strut in struts if strut & ends))
            struts = [*(strut for strut in struts if not strut & ends), joined]
        return struts

    def anchors(self, strut: set[str]) -> list[str]:
        """Those of its joints that the frame or a support holds sideways."""
        kept = {joint.name for joint in self.joints}
        names = (name for name in self.structure.joint if name in strut)
        return [name for name in names if name in kept or self.structure.support(name).holds("x")]

    @property
    def axes(self) -> str:
        """The directions in which a joint's movement can bend something."""
        supports = self.structure.supports.values()
        if any(support.angle or support.side_spring for support in supports):
            moved = any(isinstance(load, Movement) for load in self.problem.loads)
            if (moved and self.problem.has_horizontal_load) or not any(s.holds("x") for s in supports):
                return "xy"
        return "y" if self.structure.is_straight else "xy"

    def in_half(self, end: End) -> bool:
        if not self.mirror:
            return True
        side, far = self.mirror.side(end.joint), self.mirror.side(end.far.joint)
        # Symmetric bending leaves a member on the axis straight.
        return side < 0 or (side == 0 and (far < 0 or (far == 0 and self.mirror.parity < 0)))

    def share(self, member: Member) -> Value:
        """How much of the member belongs to the half: each has half of one that lies on the axis."""
        on_axis = self.mirror and not any(self.mirror.side(end.joint) for end in member.ends)
        return ONE / 2 if on_axis else ONE

    @cached_property
    def nodes(self) -> list[Node]:
        order = {joint.name: place for place, joint in enumerate(self.structure.joints)}
        nodes = []
        for joint in self.joints:
            ends = [end for end in self._ends_at(joint.name) if self.in_half(end)]
            ends.sort(key=lambda end: order[end.far.joint.name])
            support = self.structure.support(joint.name)
            on_axis = self.mirror is not None and self.mirror.side(joint) == 0
            held = support.holds("rotation") or bool(on_axis and self.mirror and self.mirror.parity > 0)
            couple = self.problem.couple_at(joint.name)
            rigid = [end for end in ends if not end.hinged]
            here = [Node(joint.name, (end,)) for end in ends if end.hinged]
            if rigid or (ends and support.rotational_spring):
                core = tuple(end for end in rigid if end.member not in self.arms)
                arms = tuple(end for end in rigid if end.member in self.arms)
                share = ONE / 2 if on_axis else ONE
                here.insert(
                    0, Node(joint.name, core, arms, held, support.rotational_spring * share, couple * share)
                )
            nodes += here
        return nodes

    @cached_property
    def node_of(self) -> dict[End, Node]:
        return {end: node for node in self.nodes for end in (*node.ends, *node.arms)}

    def is_pinned(self, end: End) -> bool:
        """For an end beyond the axis, whether its mirror image is."""
        if end not in self.node_of and self.mirror:
            end = self.mirror.ends[end]
        return end in self.node_of and self.node_of[end].pinned

    @cached_property
    def worked_members(self) -> list[Member]:
        return [member for member in self.core if any(end in self.node_of for end in member.ends)]


def _held_sideways_alike(whole: Skeleton, mirror: Mirror) -> bool:
    """A roller will do for a pin's twin where the members keep it from sliding, as under a closed box."""
    shapes = [*whole.motion.modes.values(), whole.motion.imposed_shape(whole.problem)]
    supports = whole.structure.supports
    twins = [mirror.joints[name] for name, support in supports.items() if support.holds("x")]
    loose = [Freedom(twin, "x") for twin in twins if not whole.structure.support(twin).holds("x")]
    return not any(shape.get(freedom) for shape in shapes for freedom in loose)


def halving_mirror(whole: Skeleton) -> Mirror | None:
    """The structure's mirror, if the left half can stand for it in symmetric or antisymmetric bending."""
    structure = whole.structure
    mirror = mirror_of(structure)
    if mirror is None or len(structure.members) == 1 or all(node.held for node in whole.nodes):
        return None
    crossing = [m for m in structure.members if mirror.side(m.start) * mirror.side(m.end) < 0]
    if any(mirror.twin(member) is not member for member in crossing):
        return None
    return mirror if all(mirror.twin(member) in whole.taken_off for member in whole.taken_off) else None


def halved(whole: Skeleton, shares_axis: bool = False) -> Skeleton | None:
    """The half structure, where structure and loading allow the shortcut and it saves something.

    Only with `shares_axis` may it have members on the axis that bend.
    """
    problem, structure = whole.problem, whole.structure
    plain = halving_mirror(whole)
    if plain is None:
        return None
    on_axis = not shares_axis and any(
        plain.side(m.start) == plain.side(m.end) == 0 for m in structure.members
    )
    moves = any(isinstance(load, Movement) for load in problem.loads)
    if not structure.is_straight and not _held_sideways_alike(whole, plain):
        return None

    # A force on a joint bends nothing except through a sway, so it need mirror only if sways are dropped.
    core_joints = {joint.name for joint in whole.joints}
    at_joints = [load for load in problem.loads if isinstance(load, JointForce) and load.joint in core_joints]
    others = [load for load in problem.loads if load not in at_joints]
    for parity in (1, -1):
        mirror = replace(plain, parity=parity)
        if (parity < 0 and on_axis) or not loads_follow(problem, mirror, others):
            continue
        tied = Skeleton(problem, mirror, ties=mirror)
        drops_sways = len(tied.motion.modes) < len(whole.motion.modes)
        if not drops_sways and not moves:
            return Skeleton(problem, mirror)
        if not drops_sways or loads_follow(problem, mirror, list(at_joints)):
            return tied
    return None
