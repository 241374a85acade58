"""The forces in the hinges and the moments of the parts that hang on them."""

from __future__ import annotations

from contextlib import nullcontext
from copy import copy
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.bodies import Body, neighbours
from solutiongen.mechanics.equilibrium.unknown_forces import UnknownForce, arrows, balance
from solutiongen.mechanics.fixed_end import topics as fixed_end_topics
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.forces.free_bodies import end_shear
from solutiongen.mechanics.hung import topics
from solutiongen.mechanics.hung.finding import without_hung_parts
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.skeleton import HungPart, Skeleton
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import MOVING
from solutiongen.model.graphs import reached
from solutiongen.model.loads import DOWN, LEFT, RIGHT, UP, JointForce
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Joint
from solutiongen.model.values import ZERO
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, solve_by_substitution
from solutiongen.working.expression import NOTHING, Letter, Quantity, total_of_nonzero
from solutiongen.working.illustrations import FreeBody


class HungParts:
    """Making one records the statics of each part. `rest` is what is left, loaded at its hinges."""

    def __init__(self, analysis: Analysis) -> None:
        self.whole, self.working, self.structure = analysis, analysis.working, analysis.structure
        self.rest = analysis
        self.moments: dict[End, Quantity] = {}
        self.shears: dict[End, Quantity] = {}
        self.passed_on: list[JointForce] = []
        skeleton = without_hung_parts(analysis.skeleton)
        if not skeleton.hung:
            return
        self.rest = copy(analysis)
        self.rest.skeleton, self.rest.actions = copy(skeleton), copy(analysis.actions)
        self.rest.actions.on = {part: list(actions) for part, actions in analysis.actions.on.items()}
        self.working.add(topics.hung_parts_heading(several=len(skeleton.hung) > 1))
        passed = [force for part in skeleton.hung for force in self._work(part)]
        left = {joint for part in skeleton.hung for joint in part.hinges}
        left -= {joint for part in skeleton.hung for joint in part.joints}
        letters = [force.unknown.letter for force in passed if force.joint.name in left]
        tied = any(len(skeleton.anchors(strut)) > 1 for strut in skeleton.struts)
        beam = self.structure.is_straight
        self.working.add(topics.passed_on(forces=letters, beam=beam, tied=tied and not beam))
        self.rest.skeleton.drawn = self._drawn(skeleton.hung)

    def put_back(self, worked: Worked) -> tuple[Analysis, Worked]:
        """The whole structure again, for its reactions and diagrams."""
        if self.rest is self.whole:
            return self.whole, worked
        worked.end_moments |= self.moments
        worked.end_shears |= self.shears
        worked.imposed = worked.sways = None  # they leave out how the hinges move
        if not self.whole.problem.asked.any_of(*MOVING):
            return self.whole, worked
        worked.movements = {}
        whole = copy(self.whole)
        whole.skeleton = Skeleton(whole.problem)
        return whole, worked

    def _work(self, part: HungPart) -> list[UnknownForce]:
        working = self.working
        names = [member.name for member in part.members]
        supports = [joint for joint in part.joints if joint in self.structure.supports]
        forces = self._forces(part)
        in_hinges = [force for force in forces if force.joint.name in part.hinges]
        working.add(topics.hung_part_heading(members=names))
        body = self._free_body(part, forces)
        if not body.small:
            working.figure(body)
        with working.beside(body) if body.small else nullcontext():
            working.add(topics.hung_part(members=names, hinges=part.hinges, supports=supports))
            wanted = [force.unknown for force in (forces if len(supports) > 1 else in_hinges)]
            found = solve_by_substitution(working, wanted, self._conditions(part, forces))
            for end in (end for member in part.members for end in member.ends):
                self.moments[end] = self._end_moment(part, end, forces, found)
        for force in in_hinges:
            size, joint = found[force.unknown], force.joint.name
            if sole := self._sole_end(part, joint):
                self.shears[sole] = size
            if size.value:
                self.rest.actions.on[joint].append(force.action(self.whole, -size))
                ways = (LEFT, RIGHT) if force.component == "x" else (DOWN, UP)
                self.passed_on.append(JointForce(joint, abs(size.value), ways[size.value < ZERO]))
        return in_hinges

    def _sole_end(self, part: HungPart, joint: str) -> End | None:
        """Where the force in the hinge is just one member's end shear."""
        ends = [end for end in self.structure.ends_at[joint] if end.member in part.members]
        return ends[0] if part.level and len(ends) == 1 else None

    def _forces(self, part: HungPart) -> list[UnknownForce]:
        """What the hinges and the supports put on it."""
        named: list[tuple[Letter, str, str]] = []
        for joint in part.hinges:
            end = self._sole_end(part, joint)
            named += [
                (Letter("X", joint), joint, "x"),
                (end_shear(end) if end else Letter("Y", joint), joint, "y"),
            ]
        for joint in part.joints:
            restraints = self.structure.support(joint).restraints
            named += [(Letter(each.letter, joint), joint, each.component) for each in restraints]
        unknown = self.working.unknown_force
        return [
            UnknownForce(unknown(letter.name, letter.sub), joint, self.structure.joint[joint], component)
            for letter, joint, component in named
            if not (part.level and component == "x")
        ]

    def _free_body(self, part: HungPart, forces: list[UnknownForce]) -> FreeBody:
        drawn = arrows(self.working, {(f.joint.name, f.component): f.unknown.letter for f in forces})
        small = len(part.members) == 1 or not part.level
        return FreeBody(self._drawn(()), part.members, part.joints, *drawn, small=small)

    def _drawn(self, without: tuple[HungPart, ...]) -> Problem:
        """The problem as figures show it: less those parts, and with the forces passed on so far."""
        problem, structure = self.whole.problem, self.structure
        gone: set[object] = {item for part in without for item in (*part.members, *part.joints)}
        left = replace(
            structure,
            joints=tuple(joint for joint in structure.joints if joint.name not in gone),
            members=tuple(member for member in structure.members if member not in gone),
            supports={name: support for name, support in structure.supports.items() if name not in gone},
        )
        loads = tuple(
            load
            for load in (*problem.loads, *self.passed_on)
            if not gone & {getattr(load, "member", None), getattr(load, "joint", None)}
        )
        return replace(problem, structure=left, loads=loads, sections=(), alphabet=None)

    def _side(self, part: HungPart, end: End, of_joint: bool) -> Body:
        """What lies on one side of a cut between a member's end and its joint."""
        cuts = {end, *(other for other in self.structure.ends if other.member not in part.members)}
        return reached(end.joint.name if of_joint else end.member, neighbours(self.structure, cuts))

    def _loads(self, part: HungPart, side: Body) -> list[Action]:
        """A load on a hinge itself stays with what carries the part."""
        return self.rest.actions.of(item for item in side if item not in part.hinges)

    def _conditions(self, part: HungPart, forces: list[UnknownForce]) -> list[Condition]:
        everything: Body = [*part.members, *part.joints, *part.hinges]
        pivots = list(dict.fromkeys(force.joint for force in reversed(forces)))
        conditions = [self._condition(part, forces, everything, pivots[0])]
        conditions += [self._condition(part, forces, everything, None, a) for a in "yx"[: 2 - part.level]]
        conditions += [self._condition(part, forces, everything, pivot) for pivot in pivots[1:]]
        for end in (end for member in part.members for end in member.ends if end.hinged):
            side = self._side(part, end, of_joint=False)
            if not all(member in side for member in part.members):
                conditions.append(self._condition(part, forces, side, end.joint))
        return conditions

    def _condition(
        self,
        part: HungPart,
        forces: list[UnknownForce],
        side: Body,
        about: Joint | None,
        axis: str = "",
    ) -> Condition:
        members = [member.name for member in part.members if member in side]
        whole = len(members) == len(part.members)
        lead = force_topics.balance(
            about=about.name if about else None, axis=axis, members=members, whole=whole
        )
        acting = [force for force in forces if force.on in side]
        return balance(self.rest, lead, self._loads(part, side), acting, about, axis, in_symbols=False)

    def _end_moment(
        self, part: HungPart, end: End, forces: list[UnknownForce], found: dict[Unknown, Quantity]
    ) -> Quantity:
        working, joint = self.working, end.joint.name
        zero = working.zero_moment(end)
        if end.hinged:
            return zero
        others = [other for other in self.structure.rigid_ends_at(joint) if other != end]
        held = self.structure.support(joint).resists("rotation")
        if not held and all(other in self.moments for other in others):
            couples = components(self._loads(part, [joint]), "couple")
            terms = [*map(working.turning, couples), *(-self.moments[other] for other in others)]
            lead = force_topics.joint(joint=joint, axis="moment")
        else:
            choices = []
            for of_joint in (True, False):
                side = self._side(part, end, of_joint)
                acting = [force for force in forces if force.on in side]
                if all(force.unknown in found for force in acting):
                    actions = self._loads(part, side) + [
                        f.action(self.whole, found[f.unknown]) for f in acting
                    ]
                    moments = map(working.turning, self.rest.actions.moments(actions, end.joint))
                    choices.append([moment if of_joint else -moment for moment in moments])
            terms, lead = min(choices, key=len), fixed_end_topics.moments_about(joint=joint)
        moment = total_of_nonzero(terms)
        return zero if moment is NOTHING else working.moment(zero.symbol, moment, lead=lead, formula=False)
