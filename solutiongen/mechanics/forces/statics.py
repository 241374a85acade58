"""Determinate structures by statics alone: reactions by moments, then a section at each member end."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces import slanted_topics, topics
from solutiongen.mechanics.forces.balance import WAYS, Piece, joined_to, share_of
from solutiongen.mechanics.forces.free_bodies import (
    end_shear,
    is_free_tip,
    member_free_body,
    shear_by_forces,
    shear_direction,
    work_tip_shears,
)
from solutiongen.mechanics.forces.reactions import (
    check_equilibrium,
    force_axes,
    note_sideways,
    reaction_action,
    whole_free_body,
)
from solutiongen.mechanics.forces.slanted import (
    Line,
    note_sloping_rollers,
    pull_of,
    resolve_normal,
    sloping_rollers,
    with_bars_cut,
)
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.model.asked import MOVING, REACTION_LETTERS, Asked, Named
from solutiongen.model.structure import End, Joint, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, conditions_needed, solve_by_substitution
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Quantity,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class UnknownForce:
    """A reaction, or one of a pair of forces: those of a cut bar, or of a hinge at which a loop is opened."""

    unknown: Unknown
    on: Piece
    joint: Joint
    component: str  # x, y or moment; or, along a `line`, normal or bar
    sign: int = 1
    line: Line | None = None


class Statics:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.working, self.structure = analysis, analysis.working, analysis.structure
        self.working.keeps_short_results = True
        self.axes = force_axes(analysis)
        self.everything: list[Piece] = [*self.structure.members, *self.structure.joint]
        self.opened = self._loop_hinges()
        self.forces = self._unknown_forces()

    def _loop_hinges(self) -> list[End]:
        """One hinged end in each closed loop, which leaves the structure a tree."""
        group = {part: {part} for part in self.everything}
        opened = []
        for end in sorted(self.structure.ends, key=lambda end: end.hinged):
            if group[end.member] is group[end.joint.name]:
                opened.append(end)
            else:
                joined = group[end.member] | group[end.joint.name]
                group |= dict.fromkeys(joined, joined)
        return opened

    def _unknown_forces(self) -> list[UnknownForce]:
        working = self.working
        forces = []
        rollers = sloping_rollers(self.analysis)

        def axial(name: str) -> Unknown:
            return Unknown(working.unknown("N", name), working.unit(1, 0), working.force_places)

        for bar in self.structure.bars:
            tension = axial(bar.name)
            forces += [
                UnknownForce(tension, end.joint.name, end.joint, "bar", line=pull_of(self.analysis, end))
                for end in bar.ends
            ]
        for joint, part in working.exact.forces.reactions:
            if joint in rollers and part == "y":
                forces.append(
                    UnknownForce(
                        axial(joint), joint, self.structure.joint[joint], "normal", line=rollers[joint]
                    )
                )
            elif part == "moment" or (part in self.axes and joint not in rollers):
                kind = (
                    (working.unit(1, 1), working.moment_places)
                    if part == "moment"
                    else (working.unit(1, 0), working.force_places)
                )
                unknown = Unknown(working.unknown(REACTION_LETTERS[part], joint), *kind)
                forces.append(UnknownForce(unknown, joint, self.structure.joint[joint], part))
        for end, axis in ((end, axis) for end in self.opened for axis in "xy"):
            unknown = Unknown(
                working.unknown(axis.upper(), end.name), working.unit(1, 0), working.force_places
            )
            forces.append(UnknownForce(unknown, end.member, end.joint, axis))
            forces.append(replace(forces[-1], on=end.joint.name, sign=-1))
        return forces

    def _side(self, end: End, of_joint: bool) -> list[Piece]:
        """Everything on one side of a cut between a member's end and its joint."""
        return self._joined_to(end.joint.name if of_joint else end.member, end)

    def _bodies(self) -> list[list[Piece]]:
        """What hangs together once the bars are cut, those with members first."""
        bodies: list[list[Piece]] = []
        for part in self.everything:
            if not any(part in body for body in bodies):
                bodies.append(self._joined_to(part))
        return bodies

    def _joined_to(self, first: Piece, cut: End | None = None) -> list[Piece]:
        parts = joined_to(self.structure, first, lambda end: end != cut and end not in self.opened)
        return [part for part in self.everything if part in parts]

    def _condition(self, parts: list[Piece], about: Joint | None, axis: str = "") -> Condition:
        """Clockwise moments about a joint, or forces along an axis."""
        actions, whole = self.analysis.actions, len(parts) == len(self.everything)
        names = [] if whole else [part.name for part in parts if isinstance(part, Member)]
        lead = topics.balance(about=about.name if about else None, axis=axis, members=names, whole=whole)
        if not whole and not about:
            alone = topics.joint(joint=str(parts[0]), axis=axis)
            lead = slanted_topics.body_balance(axis=axis, members=names) if names else alone
        loads = actions.of(parts)
        condition = Condition(lead, actions.moments(loads, about) if about else components(loads, axis))
        levers: dict[Unknown, Value] = {}
        for force in (force for force in self.forces if force.on in parts):
            if force.line:
                if about:
                    share = force.line.lever(self.analysis, force.joint, about)
                else:
                    share = force.line.exact[axis], force.line.printed[axis]
                # A bar with both ends on the body pulls it both ways at once.
                if not any(
                    f.unknown is force.unknown and f is not force and f.on in parts for f in self.forces
                ):
                    condition.add(force.unknown, *share)
                continue
            lever = share_of(WAYS[force.component], force.joint, about, axis, self.working.clockwise)
            levers[force.unknown] = levers.get(force.unknown, ZERO) + force.sign * lever
        for unknown, lever in levers.items():
            condition.add(
                unknown, lever, self.working.datum(lever) if lever not in (1, -1) else Number(int(lever))
            )
        return condition

    def work(self) -> Worked:
        """All of it, whatever the problem asks."""
        *_, worked = self.stages(Asked.usual(self.structure, sections=False))
        return worked

    def stages(self, asked: Asked) -> Iterator[Worked]:
        """The reactions, and then the member ends, as far as they are asked for."""
        analysis, working = self.analysis, self.working
        some = asked.named("reactions")
        whole = len(some) < len(asked.items) or any(force.line for force in self.forces)
        working.add(topics.reactions_heading())
        hinges = list(dict.fromkeys(end.joint.name for end in self.structure.ends if end.hinged))
        opened = [(end, Letter("X", end.name), Letter("Y", end.name)) for end in self.opened]
        working.add(topics.determinate(hinges=hinges, opened=opened, spread=bool(analysis.loading.blocks)))
        note_sloping_rollers(analysis)
        if self.structure.bars:
            working.add(slanted_topics.bars_cut(bars=list(self.structure.bar)))
            working.figure(with_bars_cut(analysis, whole_free_body(analysis)), slanted_topics.cut_free_body())
        else:
            working.figure(whole_free_body(analysis), topics.whole_free_body())
        supports = [self.structure.joint[name] for name in self.structure.supports]
        hinged = [end for end in self.structure.ends if end.hinged and end not in self.opened]
        sides = [(self._side(end, of_joint), end.joint) for end in hinged for of_joint in (False, True)]
        conditions = [self._condition(*side) for side in sorted(sides, key=lambda side: len(side[0]))]
        for body in self._bodies() if self.structure.bars else ():
            conditions += self._body_conditions(body)
        conditions.append(self._condition(self.everything, supports[0]))
        conditions += [self._condition(self.everything, None, axis) for axis in self.axes]
        conditions += [self._condition(self.everything, joint) for joint in supports[1:]]
        unknowns = list(dict.fromkeys(force.unknown for force in self.forces))
        if not whole:
            unknowns = [f.unknown for f in self.forces if self._reaction(f) in some]
            conditions = conditions_needed(unknowns, conditions)
        found = solve_by_substitution(working, unknowns, conditions, in_full=True)

        worked = Worked()
        acting: dict[Piece, list[Action]] = {
            part: list(analysis.actions.on[part]) for part in self.everything
        }
        for force in (force for force in self.forces if force.unknown in found):
            size = found[force.unknown]
            if force.line:
                self._place_slanted(force, force.line, size, acting, worked)
                continue
            if self._reaction(force):
                worked.reactions[force.joint.name, force.component] = size
            if size.value:
                acting[force.on].append(
                    reaction_action(analysis, force.joint.name, force.component, signed(force.sign, size))
                )
        tensions = dict.fromkeys(force.unknown for force in self.forces if force.component == "bar")
        worked.bar_forces = {
            bar: found[unknown] for bar, unknown in zip(self.structure.bars, tensions, strict=True)
        }
        note_sideways(analysis, worked, whole)
        if whole:
            check_equilibrium(analysis, worked)
        yield worked

        members = list(self.structure.members)
        if "end moments" not in asked and not asked.any_of("peaks", "diagrams", *MOVING):
            members = list(dict.fromkeys(named.end.member for named in asked.named() if named.end))
        working.add(topics.member_ends_heading())
        if asked.any_of(*MOVING) and not asked.any_of("axial forces", "peaks", "diagrams"):
            # Movements need only the moments, and work a shear themselves where they want one.
            for end in self.structure.ends:
                worked.end_moments[end] = self._end_moment(end, acting, worked)
            yield worked
            return
        working.add(topics.sections(beam=self.structure.is_straight, axial="x" in self.axes))
        for member in members:
            working.add(problem_topics.member_heading(member=member.name))
            with working.beside(member_free_body(analysis, member, axial="x" in self.axes)):
                self._work_member(member, acting, found, worked)
        yield worked

    @staticmethod
    def _reaction(force: UnknownForce) -> Named | None:
        outside = force.on == force.joint.name and force.sign > 0
        return Named.reaction(force.joint.name, force.component) if outside else None

    def _body_conditions(self, body: list[Piece]) -> list[Condition]:
        """Moments about each joint at which an unknown acts, supports first, and then the forces."""
        poles = dict.fromkeys(force.joint for force in reversed(self.forces) if force.on in body)
        moments = [self._condition(body, pole) for pole in poles if len(body) > 1]
        return moments[:1] + [self._condition(body, None, axis) for axis in self.axes] + moments[1:]

    def _place_slanted(
        self,
        force: UnknownForce,
        line: Line,
        size: Quantity,
        acting: dict[Piece, list[Action]],
        worked: Worked,
    ) -> None:
        joint = force.joint
        parts = [line.part(axis, size) for axis in "xy"]
        if force.component == "normal":
            resolved = resolve_normal(self.analysis, joint.name, size)
            worked.reactions |= resolved
            parts = list(resolved.values())
        if size.value:
            acting[joint.name].append(Action((joint.x, joint.y), parts[0], parts[1]))

    def _across_cut(self, end: End, acting: dict[Piece, list[Action]]) -> tuple[int, list[Action], Note]:
        """The actions on the side of the cut that has fewer, and the sign with which they load the member."""
        sides = [(sign, self._side(end, sign > 0)) for sign in (1, -1)]
        loaded = [
            (sign, [action for part in parts for action in acting[part]], parts) for sign, parts in sides
        ]
        sign, actions, parts = min(loaded, key=lambda side: len(side[1]))
        members = [part.name for part in parts if isinstance(part, Member)]
        with_joint = sign > 0 and bool(acting[end.joint.name])
        return sign, actions, topics.cut(joint=end.joint.name, members=members, with_joint=with_joint)

    def _work_member(
        self,
        member: Member,
        acting: dict[Piece, list[Action]],
        found: dict[Unknown, Quantity],
        worked: Worked,
    ) -> None:
        analysis, working = self.analysis, self.working
        near, far = member.ends
        if near in self.opened:
            pair = [f for f in self.forces if f.on is member and f.joint is near.joint]
            sign, lead = 1, topics.cut(joint=near.joint.name, members=[])
            actions = [reaction_action(analysis, f.joint.name, f.component, found[f.unknown]) for f in pair]
        else:
            sign, actions, lead = self._across_cut(near, acting)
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
        if "x" in self.axes:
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
            worked.end_moments[end] = self._end_moment(end, acting, worked)

    def _end_moment(self, end: End, acting: dict[Piece, list[Action]], worked: Worked) -> Quantity:
        working, joint = self.working, end.joint.name
        others = [other for other in self.structure.rigid_ends_at(joint) if other != end]
        if end.hinged:
            return working.moment(end_moment(end), NOTHING, lead=topics.hinge(joint=joint))
        if all(other in worked.end_moments for other in others):
            couples = [working.turning(couple) for couple in components(acting[joint], "couple")]
            terms: list[Expr] = [*couples, *(-worked.end_moments[other] for other in others)]
            lead = topics.joint(joint=joint, axis="moment")
            return working.moment(end_moment(end), total_of_nonzero(terms), lead=lead, formula=not couples)
        sign, actions, lead = self._across_cut(end, acting)
        moment = total(
            working.turning(signed(sign, term)) for term in self.analysis.actions.moments(actions, end.joint)
        )
        return working.moment(end_moment(end), moment, lead=lead, formula=False)
