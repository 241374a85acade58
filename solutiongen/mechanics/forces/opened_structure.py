"""A determinate structure with its bars cut and its loops opened: its unknown forces and equations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.bodies import Body, bodies, body_with
from solutiongen.mechanics.equilibrium.unknown_forces import UnknownForce, balance
from solutiongen.mechanics.forces import slanted_topics, topics
from solutiongen.mechanics.forces.slanted import (
    pull_of,
    sloping_rollers,
)
from solutiongen.model.asked import REACTION_LETTERS
from solutiongen.model.structure import End, Joint, Member
from solutiongen.working.equations.substitution import Condition


class OpenedStructure:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.structure, self.axes = analysis, analysis.structure, analysis.problem.force_axes
        self.hinges = self._loop_hinges()
        self.forces = list(self._unknown_forces())

    def _loop_hinges(self) -> list[End]:
        """One hinged end in each closed loop, which leaves the structure a tree."""
        group = {part: {part} for part in self.structure.members_and_joints}
        opened = []
        for end in sorted(self.structure.ends, key=lambda end: end.hinged):
            if group[end.member] is group[end.joint.name]:
                opened.append(end)
            else:
                joined = group[end.member] | group[end.joint.name]
                group |= dict.fromkeys(joined, joined)
        return opened

    def _unknown_forces(self) -> Iterator[UnknownForce]:
        analysis, unknown = self.analysis, self.analysis.working.unknown_force
        rollers = sloping_rollers(analysis)
        for bar in self.structure.bars:
            tension = unknown("N", bar.name)
            for end in bar.ends:
                yield UnknownForce(tension, end.joint.name, end.joint, "bar", line=pull_of(analysis, end))
        for name, part in analysis.working.exact.forces.reactions:
            joint = self.structure.joint[name]
            if name in rollers and part == "y":
                yield UnknownForce(unknown("N", name), name, joint, "normal", line=rollers[name])
            elif part == "moment" or (part in self.axes and name not in rollers):
                yield UnknownForce(unknown(REACTION_LETTERS[part], name), name, joint, part)
        for end, axis in ((end, axis) for end in self.hinges for axis in "xy"):
            on_member = UnknownForce(unknown(axis.upper(), end.name), end.member, end.joint, axis)
            yield from (on_member, replace(on_member, on=end.joint.name, sign=-1))

    def side(self, end: End, of_joint: bool) -> Body:
        """Everything on one side of a cut between a member's end and its joint."""
        return body_with(self.structure, end.joint.name if of_joint else end.member, {end, *self.hinges})

    def conditions(self) -> list[Condition]:
        """Of each side of each hinge, of each body between the bars, and of the whole."""
        structure, whole = self.structure, list(self.structure.members_and_joints)
        hinged = [end for end in structure.ends if end.hinged and end not in self.hinges]
        sides = [(self.side(end, of_joint), end.joint) for end in hinged for of_joint in (False, True)]
        conditions = [self._condition(*side) for side in sorted(sides, key=lambda side: len(side[0]))]
        for body in bodies(structure, whole, self.hinges) if structure.bars else ():
            poles = dict.fromkeys(force.joint for force in reversed(self.forces) if force.on in body)
            conditions += self._all_of(body, list(poles) if len(body) > 1 else [])
        return conditions + self._all_of(whole, [structure.joint[name] for name in structure.supports])

    def _all_of(self, body: Body, poles: list[Joint]) -> list[Condition]:
        """Moments about the first pole, the forces, and then moments about the others."""
        moments = [self._condition(body, pole) for pole in poles]
        return moments[:1] + [self._condition(body, None, axis) for axis in self.axes] + moments[1:]

    def _condition(self, body: Body, about: Joint | None, axis: str = "") -> Condition:
        whole = len(body) == len(self.structure.members_and_joints)
        names = [] if whole else [part.name for part in body if isinstance(part, Member)]
        lead = topics.balance(about=about.name if about else None, axis=axis, members=names, whole=whole)
        if not whole and not about:
            alone = topics.joint(joint=str(body[0]), axis=axis)
            lead = slanted_topics.body_balance(axis=axis, members=names) if names else alone
        acting = [force for force in self.forces if force.on in body]
        return balance(self.analysis, lead, self.analysis.actions.of(body), acting, about, axis)
