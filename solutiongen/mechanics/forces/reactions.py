"""From end moments to end shears, axial forces and reactions."""

from __future__ import annotations

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.unknown_forces import reaction_letter
from solutiongen.mechanics.findings import review
from solutiongen.mechanics.fixed_end import topics as fixed_end_topics
from solutiongen.mechanics.forces import topics
from solutiongen.mechanics.forces.free_bodies import (
    end_shear,
    is_free_tip,
    member_free_body,
    shear_by_forces,
    shear_by_moments,
    tip_shear,
    work_tip_shears,
)
from solutiongen.mechanics.forces.joint_balances import work_joints, work_reaction_moments
from solutiongen.mechanics.forces.joint_bodies import beside_joints
from solutiongen.mechanics.forces.whole_structure import check_equilibrium, note_sideways
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.worked import Worked
from solutiongen.model.structure import Member
from solutiongen.working.expression import kept_whole, signed


def work_reactions(analysis: Analysis, worked: Worked, every_shear: bool = True) -> None:
    """Where only some forces are asked for, only the members and joints that lead to them are worked.

    The end shears, tensions and bar forces that `worked` already has are taken as known.
    """
    working, asked = analysis.working, analysis.problem.asked
    whole = (
        asked.any_of("diagrams") or "reactions" in asked or (every_shear and analysis.structure.has_springs)
    )
    shears = {}
    # Columns first, as their narrow figures can share a row.
    for member in sorted(analysis.structure.members, key=lambda member: bool(member.dx)):
        with working.aside() as shears[member]:
            work_end_shears(analysis, member, worked)
    with working.aside() as joints:
        used = work_joints(analysis, worked, whole)
        work_reaction_moments(analysis, worked, whole)
        note_sideways(analysis, worked, whole)
    letters = {key: reaction_letter(*key) for key in working.exact.forces.reactions}
    joints = beside_joints(analysis, worked, joints, letters, sideways="x" in analysis.problem.force_axes)
    if mirror := analysis.skeleton.mirror:
        used |= {mirror.twin(member) for member in used}
    shown = [member for member, lines in shears.items() if lines and (whole or every_shear or member in used)]
    if not (shown or joints):
        return
    working.add(topics.reactions_heading() if joints else topics.end_shears_heading())
    if shown:
        working.add(topics.free_bodies(beam=analysis.structure.is_straight))
        working.steps += [step for member in shown for step in shears[member]]
        if joints:
            working.add(topics.joints_heading(axial="x" in analysis.problem.force_axes))
    working.steps += joints
    if whole:
        review(working, worked)  # a zero is drawn as one
        leads = (getattr(step, "lead", None) for step in joints)
        spent = {
            str(lead.facts["axis"]) or "moment" for lead in leads if lead and lead.topic == "whole_balance"
        }
        check_equilibrium(analysis, worked, spent)


def work_end_shears(analysis: Analysis, member: Member, worked: Worked) -> None:
    working = analysis.working
    root = analysis.skeleton.arms.get(member)
    if all(end in worked.end_shears for end in member.ends):  # a suspended span, or what carries it
        return
    working.add(problem_topics.member_heading(member=member.name))
    mirror = worked.mirror or analysis.skeleton.mirror
    if mirror and all(mirror.ends[end] in worked.end_shears for end in member.ends):
        sign = mirror.parity * (1 if member.dx else -1)
        for end in member.ends:
            twin = signed(sign, worked.end_shears[mirror.ends[end]])
            if is_free_tip(analysis, end):  # that is only the load there, and has no line
                worked.end_shears[end] = kept_whole(twin)
                continue
            lead = sway_topics.by_symmetry(parity=mirror.parity)
            worked.end_shears[end] = working.force(end_shear(end), twin, lead=lead, formula=False)
        return
    with working.beside(member_free_body(analysis, member)):
        if root and is_free_tip(analysis, root.far):
            worked.end_shears |= work_tip_shears(analysis, root.far)
            return
        first = next((end for end in member.ends if end in worked.end_shears), None)  # as at a hinge
        if root or first is None:
            if root:
                first, lead = root.far, topics.loads_beyond(joint=root.far.joint.name)
                shear = tip_shear(analysis, first)
            else:
                first, lead = member.ends[0], fixed_end_topics.moments_about(joint=member.end.name)
                shear = shear_by_moments(analysis, first, worked.end_moments)
            worked.end_shears[first] = working.force(end_shear(first), shear, lead=lead, formula=False)
        other = shear_by_forces(analysis, member, worked.end_shears[first])
        lead = topics.across(member=member)
        worked.end_shears[first.far] = working.force(end_shear(first.far), other, lead=lead, formula=False)
