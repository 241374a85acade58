"""Determinate structures by statics alone: reactions by moments, then a section at each member end."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.unknown_forces import UnknownForce
from solutiongen.mechanics.forces import slanted_topics, topics
from solutiongen.mechanics.forces.member_ends import MemberEnds
from solutiongen.mechanics.forces.opened_structure import OpenedStructure
from solutiongen.mechanics.forces.slanted import (
    note_sloping_rollers,
    resolve_normal,
    with_bars_cut,
)
from solutiongen.mechanics.forces.whole_structure import check_equilibrium, note_sideways, whole_free_body
from solutiongen.mechanics.loads.actions import Action
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Asked, Named
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.structure import JointOrMember
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import conditions_needed, solve_by_substitution
from solutiongen.working.expression import (
    Letter,
    Quantity,
)


class Statics:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.working, self.structure = analysis, analysis.working, analysis.structure
        self.working.keeps_short_results = self.working.comes_out_short()
        self.opened = OpenedStructure(analysis)

    def stages(self, asked: Asked) -> Iterator[Worked]:
        """The reactions, and then the member ends, as far as they are asked for."""
        analysis, forces, worked = self.analysis, self.opened.forces, Worked()
        some = asked.named("reactions")
        whole = len(some) < len(asked.items) or any(force.line for force in forces)
        self._introduce()
        conditions = self.opened.conditions()
        unknowns = list(dict.fromkeys(force.unknown for force in forces))
        if not whole:
            unknowns = [force.unknown for force in forces if _reaction(force) in some]
            conditions = conditions_needed(unknowns, conditions)
        found = solve_by_substitution(self.working, unknowns, conditions, in_full=True)
        acting = self._keep(found, worked)
        note_sideways(analysis, worked, whole)
        if whole:
            # Only with hinges does statics take moments on the whole about any but the first support.
            hinged = any(end.hinged for end in self.structure.ends)
            used = [c.lead.facts for c in conditions_needed(unknowns, conditions)] if hinged else []
            check_equilibrium(analysis, worked, poles=[f["about"] for f in used if f.get("whole")])
        yield worked
        MemberEnds(self.opened, acting, found, worked).work(asked)
        yield worked

    def _introduce(self) -> None:
        analysis, working = self.analysis, self.working
        working.add(topics.reactions_heading())
        hinges = list(dict.fromkeys(end.joint.name for end in self.structure.ends if end.hinged))
        opened = [(end, Letter("X", end.name), Letter("Y", end.name)) for end in self.opened.hinges]
        working.add(topics.determinate(hinges=hinges, opened=opened, spread=bool(analysis.loading.blocks)))
        if any(load.intensity.degree == 1 for load in analysis.problem.loads_of(DistributedLoad)):
            working.add(topics.triangular_resultant())
        note_sloping_rollers(analysis)
        if self.structure.bars:
            working.add(slanted_topics.bars_cut(bars=list(self.structure.bar)))
            working.figure(with_bars_cut(analysis, whole_free_body(analysis)), slanted_topics.cut_free_body())
        else:
            working.figure(whole_free_body(analysis), topics.whole_free_body())

    def _keep(self, found: dict[Unknown, Quantity], worked: Worked) -> dict[JointOrMember, list[Action]]:
        """The reactions and bar forces go into `worked`. Gives all that acts on each joint and member."""
        analysis, forces = self.analysis, self.opened.forces
        acting = {part: list(actions) for part, actions in analysis.actions.on.items()}
        for force in (force for force in forces if force.unknown in found):
            size, joint = found[force.unknown], force.joint
            if force.component == "normal":
                resolved = resolve_normal(analysis, joint.name, size)
                worked.reactions |= resolved
                action = Action((joint.x, joint.y), resolved[joint.name, "x"], resolved[joint.name, "y"])
            elif force.line:
                action = Action((joint.x, joint.y), force.line.part("x", size), force.line.part("y", size))
            else:
                action = force.action(analysis, size)
                if _reaction(force):
                    worked.reactions[joint.name, force.component] = size
            if size.value:
                acting[force.on].append(action)
        tensions = dict.fromkeys(force.unknown for force in forces if force.component == "bar")
        worked.bar_forces = {bar: found[u] for bar, u in zip(self.structure.bars, tensions, strict=True)}
        return acting


def _reaction(force: UnknownForce) -> Named | None:
    outside = force.on == force.joint.name and force.sign > 0
    return Named.reaction(force.joint.name, force.component) if outside else None
