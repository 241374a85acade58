"""Equilibrium in the direction of a sway: by free bodies where a floor slides, else by virtual work."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces.free_bodies import end_shear, shear_by_moments, shear_vector
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.sway import topics
from solutiongen.mechanics.sway.movements import work_imposed
from solutiongen.mechanics.sway.shapes import Imposed, Sway, page_sign
from solutiongen.mechanics.sway.springs import spring_forces, spring_push, springs
from solutiongen.mechanics.working import Working
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import Movement
from solutiongen.model.structure import End, JointOrMember, Member
from solutiongen.model.values import Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    folded,
    signed,
    split_sign,
    total_of_nonzero,
    unnamed,
)
from solutiongen.working.illustrations import ForceArrow, FreeBody
from solutiongen.working.notation import plain_text
from solutiongen.working.rounding import Places


def work_joint_movements(analysis: Analysis) -> Imposed:
    """The section that says how the joints can move, left out where plainly they cannot."""
    working, skeleton, structure = analysis.working, analysis.skeleton, analysis.structure
    props = list(skeleton.motion.modes)
    moved = any(isinstance(load, Movement) for load in analysis.problem.loads)
    beam = skeleton.axes == "y"
    if props or moved or not beam:
        working.add(topics.joint_movements_heading(imposed=moved, sways=bool(props), beam=beam))
    if props or not beam:
        free = [j.name for j in skeleton.joints if not all(structure.support(j.name).holds(a) for a in "xy")]
        mirror = skeleton.ties.name if skeleton.ties else ""
        working.add(topics.freedoms(props=props, free=free, mirror=mirror, beam=beam, moved=moved))
    if moved:
        lengthened = any(map(analysis.problem.free_extension, structure.members))
        working.add(topics.imposed(beam=beam, propped=bool(props), lengthened=lengthened, drop=working.drop))
    return work_imposed(analysis)


def work_of_loads(analysis: Analysis, sway: Sway, places: Places | None = None) -> Expr:
    """The line that gives their work through a unit of the sway, the joints not turning."""
    working, actions = analysis.working, analysis.actions

    def move(joint: str, axis: str) -> Expr:
        freedom = Freedom(joint, axis)
        return signed(page_sign(freedom), sway.moves.get(freedom, NOTHING))

    terms = []
    for joint in sway.joints:
        terms += actions.resolved(
            _in_numbers(actions.of(analysis.skeleton.hanging_from(joint))), move(joint, "x"), move(joint, "y")
        )
    for member in analysis.skeleton.core:
        for action in _in_numbers(actions.on[member]):
            shifts = []
            for axis in "xy":
                near, far = (move(end.joint.name, axis) for end in member.ends)
                shifts.append(_between(working, near, far, action.share))
            terms += actions.resolved([action], *shifts)
            if member in sway.drifts and action.couple is not NOTHING:
                terms.append(action.couple * sway.drifts[member] / analysis.loading.lengths[member].printed)
    name, lead = Letter("U", sway.number), topics.load_work(number=sway.number)
    work = working.line(name, total_of_nonzero(terms), places, working.unit(1, 0), lead=lead)
    return work if work.value else NOTHING


def _in_numbers(actions: list[Action]) -> list[Action]:
    """So that the formula names only the movements, which is what a reader must look up."""
    return [replace(a, x=unnamed(a.x), y=unnamed(a.y), couple=unnamed(a.couple)) for a in actions]


def _between(working: Working, near: Expr, far: Expr, share: Value) -> Expr:
    """The movement of a point that lies `share` of the way along a straight chord."""
    if near.value == far.value:
        return near
    if 2 * share == 1:
        return total_of_nonzero([near, far]) / 2
    return total_of_nonzero([near * working.datum(1 - share), far * working.datum(share)])


def moment_work(analysis: Analysis, sway: Sway, moments: Mapping[End, Expr]) -> list[Expr]:
    """The work of each member's end moments as its chord turns."""
    terms = []
    for member, drift in sway.drifts.items():
        both = total_of_nonzero(moments.get(end, NOTHING) for end in member.ends)
        if both is not NOTHING:
            sign, size = split_sign(drift)
            terms.append(
                signed(
                    sign * analysis.working.clockwise, size * both / analysis.loading.lengths[member].printed
                )
            )
    return terms


def cut_ends(sway: Sway) -> list[End]:
    """Where a sliding part is cut from the members that it drags."""
    return [end for member in sway.drifts for end in member.ends if end.joint.name in sway.joints]


def _sliding_parts(analysis: Analysis, sway: Sway) -> list[JointOrMember]:
    parts = [part for joint in sway.joints for part in analysis.skeleton.hanging_from(joint)]
    core = analysis.skeleton.core
    return parts + [m for m in core if all(end.joint.name in sway.joints for end in m.ends)]


def sliding_free_body(analysis: Analysis, sway: Sway, prop_force: Letter) -> FreeBody:
    parts = _sliding_parts(analysis, sway)
    forces = []
    for end in cut_ends(sway):
        x, y = shear_vector(end.member)
        forces.append(ForceArrow(end.joint.name, (-x, -y), (end_shear(end),)))
    for freedom in (freedom for freedom in springs(analysis) if freedom in sway.shape):
        against = (-1.0, 0.0) if freedom.axis == "x" else (0.0, 1.0)
        forces.append(ForceArrow(freedom.joint, against, (spring_push(analysis, freedom),)))
    direction = (1.0, 0.0) if sway.prop.axis == "x" else (0.0, -1.0)
    forces.append(ForceArrow(sway.prop.joint, direction, (prop_force,)))
    members = tuple(part for part in parts if isinstance(part, Member))
    joints = tuple(part for part in parts if isinstance(part, str))
    return FreeBody(
        analysis.skeleton.drawn, members, joints, tuple(forces), stubs=tuple(sway.drifts), axis=sway.prop.axis
    )


class HoldingForces:
    """The forces in the props for one set of end moments, positive to the right or downward."""

    def __init__(
        self,
        analysis: Analysis,
        moments: Mapping[End, Expr],
        drops: Mapping[Freedom, Expr],
        mark: str,
        places: Places,
    ) -> None:
        """`mark` is empty for the held structure, which alone carries the loads."""
        self.analysis, self.moments, self.drops, self.mark, self.places = (
            analysis,
            moments,
            drops,
            mark,
            places,
        )
        self.unit = analysis.working.unit(1, 0)
        self._shears: dict[End, Quantity] = {}
        self._worked: dict[tuple[object, ...], Quantity] = {}  # by the result and the numbers put in

    def work(self, sway: Sway, name: Letter) -> Quantity:
        terms = self._by_free_bodies(sway) if sway.slides else self._by_virtual_work(sway)
        expression = total_of_nonzero([*terms, *spring_forces(self.analysis, sway, self.drops)])
        lead = topics.holding(prop=sway.prop, paired=sway.paired)
        return self.analysis.working.line(
            name, expression, self.places, self.unit, lead=lead, formula=sway.slides
        )

    def _by_free_bodies(self, sway: Sway) -> list[Expr]:
        analysis, sign = self.analysis, page_sign(sway.prop)
        terms: list[Expr] = []
        for end in cut_ends(sway):
            shear = shear_by_moments(analysis, end, self.moments, loaded=not self.mark)
            # The sketch has every shear, so one that is zero among others is said to be.
            if shear is not NOTHING or (not self.mark and any(m.value for m in self.moments.values())):
                terms.append(signed(sign, self._shear(end, shear)))
        if not self.mark:
            loads = components(analysis.actions.of(_sliding_parts(analysis, sway)), sway.prop.axis)
            terms += [signed(-sign, load) for load in loads]
        return terms

    def _shear(self, end: End, by_moments: Expr) -> Quantity:
        """The same sum is not worked twice, for the other end of a bare member or for a twin."""
        line = partial(
            self.analysis.working.line, end_shear(end, self.mark), places=self.places, unit=self.unit
        )
        sums = by_moments.value, *sorted(re.findall(r"[\w.]+", plain_text(by_moments)))
        if end.far in self._shears and (self.mark or not self.analysis.loading.across[end.member]):
            self._shears[end] = line(-self._shears[end.far])
        elif sums in self._worked:
            self._shears[end] = line(self._worked[sums], lead=topics.likewise())
        else:
            lead = topics.member_about(member=end.member.name, joint=end.far.joint.name)
            self._shears[end] = self._worked[sums] = line(by_moments, lead=lead, formula=False)
        return self._shears[end]

    def _by_virtual_work(self, sway: Sway) -> list[Expr]:
        terms = moment_work(self.analysis, sway, {end: folded(m) for end, m in self.moments.items()})
        if not self.mark:
            terms.append(work_of_loads(self.analysis, sway, self.places))
        return [-term for term in terms]
