"""A free body under the unit load: its figure, and what the wording is told of its equation."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from solutiongen.mechanics.equilibrium.equations import Balance, Crossing
from solutiongen.methods.influence_lines.route import InfluenceRoute
from solutiongen.methods.influence_lines.topics import Summing
from solutiongen.model.asked import Named
from solutiongen.model.structure import Joint, JointOrMember, Member
from solutiongen.model.values import sample
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import CoupleArrow, Cut, ForceArrow, SideBySide, UnitLoadBody
from solutiongen.working.steps import Illustration

Names = Callable[[Named], tuple[Letter, int]]
_MOST_BODIES = 3


def summing(route: InfluenceRoute, balance: Balance) -> Summing:
    structure, sums, parts = route.problem.structure, balance.sums, balance.parts
    joints = {part for part in parts if isinstance(part, str)}
    joints |= {end.joint.name for part in parts if isinstance(part, Member) for end in part.ends}
    across = sorted(
        joints, key=lambda name: (sample(structure.joint[name].x), sample(structure.joint[name].y))
    )
    ends = (crossing.force.end for crossing in route.equilibrium.crossings(parts))
    return Summing(
        whole=len(parts) == len(route.equilibrium.everything),
        joints=[across[0], across[-1]]
        if structure.is_straight and across[1:]
        else sorted(joints, key=route.order.__getitem__),
        bars=[end.member.name for end in ends if end and end.member.is_bar],
        pole=sums if isinstance(sums, Joint) else None,
        at_joint=isinstance(sums, Joint) and sums.name in structure.joint,
        way=""
        if isinstance(sums, Joint)
        else "y"
        if structure.is_straight and sums.kind == "across"
        else sums.kind,
        of="" if isinstance(sums, Joint) else getattr(sums.of, "name", ""),
    )


def free_body(
    route: InfluenceRoute, balances: Sequence[Balance], names: Names, wanted: Collection[Named]
) -> Illustration:
    by_body: dict[tuple[JointOrMember, ...], list[Balance]] = {}
    for balance in balances:
        by_body.setdefault(balance.parts, []).append(balance)
    figures = [_figure(route, own, names, wanted) for own in list(by_body.values())[:_MOST_BODIES]]
    return SideBySide(tuple(figures), 450.0) if figures[1:] else figures[0]


def _figure(
    route: InfluenceRoute, balances: Sequence[Balance], names: Names, wanted: Collection[Named]
) -> UnitLoadBody:
    parts, equilibrium = balances[0].parts, route.equilibrium
    forces, couples = [], []
    cuts: dict[tuple[str, str], Cut] = {}
    for crossing in equilibrium.crossings(parts):
        force, joint = crossing.force, crossing.at.name
        (letter, sign), end = names(force), force.end
        sense = sign * crossing.sign
        label = (letter,) if force in wanted or force not in route.idle else ()
        way = _vector(route, crossing, sense)
        if end:
            far = next(other.joint.name for other in end.member.ends if other.joint.name != joint)
            cut = cuts.get((joint, far)) or Cut(joint, far)
            if force.letter == "V":
                cut = replace(cut, shear=label, shear_direction=way)
            else:
                cut = (
                    replace(cut, axial=label)
                    if crossing.way
                    else replace(cut, moment=label, clockwise=sense > 0)
                )
            cuts[joint, far] = cut
        elif label and crossing.way:
            forces.append(ForceArrow(joint, way, label))
        elif label:
            couples.append(CoupleArrow(joint, sense > 0, label))
    loaded = [leg for leg in route.legs if (leg.member or leg.first.name) in parts] or [
        leg for leg in route.legs if not leg.member and leg.last.name in parts
    ]
    leg = max(loaded, key=lambda leg: sample(leg.length), default=None)
    poles = [balance.sums for balance in balances if isinstance(balance.sums, Joint)]
    return UnitLoadBody(
        route.problem,
        tuple(part for part in parts if isinstance(part, Member)),
        tuple(part for part in parts if isinstance(part, str)),
        tuple(cuts.values()),
        tuple(forces),
        tuple(couples),
        tuple(route.legs[: route.legs.index(leg) + 1]) if leg else (),
        tuple(pole for pole in poles if pole.name not in route.problem.structure.joint),
    )


def _vector(route: InfluenceRoute, crossing: Crossing, sense: int) -> tuple[float, float]:
    if crossing.way is None:
        return 0.0, 0.0
    x, y = route.equilibrium.vector(crossing.way)
    return sense * float(x), sense * float(y)
