"""The forces in the members while every free joint is held: from loads, imposed movements and misfit."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.fixed_end import topics as fixed_end_topics
from solutiongen.mechanics.fixed_end.moments import work_arms, work_member_moments
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.forces.free_bodies import end_shear, shear_by_forces, shear_by_moments
from solutiongen.mechanics.sway.movements import work_extension, work_imposed
from solutiongen.mechanics.sway.shapes import Imposed, page_sign
from solutiongen.mechanics.working import end_moment
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.elements import BarElement, BeamElement, SpringElement, in_order
from solutiongen.methods.stiffness_matrix.freedoms import rigid_links
from solutiongen.methods.stiffness_matrix.members import Members
from solutiongen.model.kinematics import Freedom
from solutiongen.model.loads import Movement
from solutiongen.model.structure import End, Member
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    folded,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.matrices import Matrix, MatrixName
from solutiongen.working.steps import Figure, Matrices


class FixedEnds:
    """Making one records its sections, and gives each element its `fixed` forces."""

    def __init__(self, members: Members) -> None:
        self.members, self.analysis, self.working = members, members.analysis, members.working
        self.imposed = self._imposed()
        working = self.working
        with working.aside() as steps:
            for bar in members.bars:
                self._bar(bar)
            for spring in members.springs:
                self._spring(spring)
            for beam in members.beams:
                self._beam(beam)
        held = bool(steps)
        with working.aside() as arms:
            self.arms = work_arms(self.analysis).arms
        if steps or arms:
            working.add(topics.matrix_fixed_heading())
            moved = bool(self.imposed.moves or self.imposed.bases)
            idle = [beam.name for beam in members.beams if not beam.fixed]
            if held:
                working.add(topics.matrix_fixed(moved=moved, idle=idle, truss=not members.beams))
            working.steps += [*steps, *arms]

    def _imposed(self) -> Imposed:
        analysis, working, structure = self.analysis, self.working, self.analysis.structure
        if not any(isinstance(load, Movement) for load in analysis.problem.loads):
            return Imposed({}, {}, {})
        with working.aside() as steps:
            imposed = work_imposed(rigid_links(analysis))
            lengths = {bar: Quantity(Letter("L"), self.members.lengths[bar]) for bar in structure.bars}
            extensions = {bar: e for bar in lengths if (e := work_extension(analysis, bar, lengths[bar]))}
            imposed = replace(imposed, extensions=imposed.extensions | extensions)
            for member in self.members.framework.core:
                cos, sin = self.members.cosines[member]
                # Clockwise, the second end drops past the first.
                drop = self._apart(imposed, member, sin, -cos)
                if member.axial_ratio is not None and drop.value:
                    name = Letter("Delta", member.name)
                    imposed.drifts[member] = working.line(name, drop, unit=working.unit(0, 1), formula=False)
        working.add(topics.matrix_imposed_heading())
        working.add(
            topics.matrix_imposed(
                moves=bool(imposed.moves or imposed.bases),
                sideways=any(freedom.axis == "x" for freedom in (*imposed.moves, *imposed.bases)),
                extends=bool(imposed.extensions),
                drifts=bool(imposed.drifts),
            )
        )
        working.steps += [step for step in steps if not (isinstance(step, Figure) and structure.stretching)]
        return imposed

    @staticmethod
    def _apart(imposed: Imposed, member: Member, x: Expr, y: Expr) -> Expr:
        """How far the second end is moved past the first, in the direction (x, y)."""
        terms = []
        for sign, end in zip((-1, 1), in_order(member), strict=True):
            for axis, cosine in (("x", x), ("y", y)):
                freedom = Freedom(end.joint.name, axis)
                if freedom in imposed.moves:
                    terms.append(signed(sign * page_sign(freedom), imposed.moves[freedom] * cosine))
        return total_of_nonzero(terms)

    def _held_tension(self, member: Member) -> Expr:
        """From being held at a length that is not its own."""
        moved = self._apart(self.imposed, member, *self.members.cosines[member])
        gap = total_of_nonzero([moved, -self.imposed.extensions.get(member, NOTHING)])
        if not gap.value:
            return NOTHING
        return self.members.axial[member] * self.working.datum(self.members.rigidity.value) * gap

    def _bar(self, bar: BarElement) -> None:
        if (tension := self._held_tension(bar.member)).value:
            bar.fixed = [self.working.force(Letter("N", bar.name, "F"), tension, formula=False)]

    def _spring(self, spring: SpringElement) -> None:
        freedom = Freedom(spring.joint, spring.restraint.name)
        moves, bases = self.imposed.moves, self.imposed.bases
        gap = total_of_nonzero([moves.get(freedom, NOTHING), -bases.get(freedom, NOTHING)])
        if gap.value:
            force = signed(page_sign(freedom), spring.k[0][0] * gap)
            lead = topics.matrix_spring_held(joint=spring.joint, way=freedom.axis)
            spring.fixed = [
                self.working.force(Letter("S", spring.joint, "F"), force, lead=lead, formula=False)
            ]

    def _beam(self, beam: BeamElement) -> None:
        analysis, working, member = self.analysis, self.working, beam.member
        with working.aside() as steps:
            found = work_member_moments(analysis, member, self.imposed)
            headed = bool(steps)
            moments = {end: self._in_all(end, found.at(end)) for end in member.ends if found.at(end)}
            forces = {("M", end): moment for end, moment in moments.items()}
            start, end = member.ends
            if (shear := shear_by_moments(analysis, start, moments)) is not NOTHING:
                lead = fixed_end_topics.moments_about(joint=end.joint.name)
                forces["V", start] = working.force(end_shear(start, "F"), shear, lead=lead, formula=False)
            if (other := shear_by_forces(analysis, member, forces.get(("V", start), NOTHING))) is not NOTHING:
                lead = force_topics.across(member=member)
                forces["V", end] = working.force(end_shear(end, "F"), other, lead=lead, formula=False)
            if member in self.members.axial:
                forces |= {("N", end): force for end, force in self._axial_forces(member).items()}
        if not steps:
            return
        working.steps += [problem_topics.member_heading(member=member.name)] * (not headed) + steps
        named = zip(beam.names("F"), beam.parts, strict=True)
        beam.fixed = [Quantity(name, folded(forces.get(part, NOTHING))) for name, part in named]
        vector = Matrix.column(beam.fixed, codes=beam.codes).on_its_side()
        working.add(Matrices([[MatrixName("Q", beam.name, "F"), "=", vector]]))

    def _in_all(self, end: End, moments: list[Expr]) -> Expr:
        """Of the loads and of each imposed cause."""
        return self.working.moment(end_moment(end, "all"), total(moments)) if moments[1:] else moments[0]

    def _axial_forces(self, member: Member) -> dict[End, Expr]:
        """A load along the member is shared between its ends by the lever rule."""
        working, loading = self.working, self.analysis.loading
        length, held = loading.lengths[member], self._held_tension(member)
        blocks = [(block.force, loading.place(member, block.at)) for block in loading.axial_blocks(member)]
        forces: dict[End, Expr] = {}
        for end in member.ends:
            arms = [(force, length.value - at if end.is_start else -at) for force, at in blocks]
            tension = total_of_nonzero([held, *(force * working.named("x", x) / length for force, x in arms)])
            if tension.value:
                lead = topics.matrix_along(shared=bool(blocks)) if not forces else None
                if forces and not blocks:
                    tension = -forces[end.far] if in_order(member)[1] == end else forces[end.far]
                found = working.force(Letter("N", end.name, "F"), tension, lead=lead, formula=False)
                forces[end] = -found if in_order(member)[0] == end else found
        return forces
