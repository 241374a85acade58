"""Clapeyron's theorem of three moments, for beams on supports.

The unknowns are the bending moments over the supports, in the sign of the course.
"""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics as bending_topics
from solutiongen.mechanics.bending.areas import Areas, work_areas
from solutiongen.mechanics.bending.free_moments import FreeMoments, work_free_moments
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.fixed_end.moments import work_arms
from solutiongen.mechanics.hung.statics import HungParts
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.skeleton import Node
from solutiongen.mechanics.sway.equilibrium import work_joint_movements
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.methods.three_moment import topics
from solutiongen.model.structure import End, Member
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.simultaneous import Numbered, Unknown, solve_simultaneous, write_collected
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, signed, total, total_of_nonzero
from solutiongen.working.form import Form
from solutiongen.working.steps import Relation


class ThreeMoment(Procedure):
    def __init__(self, analysis: Analysis) -> None:
        self.hung = HungParts(analysis)
        analysis = self.hung.rest
        super().__init__(analysis)
        self.imposed = work_joint_movements(analysis)
        self.free: dict[Member, FreeMoments] = {}
        self.areas: dict[Member, Areas] = {}
        self.working.add(topics.free_moments_heading())
        self.working.add(topics.free_moments())
        for member in self.skeleton.core:
            self._work_span(member)
        self.cantilevers = work_arms(analysis)
        self.arms = self.cantilevers.arms

    def work(self, cycles: int | None) -> Iterator[Worked]:
        return complete(*self.hung.put_back(self.end_moments()), self.free)

    def _work_span(self, member: Member) -> None:
        analysis, working = self.analysis, self.working
        warmed = analysis.problem.gradients_on(member)
        working.add(bending_topics.along_member_heading(member=member.name, start=member.start.name))
        if not (analysis.loading.across[member] or warmed):
            working.add(topics.no_free_moment())
            self.areas[member] = Areas(NOTHING, NOTHING)
            return
        ends = [end for span in self.skeleton.core for end in span.ends if not self.skeleton.is_pinned(end)]
        if ends and not any(end.member is member for end in ends):
            working.add(topics.span_not_needed())
            self.areas[member] = Areas(NOTHING, NOTHING)
            return
        free = self.free[member] = work_free_moments(analysis, member)
        labelled = [(x, moment) for _, x, moment in free.ordinates]
        self.areas[member] = work_areas(free.internal, labelled)

    def end_moments(self) -> Worked:
        working = self.working
        working.add(topics.three_moments_heading())
        turned = any(self.analysis.problem.support_rotation_at(n.joint) for n in self.skeleton.nodes)
        moved = bool(self.imposed.drifts) or turned
        held = [node.joint for node in self.skeleton.nodes if node.held and node.ends]
        working.add(
            topics.clapeyron(
                moved=moved, turned=turned, held=held, unequal=any(m.ratio != 1 for m in self.skeleton.core)
            )
        )
        moments: dict[End, Expr] = {}
        groups: list[tuple[Node, tuple[End, ...], Unknown]] = []
        for node in self.skeleton.nodes:
            if node.pinned:
                moments[node.ends[0]] = self._known_moment(node)
                continue
            for ends in [(end,) for end in node.ends] if node.held else [node.ends]:
                two_sided = len(node.ends) > 1 and (node.held or node.couple)
                side = ("R" if ends[0].is_start else "L") if two_sided else ""
                letter = working.unknown("m", node.joint + side)
                groups.append((node, ends, Unknown(letter, working.unit(1, 1), working.moment_places)))
                moments |= dict.fromkeys(ends, letter)
                if len(ends) > 1 and node.couple:
                    jump = signed(working.sagging, working.named("M", node.couple, node.joint))
                    moments[ends[1]] = Quantity(Letter("m", node.joint + "R"), letter + jump)
                    working.add(
                        topics.couple_at_support(joint=node.joint, right=moments[ends[1]], left=letter)
                    )
        equations = [self._equation(node, ends, moments) for node, ends, _ in groups]

        working.add(equation_topics.solution_heading())
        working.add(equation_topics.elimination(several=len(groups) > 1, none=not groups))
        solved = solve_simultaneous(working, [unknown for *_, unknown in groups], equations)
        for (node, ends, _), value in zip(groups, solved, strict=True):
            moments |= dict.fromkeys(ends, value)
            if len(ends) > 1 and node.couple:
                jump = signed(working.sagging, working.named("M", node.couple, node.joint))
                moments[ends[1]] = working.moment(Letter("m", node.joint + "R"), value + jump, formula=False)
        worked = Worked(dict(self.arms), dict(self.cantilevers.shears), imposed=self.imposed, sways=[])
        working.add(topics.as_end_moments())
        for end in (end for member in self.skeleton.core for end in member.ends):
            with working.aside() as line:
                worked.end_moments[end] = working.moment(
                    end_moment(end), working.bending_at(end, moments[end])
                )
            working.steps += line if moments[end].value else []
        return worked

    def _known_moment(self, node: Node) -> Expr:
        """At a pinned end: zero, or what an overhang or a couple puts there."""
        working, end = self.working, node.ends[0]
        couple = working.turning(working.named("M", node.couple, node.joint)) if node.couple else NOTHING
        known = total_of_nonzero([couple, *(-self.arms[arm] for arm in node.arms)])
        lead = topics.end_support(joint=node.joint, hinged=end.hinged)
        name = Letter("m", end.name if end.hinged else node.joint)
        return working.moment(name, working.bending_at(end, known), lead=lead, formula=not node.couple)

    def _equation(self, node: Node, ends: tuple[End, ...], moments: dict[End, Expr]) -> Numbered:
        """The slope is the same on both sides of the support; beyond a fixed one it is the support's own."""
        working, lengths = self.working, self.analysis.loading.lengths
        working.add(
            topics.at_support_heading(
                joint=node.joint, spans=[end.member.name for end in ends], held=node.held
            )
        )
        reduced = {end: lengths[end.member].printed / working.datum(end.member.ratio) for end in ends}
        far = [moments[end.far] * reduced[end] for end in ends]
        if len(ends) > 1 and moments[ends[0]] is moments[ends[1]]:
            near = [2 * moments[ends[0]] * total(reduced.values())]
        else:
            near = [2 * moments[end] * reduced[end] for end in ends]
        left = total_of_nonzero([*near, *far] if ends[0].is_start else [far[0], *near, *far[1:]])

        terms = []
        for end in ends:
            member, areas = end.member, self.areas[end.member]
            length, outward = lengths[member], end.inward
            about_far = (
                total_of_nonzero([length * areas.area, -areas.moment]) if end.is_start else areas.moment
            )
            if about_far.value:
                terms.append(-(6 * about_far / (working.datum(member.ratio) * length)))
            if member in self.imposed.drifts:
                terms.append(
                    signed(-outward * working.sagging, 6 * working.ei * self.imposed.drifts[member] / length)
                )
            if node.held and (turn := self.analysis.problem.support_rotation_at(node.joint)):
                terms.append(signed(outward * working.sagging, 6 * working.ei * working.named("theta", turn)))
        right = total(terms)
        working.steps.append(Relation(left, right))
        return write_collected(working, Form.of(left.value) + -right.value, equation_topics.that_is())
