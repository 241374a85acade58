"""The slope-deflection method. The unknowns are EI times the joint rotations and the sways."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.fixed_end.formulas import STIFFNESS
from solutiongen.mechanics.fixed_end.moments import work_fixed_end_moments
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.forces.free_bodies import end_shear, shear_by_moments
from solutiongen.mechanics.hung.statics import HungParts
from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.skeleton import Node
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.sway.equilibrium import cut_ends, moment_work, work_joint_movements, work_of_loads
from solutiongen.mechanics.sway.movements import work_sway
from solutiongen.mechanics.sway.shapes import Sway, page_sign
from solutiongen.mechanics.sway.springs import spring_drops, spring_forces
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import EI, end_moment
from solutiongen.methods.slope_deflection import topics
from solutiongen.methods.slope_deflection.free_bodies import storey, turning_joint
from solutiongen.methods.slope_deflection.twins import twin_moments, whole_joint
from solutiongen.model.structure import End, Member
from solutiongen.model.values import sample
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.simultaneous import Numbered, Unknown, solve_simultaneous, write_collected
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Quantity,
    as_printed,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Equation, Note, Relation

_LONGEST_WRITTEN_OUT = 260


class SlopeDeflection(Procedure):
    def __init__(self, analysis: Analysis) -> None:
        self.hung = HungParts(analysis)
        analysis = self.hung.rest
        super().__init__(analysis)
        working = self.working
        self.imposed = work_joint_movements(analysis)
        self.short_form = working.style.stiffness != "basic"
        self.propped = self.short_form and working.style.pinned_ends == "propped"
        self.rotations = {
            node: Unknown(working.unknown("EI*theta", self._name(node)), working.unit(1, 2))
            for node in self.skeleton.nodes
            if not node.held and not self._is_released(node)
        }
        self.sways: dict[Sway, Unknown] = {}
        self.added: dict[Member, Quantity] = {}  # the sum of its end moments, once that is on the page
        for prop in self.skeleton.motion.modes:
            with working.aside() as geometry:
                sway = work_sway(analysis, prop)
            working.add(sway_topics.sway_geometry_heading(number=sway.number))
            working.steps += geometry
            self.sways[sway] = Unknown(working.unknown("EI*Delta", sway.number), working.unit(1, 3))
        self.fixed_end = work_fixed_end_moments(analysis, self.propped, None)

    def work(self, cycles: int | None) -> Iterator[Worked]:
        moments, found, worked = self._solve()
        self.found = found
        if found:
            yield worked
        worked.end_moments = self._substitute_back(moments, found)
        yield from complete(*self.hung.put_back(worked))

    @staticmethod
    def _name(node: Node) -> str:
        return node.ends[0].name if node.ends and node.ends[0].hinged else node.joint

    def _is_released(self, node: Node) -> bool:
        return self.short_form and node.pinned

    def _solve(self) -> tuple[dict[End, Quantity], dict[Unknown, Quantity], Worked]:
        """Each end moment in the unknowns, and their values."""
        working = self.working
        unknowns = [*self.rotations.values(), *self.sways.values()]
        released = [node for node in self.skeleton.nodes if self._is_released(node)]
        held = [node.joint for node in self.skeleton.nodes if node.held]
        working.add(topics.member_equations_heading())
        working.add(
            topics.unknowns(
                unknowns=[u.letter for u in unknowns],
                held=held,
                on_axis=[
                    joint for joint in held if not self.analysis.structure.support(joint).holds("rotation")
                ],
                released=[node.ends[0] for node in released],
                loaded=any(self._out_of_balance(node, self.fixed_end.arms).value for node in released),
                unequal=any(member.ratio != 1 for member in self.skeleton.core),
                slipped=(
                    any(self.analysis.problem.support_rotation_at(node.joint) for node in self.skeleton.nodes)
                ),
                drifts=bool(self.sways or self.imposed.drifts),
            )
        )
        if mirror := self.skeleton.mirror:
            left = [node.joint for node in self.rotations if mirror.joints[node.joint] != node.joint]
            pairs = [(Letter("theta", mirror.joints[j]), Letter("theta", j)) for j in dict.fromkeys(left)]
            working.add(topics.twin_joints(half=mirror.name, pairs=pairs))
        for joint in dict.fromkeys(node.joint for node in self.skeleton.nodes):
            if slip := self.analysis.problem.support_rotation_at(joint):
                size, lead = (
                    working.datum(slip * working.clockwise),
                    topics.given_turn(joint=joint, clockwise=slip > 0),
                )
                working.add(
                    Equation(Letter("theta", joint), size, size, "" if working.unitless else "rad", lead)
                )
        moments, self.added = dict(self.fixed_end.arms), {}
        for node in released:
            self._name_couple(node)
            known = self._out_of_balance(node, moments)
            zero = working.zero_moment(node.ends[0])
            lead = force_topics.joint(joint=node.joint, axis="moment")
            moments[node.ends[0]] = working.moment(zero.symbol, -known, lead=lead) if known.value else zero
        for member in self.skeleton.core:
            moments |= self._member_equations(member, moments)
        moments |= twin_moments(self.analysis, moments)

        found: dict[Unknown, Quantity] = {}
        if unknowns:
            working.add(topics.equilibrium_heading())
            working.add(topics.equilibrium(joints=bool(self.rotations), sways=list(self.sways)))
            equations = [self._joint_equation(node, moments) for node in self.rotations]
            equations += [self._sway_equation(sway, moments) for sway in self.sways]
            working.add(equation_topics.solution_heading())
            working.add(equation_topics.elimination(several=len(unknowns) > 1, none=False))
            found = dict(zip(unknowns, solve_simultaneous(working, unknowns, equations), strict=True))

        worked = Worked(
            end_shears=dict(self.fixed_end.shears),
            imposed=self.imposed,
            sways=[(sway, found[u]) for sway, u in self.sways.items()],
        )
        for node, unknown in self.rotations.items():
            name = self._name(node)
            worked.rotations[name] = self.analysis.displacement(
                Letter("theta", name), found[unknown], angle=True
            )
            if mirror and name == node.joint != mirror.joints[node.joint]:
                turn = worked.rotations[name]
                worked.rotations[mirror.joints[name]] = -turn if mirror.parity > 0 else turn
        for sway, unknown in self.sways.items():
            worked.movements[sway.prop] = self.analysis.displacement(sway.letter, found[unknown])
        return moments, found, worked

    def _name_couple(self, node: Node) -> None:
        if node.couple:
            self.working.add(topics.joint_couple(joint=node.joint, clockwise=node.couple > 0))

    def _out_of_balance(self, node: Node, moments: dict[End, Quantity]) -> Expr:
        """The moments on a node other than those of its ends in the equations."""
        couple = (
            self.working.turning(self.working.named("M", node.couple, node.joint)) if node.couple else NOTHING
        )
        return total_of_nonzero([*(moments[arm] for arm in node.arms), -couple])

    def _rotation(self, end: End) -> Expr:
        """EI times the rotation of an end that is not released."""
        if (mirror := self.skeleton.mirror) and not self.skeleton.in_half(end):
            twin = self._rotation(mirror.ends[end])
            return twin if twin is NOTHING else signed(-mirror.parity, twin)
        working, node = self.working, self.skeleton.node_of[end]
        symbol = Letter("theta", self._name(node))
        if node in self.rotations:
            return Quantity(symbol, self.rotations[node].letter)
        turn = self.analysis.problem.support_rotation_at(node.joint) * working.clockwise
        return Quantity(symbol, working.ei * Quantity(symbol, working.datum(turn))) if turn else NOTHING

    def _chord(self, member: Member) -> Expr:
        """EI times the chord's rotation."""
        working, length = self.working, self.analysis.loading.lengths[member]
        terms = [s.drifts[member] * u.letter for s, u in self.sways.items() if member in s.drifts]
        name = Letter("EI*psi", member.name)
        imposed = self.imposed.drifts.get(member)
        if not terms:
            turn = (
                working.line(name, working.turning(working.ei * imposed / length), formula=False).printed
                if imposed
                else NOTHING
            )
        else:
            # Left unworked, so that a third is not rounded before it is multiplied by three.
            turn = working.turning(total([*terms, working.ei * imposed if imposed else NOTHING]) / length)
            working.steps.append(Relation(name, turn))
        return turn if turn is NOTHING else Quantity(Letter("psi", member.name), turn)

    def _member_equations(self, member: Member, known: dict[End, Quantity]) -> dict[End, Quantity]:
        working, length = self.working, self.analysis.loading.lengths[member]
        ends = [end for end in member.ends if end not in known and self.skeleton.in_half(end)]
        if not ends:
            return {}
        working.add(problem_topics.member_heading(member=member.name))
        chord = self._chord(member)
        # EI goes with the rotations, which leaves the member's own multiple of it in front.
        rigidity = Quantity(EI, working.datum(member.ratio))

        def stiffness(factor: Expr) -> Expr:
            return (Quantity(factor * EI, factor) if member.ratio == 1 else factor * rigidity) / length

        equations = {}
        for end in ends:
            fixed = self.fixed_end.at(end)
            if end.far in known:
                turns = total_of_nonzero([self._rotation(end), -chord])
                elastic = stiffness(Number(STIFFNESS["pinned"])) * turns
                fixed += [-(moment / 2) for moment in self.fixed_end.at(end.far)] + [known[end.far] / 2]
            else:
                turns = total_of_nonzero([2 * self._rotation(end), self._rotation(end.far), -(3 * chord)])
                elastic = stiffness(Number(2)) * turns
            equations[end] = working.line(end_moment(end), total_of_nonzero([elastic, *fixed]))
        return equations

    def _write(self, left: Expr, lead: Note, sign: int = 1) -> Numbered:
        working = self.working
        working.steps.append(Relation(left, NOTHING, lead=lead, formula=True))
        if len(plain_text(left)) > _LONGEST_WRITTEN_OUT:
            return write_collected(working, Form.of(left.value), topics.collected(), True, sign)
        working.steps.append(Relation(left, NOTHING))
        return write_collected(working, Form.of(left.value), equation_topics.that_is(), sign=sign)

    def _joint_equation(self, node: Node, moments: dict[End, Quantity]) -> Numbered:
        turn, node = self.rotations[node].letter, whole_joint(self.skeleton, node)
        self._name_couple(node)
        terms: list[Expr] = [moments[end] for end in node.ends]
        if node.spring:
            self.working.add(topics.turning_spring(joint=node.joint))
            terms.append(self.working.spring_over_ei(node.spring, "r") * turn)
        left = total([*terms, self._out_of_balance(node, moments)])
        lead = force_topics.joint(joint=node.joint, axis="moment")
        if self.analysis.structure.is_straight or any(end.hinged for end in node.ends):
            return self._write(left, lead)
        with self.working.beside(turning_joint(self.analysis, node)):
            return self._write(left, lead)

    def _sums(self, sway: Sway, moments: dict[End, Quantity]) -> dict[End, Quantity]:
        """A sway's equation needs only the sum of a member's end moments, which stands here for its first."""
        sums: dict[End, Quantity] = {}
        for member in sway.drifts:
            ends = [end for end in member.ends if end in moments and moments[end].value]
            if len(ends) < 2:
                sums |= {end: moments[end] for end in ends}
                continue
            if member not in self.added:
                name = total(Letter("M", end.name, value=moments[end].value) for end in ends)
                both = self.added[member] = Quantity(name, self.working.rounded(name.value, extra=8))
                self.working.add(Relation(name, both.printed, lead=topics.both_ends()))
            sums[ends[0]] = self.added[member]
        return sums

    def _storey_equation(self, sway: Sway, moments: dict[End, Quantity]) -> Numbered:
        """The part that slides is cut free, and balanced by the shears at the cuts."""
        working, analysis, sign = self.working, self.analysis, page_sign(sway.prop)
        body = storey(analysis, sway)
        named = {end: Letter("M", end.name, value=moment.value) for end, moment in moments.items()}
        working.add(topics.storey_equation(sway=sway, turning=[member.name for member in sway.drifts]))
        if any(analysis.structure.support(joint).spring_along(sway.prop.axis) for joint in sway.joints):
            working.add(topics.spring_pushes_back(axis=sway.prop.axis, drop=working.drop))
        with working.beside(body):
            terms, sums = [], self._sums(sway, moments)
            for end in cut_ends(sway):
                lead = sway_topics.member_about(member=end.member.name, joint=end.far.joint.name)
                working.add(Relation(end_shear(end), shear_by_moments(analysis, end, named), lead=lead))
                terms.append(-Quantity(end_shear(end), shear_by_moments(analysis, end, sums)))
            loads = components(analysis.actions.of([*body.loaded_joints, *body.members]), sway.prop.axis)
            drops = spring_drops(analysis, self.imposed, [(s, u.letter) for s, u in self.sways.items()])
            terms += [signed(-sign, force) for force in spring_forces(analysis, sway, drops)]
            left = total([*map(as_printed, loads), *terms])
            return self._write(left, topics.storey_lead(axis=sway.prop.axis), -sign * working.clockwise)

    def _sway_equation(self, sway: Sway, moments: dict[End, Quantity]) -> Numbered:
        if sway.slides:
            return self._storey_equation(sway, moments)
        working, analysis = self.working, self.analysis
        drops = spring_drops(analysis, self.imposed, [(s, u.letter) for s, u in self.sways.items()])
        springs = [-force for force in spring_forces(analysis, sway, drops)]
        first = sway is next(other for other in self.sways if not other.slides)
        turning = [member.name for member in sway.drifts]
        working.add(
            topics.sway_equation(
                sway=sway,
                turning=turning,
                first=first,
                sprung=bool(springs),
                on_members=any(analysis.problem.span_loads.values()),
            )
        )
        work = work_of_loads(analysis, sway)
        left = total([work, *moment_work(analysis, sway, self._sums(sway, moments)), *springs])
        return self._write(left, topics.sway_lead(number=sway.number), -working.clockwise)

    def _substitute_back(
        self, moments: dict[End, Quantity], found: dict[Unknown, Quantity]
    ) -> dict[End, Quantity]:
        working = self.working
        working.add(topics.end_moments_heading())
        working.add(topics.substitute_back(any_unknown=bool(found)))
        by_key = {unknown.key: value for unknown, value in found.items()}
        finals = dict(moments)
        for node in (node for node in self.skeleton.nodes if not self._is_released(node)):
            lines = {}
            for end in node.ends:
                form = Form.of(moments[end].value)
                terms = [
                    times(working.in_full(form.coefficient(key)), value)
                    for key, value in by_key.items()
                    if form.coefficient(key)
                ]
                expression = total_of_nonzero([*terms, working.in_full(form.constant)])
                lines[end] = working.equation(
                    end_moment(end), expression, working.moment_places, working.unit(1, 1), formula=False
                )
                finals[end] = working.result(end_moment(end), lines[end].result)
            finals |= twin_moments(self.analysis, {end: finals[end] for end in node.ends})
            whole = whole_joint(self.skeleton, node)
            # On the axis only a column can take up the rounding, as a beam's twin would follow it.
            able = [end for end in node.ends if whole is node or self.skeleton.share(end.member) != 1]
            node = whole
            rest = self._out_of_balance(node, moments)
            balance = total([*(finals[end] for end in node.ends), rest])
            if (
                node.held
                or node.spring
                or not able
                or not working.rounded(balance.value, working.moment_places).value
            ):
                working.steps += lines.values()
                continue
            # Rounding has left the joint a digit out, so its largest moment comes from its balance.
            last = max(able, key=lambda end: abs(sample(finals[end].value)))
            working.steps += [line for end, line in lines.items() if end != last]
            others = total_of_nonzero([*(finals[end] for end in node.ends if end != last), rest])
            lead = force_topics.joint(joint=node.joint, axis="moment")
            finals[last] = working.moment(end_moment(last), -others, lead=lead)
        if mirror := self.skeleton.mirror:
            twins = twin_moments(self.analysis, finals)
            finals |= twins
            pairs = [
                (end_moment(end), signed(-mirror.parity, end_moment(mirror.ends[end])), moment)
                for end, moment in twins.items()
            ]
            working.add(sway_topics.mirrored(half=mirror.name, pairs=pairs, unit=working.unit(1, 1)))
        return finals
