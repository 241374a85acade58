"""Clapeyron's theorem of three moments, for beams on supports.

The unknowns are the bending moments over the supports, in the sign of the course.
"""

from __future__ import annotations

from solutiongen.methods.areas import Areas, work_areas
from solutiongen.methods.fixed_end import work_arms
from solutiongen.methods.free_moments import FreeMoments, work_free_moments
from solutiongen.methods.page import end_moment
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.skeleton import Node, Skeleton
from solutiongen.methods.sway import work_joint_movements
from solutiongen.model.loads import Gradient
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, signed, total, total_of_nonzero
from solutiongen.working.form import Form
from solutiongen.working.simultaneous import Numbered, Unknown, solve_simultaneous, write_numbered
from solutiongen.working.steps import Note, Relation


def obstacle(skeleton: Skeleton) -> str | None:
    """Why the theorem does not apply, or None."""
    structure = skeleton.structure
    if not structure.is_beam:
        return "it is for beams whose spans run from left to right, and this is a frame"
    if sprung := [name for name, s in structure.supports.items() if s.spring or s.rotational_spring]:
        return f"it needs rigid supports, and {sprung[0]} is on a spring"
    if skeleton.motion.modes:
        return (
            f"it needs a support under every joint, and {next(iter(skeleton.motion.modes)).joint} can deflect"
        )
    return None if skeleton.core else "it needs a span between two supports, and this is a cantilever"


class ThreeMoment:
    def __init__(self, setting: Setting) -> None:
        self.setting, self.page, self.skeleton = setting, setting.page, setting.skeleton
        self.imposed = work_joint_movements(setting)
        self.free: dict[Member, FreeMoments] = {}
        self.areas: dict[Member, Areas] = {}
        self.page.heading("free_moments")
        self.page.note("free_moments")
        for member in self.skeleton.core:
            self._work_span(member)
        self.arms = work_arms(setting)

    def _work_span(self, member: Member) -> None:
        setting, page = self.setting, self.page
        warmed = any(load.member is member for load in setting.problem.loads_of(Gradient))
        page.heading("along_member", 2, member=member.name, start=member.start.name)
        if not (setting.loading.across[member] or warmed):
            page.note("no_free_moment", True)
            self.areas[member] = Areas(NOTHING, NOTHING)
            return
        free = self.free[member] = work_free_moments(setting, member)
        labelled = [(x, moment) for _, x, moment in free.ordinates]
        self.areas[member] = work_areas(free.walk, ZERO, free.walk.breaks[-1], more=labelled)

    def end_moments(self, cycles: int | None = None) -> Worked:
        page = self.page
        page.heading("three_moments")
        moved = bool(self.imposed.drifts) or any(
            self.setting.problem.slip_at(n.joint) for n in self.skeleton.nodes
        )
        held = [node.joint for node in self.skeleton.nodes if node.held and node.ends]
        page.note("clapeyron", moved=moved, held=held, unequal=any(m.ratio != 1 for m in self.skeleton.core))
        moments: dict[End, Expr] = {}
        groups: list[tuple[Node, tuple[End, ...], Unknown]] = []
        for node in self.skeleton.nodes:
            if node.pinned:
                moments[node.ends[0]] = self._known_moment(node)
                continue
            for ends in [(end,) for end in node.ends] if node.held else [node.ends]:
                two_sided = len(node.ends) > 1 and (node.held or node.couple)
                side = ("R" if ends[0].is_start else "L") if two_sided else ""
                letter = page.unknown("m", node.joint + side)
                groups.append((node, ends, Unknown(letter, page.unit(1, 1), page.moment_places)))
                moments |= dict.fromkeys(ends, letter)
                if len(ends) > 1 and node.couple:
                    jump = signed(page.sagging, page.named("M", node.couple, node.joint))
                    moments[ends[1]] = Quantity(Letter("m", node.joint + "R"), letter + jump)
                    page.note(
                        "couple_at_support", True, joint=node.joint, right=moments[ends[1]], left=letter
                    )
        equations = [self._equation(node, ends, moments) for node, ends, _ in groups]

        page.heading("solution")
        page.note("elimination", several=len(groups) > 1, none=not groups)
        solved = solve_simultaneous(page, [unknown for *_, unknown in groups], equations)
        for (node, ends, _), value in zip(groups, solved, strict=True):
            moments |= dict.fromkeys(ends, value)
            if len(ends) > 1 and node.couple:
                jump = signed(page.sagging, page.named("M", node.couple, node.joint))
                moments[ends[1]] = page.moment(Letter("m", node.joint + "R"), value + jump, formula=False)
        worked = Worked(dict(self.arms), imposed=self.imposed, sways=[])
        page.note("as_end_moments")
        for end in (end for member in self.skeleton.core for end in member.ends):
            with page.aside() as line:
                worked.end_moments[end] = page.moment(end_moment(end), page.bending_at(end, moments[end]))
            page.steps += line if moments[end].value else []
        return worked

    def _known_moment(self, node: Node) -> Expr:
        """At a pinned end: zero, or what an overhang or a couple puts there."""
        page, end = self.page, node.ends[0]
        couple = page.turning(page.named("M", node.couple, node.joint)) if node.couple else NOTHING
        known = total_of_nonzero([couple, *(-self.arms[arm] for arm in node.arms)])
        lead = Note("end_support", {"joint": node.joint, "hinged": end.hinged})
        name = Letter("m", end.name if end.hinged else node.joint)
        return page.moment(name, page.bending_at(end, known), lead=lead, formula=False)

    def _equation(self, node: Node, ends: tuple[End, ...], moments: dict[End, Expr]) -> Numbered:
        """The slope is the same on both sides of the support; beyond a fixed one it is the support's own."""
        page, lengths = self.page, self.setting.loading.lengths
        page.heading(
            "at_support", 2, joint=node.joint, spans=[end.member.name for end in ends], held=node.held
        )
        reduced = {end: lengths[end.member].printed / page.datum(end.member.ratio) for end in ends}
        far = [moments[end.far] * reduced[end] for end in ends]
        if len(ends) > 1 and moments[ends[0]] is moments[ends[1]]:
            near = [2 * moments[ends[0]] * total(reduced.values())]
        else:
            near = [2 * moments[end] * reduced[end] for end in ends]
        left = total_of_nonzero([*near, *far] if ends[0].is_start else [far[0], *near, *far[1:]])

        terms = []
        for end in ends:
            member, areas = end.member, self.areas[end.member]
            length, outward = lengths[member], 1 if end.is_start else -1
            about_far = (
                total_of_nonzero([length * areas.area, -areas.moment]) if end.is_start else areas.moment
            )
            if about_far.value:
                terms.append(-(6 * about_far / (page.datum(member.ratio) * length)))
            if member in self.imposed.drifts:
                terms.append(
                    signed(-outward * page.sagging, 6 * page.ei * self.imposed.drifts[member] / length)
                )
            if node.held and (slip := self.setting.problem.slip_at(node.joint)):
                terms.append(signed(outward * page.sagging, 6 * page.ei * page.named("theta", slip)))
        right = total(terms)
        page.steps.append(Relation(left, right))
        return write_numbered(page, Form.of(left.value) + -right.value, Note("that_is"))
