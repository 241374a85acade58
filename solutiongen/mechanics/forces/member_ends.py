"""A section at each member end of a determinate structure, once its reactions are known."""

from __future__ import annotations

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.free_bodies import (
    end_shear,
    is_free_tip,
    member_free_body,
    shear_by_forces,
    shear_direction,
    work_tip_shears,
)
from solutiongen.mechanics.forces.opened_structure import OpenedStructure
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.model.asked import MOVING, Asked
from solutiongen.model.structure import End, JointOrMember, Member
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.steps import Note


class MemberEnds:
    def __init__(
        self,
        opened: OpenedStructure,
        acting: dict[JointOrMember, list[Action]],
        found: dict[Unknown, Quantity],
        worked: Worked,
    ) -> None:
        """`acting` has the loads, and the forces that are `found`."""
        self.opened, self.acting, self.found, self.worked = opened, acting, found, worked
        self.analysis, self.working, self.structure = (
            opened.analysis,
            opened.analysis.working,
            opened.structure,
        )

    def work(self, asked: Asked) -> None:
        analysis, working = self.analysis, self.working
        members = list(self.structure.members)
        if "end moments" not in asked and not asked.any_of("peaks", "diagrams", *MOVING):
            members = list(dict.fromkeys(named.end.member for named in asked.named() if named.end))
        working.add(topics.member_ends_heading())
        if asked.any_of(*MOVING) and not asked.any_of("axial forces", "peaks", "diagrams"):
            # Movements need only the moments, and work a shear themselves where they want one.
            for end in self.structure.ends:
                self.worked.end_moments[end] = self._end_moment(end)
            return
        working.add(topics.sections(beam=self.structure.is_straight, axial="x" in self.opened.axes))
        for member in members:
            working.add(problem_topics.member_heading(member=member.name))
            with working.beside(member_free_body(analysis, member, axial="x" in self.opened.axes)):
                self._work_member(member)

    def _across_cut(self, end: End) -> tuple[int, list[Action], Note]:
        """The actions on the side of the cut that has fewer, and the sign with which they load the member."""
        sides = [(sign, self.opened.side(end, sign > 0)) for sign in (1, -1)]
        loaded = [
            (sign, [action for part in parts for action in self.acting[part]], parts) for sign, parts in sides
        ]
        sign, actions, parts = min(loaded, key=lambda side: len(side[1]))
        members = [part.name for part in parts if isinstance(part, Member)]
        with_joint = sign > 0 and bool(self.acting[end.joint.name])
        return sign, actions, topics.cut(joint=end.joint.name, members=members, with_joint=with_joint)

    def _work_member(self, member: Member) -> None:
        analysis, working, worked = self.analysis, self.working, self.worked
        near, far = member.ends
        if near in self.opened.hinges:
            pair = [f for f in self.opened.forces if f.on is member and f.joint is near.joint]
            sign, lead = 1, topics.cut(joint=near.joint.name, members=[])
            actions = [f.action(analysis, self.found[f.unknown]) for f in pair]
        else:
            sign, actions, lead = self._across_cut(near)
        if tip := next((end for end in member.ends if is_free_tip(analysis, end)), None):
            worked.end_shears |= work_tip_shears(analysis, tip)
        else:
            shear = total_of_nonzero(analysis.actions.resolved(actions, *shear_direction(analysis, member)))
            worked.end_shears[near] = working.force(
                end_shear(near), signed(sign, shear), lead=lead, formula=False
            )
            other = shear_by_forces(analysis, member, worked.end_shears[near])
            across = topics.across(member=member)
            worked.end_shears[far] = working.force(end_shear(far), other, lead=across, formula=False)
        if "x" in self.opened.axes:
            along = total_of_nonzero(
                analysis.actions.resolved(actions, *(analysis.loading.cosine(member, a) for a in "xy"))
            )
            tension = working.force(Letter("N", near.name), signed(-sign, along), lead=lead, formula=False)
            worked.tensions[near] = worked.tensions[far] = tension
            if (load := analysis.loading.load_along(member)) is not NOTHING:
                lead = topics.along(member=member.name)
                worked.tensions[far] = working.force(
                    Letter("N", far.name), tension - load, lead=lead, formula=False
                )
        for end in member.ends:
            worked.end_moments[end] = self._end_moment(end)

    def _end_moment(self, end: End) -> Quantity:
        working, worked, joint = self.working, self.worked, end.joint.name
        others = [other for other in self.structure.rigid_ends_at(joint) if other != end]
        if end.hinged:
            return working.moment(end_moment(end), NOTHING, lead=topics.hinge(joint=joint))
        if all(other in worked.end_moments for other in others):
            couples = [working.turning(couple) for couple in components(self.acting[joint], "couple")]
            terms: list[Expr] = [*couples, *(-worked.end_moments[other] for other in others)]
            lead = topics.joint(joint=joint, axis="moment")
            return working.moment(end_moment(end), total_of_nonzero(terms), lead=lead, formula=not couples)
        sign, actions, lead = self._across_cut(end)
        moment = total(
            working.turning(signed(sign, term)) for term in self.analysis.actions.moments(actions, end.joint)
        )
        return working.moment(end_moment(end), moment, lead=lead, formula=False)
