"""Which parts statics can take off, and the skeleton that they leave."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from solutiongen.mechanics.skeleton import HungPart, Skeleton
from solutiongen.model.graphs import clusters
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import DistributedLoad, JointForce, Movement, PointLoad
from solutiongen.model.structure import Member, Structure


@lru_cache(maxsize=8)
def without_hung_parts(whole: Skeleton) -> Skeleton:
    """A part comes off only where that saves a sway. Each comes off before the part that carries it."""
    problem, structure = whole.problem, whole.structure
    if not any(end.hinged for end in structure.ends) or structure.stretching or not whole.motion.modes:
        return whole
    if any(support.angle or support.side_spring for support in structure.supports.values()):
        return whole
    # A spring under a frame may share a load with members that do not stretch, and then its sway is needed.
    if not structure.is_straight and any(s.spring for s in structure.supports.values()):
        return whole
    rest = Skeleton(problem) if whole.mirror or whole.ties else whole
    while lighter := next(_lighter(rest), None):
        rest = lighter
    if not rest.hung:
        return whole
    mirror = whole.mirror or whole.ties
    if mirror and all(mirror.twin(m) in rest.taken_off for m in rest.taken_off):
        return Skeleton(problem, whole.mirror, whole.ties, rest.hung)
    return rest


def _lighter(rest: Skeleton) -> Iterator[Skeleton]:
    bodies = _rigid_bodies(rest.structure, [m for m in rest.structure.members if m not in rest.taken_off])
    pairs = [
        (one, other) for one, other in combinations(bodies, 2) if len(_joints(one) & _joints(other)) == 1
    ]
    for group in (*((body,) for body in bodies), *pairs):
        if len(group) < len(bodies) and (part := _determinate(rest, group)):
            lighter = Skeleton(rest.problem, hung=(*rest.hung, part))
            if _struts_bend_nothing(lighter) and len(lighter.motion.modes) < len(rest.motion.modes):
                yield lighter


def _joints(members: list[Member]) -> set[str]:
    return {end.joint.name for member in members for end in member.ends}


def _rigid_bodies(structure: Structure, members: list[Member]) -> list[list[Member]]:
    def joined(member: Member) -> Iterator[Member]:
        joints = (end.joint.name for end in member.ends if not end.hinged)
        return (other.member for joint in joints for other in structure.rigid_ends_at(joint))

    return clusters(members, joined)


def _determinate(rest: Skeleton, bodies: tuple[list[Member], ...]) -> HungPart | None:
    """One rigid body with three unknown forces on it, or two that a hinge joins with four.

    The whole is stable, so such a count is enough. A level body needs only its vertical forces.
    """
    problem, structure = rest.problem, rest.structure
    members = [member for member in structure.members if any(member in body for body in bodies)]
    outside = _joints([m for m in structure.members if m not in members and m not in rest.taken_off])
    joints = [name for name in structure.joint if name in _joints(members)]
    if len(joints) != len(members) + 1:
        return None
    hinges, own = [j for j in joints if j in outside], [j for j in joints if j not in outside]
    for hinge in hinges:
        rigid = any(end.member in members for end in structure.rigid_ends_at(hinge))
        if rigid and (problem.couple_at(hinge) or structure.support(hinge).resists("rotation")):
            return None
    restraints = [restraint for joint in own for restraint in structure.support(joint).restraints]
    if len(bodies) == 2 and _joints(bodies[0]) & _joints(bodies[1]) & {*hinges, *structure.supports}:
        return None

    pushed = any(
        load.direction.x
        for load in problem.loads
        if (isinstance(load, JointForce) and load.joint in own)
        or (isinstance(load, PointLoad | DistributedLoad) and load.member in members)
    ) or any(not part.level and set(part.hinges) & set(own) for part in rest.hung)
    level = not any(member.dy for member in members if member not in rest.arms) and (
        structure.is_straight or not pushed
    )
    if level:
        upright = [restraint for restraint in restraints if not restraint.x]
        settled = len(bodies) == 1 and len(hinges) + len(upright) == 2
    else:
        settled = 2 * len(hinges) + len(restraints) == len(bodies) + 2
    return HungPart(tuple(members), tuple(own), tuple(hinges), level) if settled and hinges else None


def _struts_bend_nothing(rest: Skeleton) -> bool:
    """A level part held sideways at both ends has a thrust that statics cannot give."""
    if rest.structure.is_straight:
        return True
    bent = {root.far.joint.name for arm, root in rest.arms.items() if arm.dy}
    bent |= {joint for part in rest.hung if not part.level for joint in part.joints}
    brackets = _joints([member for member in rest.taken_off if member.dy])
    bent |= {hinge for part in rest.hung for hinge in part.hinges if hinge in brackets}
    for strut in rest.struts:
        anchors = rest.anchors(strut)
        if len(anchors) + len(strut & bent) < 2:
            continue
        if strut & bent or any(isinstance(load, Movement) for load in rest.problem.loads):
            return False
        for shape in rest.motion.modes.values():
            if any(Freedom(joint, "x") in shape for joint in anchors) and (
                len(set(shape.values())) > 1 or any(freedom.axis == "y" for freedom in shape)
            ):
                return False
    return True
