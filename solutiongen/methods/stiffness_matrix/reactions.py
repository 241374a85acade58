"""The reactions, where the matrices hold every force: by the held rows of K, or support by support."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from solutiongen.mechanics.equilibrium.unknown_forces import reaction_letter
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.forces.joint_bodies import joint_free_body
from solutiongen.mechanics.forces.slanted import normal_letter, resolve_normal, sloping_rollers
from solutiongen.mechanics.forces.whole_structure import check_equilibrium, note_sideways
from solutiongen.mechanics.loads.actions import components
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.assembly import Assembly
from solutiongen.methods.stiffness_matrix.elements import SpringElement
from solutiongen.methods.stiffness_matrix.forces import MemberForces
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate
from solutiongen.methods.stiffness_matrix.solving import Loads, work_along
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, total_of_nonzero
from solutiongen.working.steps import Note

Key = tuple[str, str]  # a joint, and x, y or moment


class Reactions:
    def __init__(self, forces: MemberForces, assembly: Assembly, loads: Loads) -> None:
        self.forces, self.assembly, self.loads = forces, assembly, loads
        self.members, self.working, self.worked = forces.members, forces.working, forces.worked
        self.analysis = self.members.analysis
        self.rollers = sloping_rollers(self.analysis)

    def work(self, wanted: Collection[Key]) -> None:
        working, structure = self.working, self.analysis.structure
        every = len(wanted) == len(working.exact.forces.reactions)
        working.add(force_topics.reactions_heading())
        working.add(
            topics.matrix_reactions(
                rows=self.assembly.is_whole,
                held=any(terms for c, terms in self.loads.fixed.items() if not c.free),
                loaded=any(terms for c, terms in self.loads.applied.items() if not c.free),
                factor=self.members.rigidity.name,
            )
        )
        for joint in structure.supports:
            if parts := [part for at, part in wanted if at == joint]:
                self._support(joint, ["x", "y"] if joint in self.rollers else parts)
        note_sideways(self.analysis, self.worked, every)
        if every:
            check_equilibrium(self.analysis, self.worked)

    def _support(self, joint: str, parts: list[str]) -> None:
        working, reactions = self.working, self.worked.reactions
        springs = {
            part: self._spring(
                spring,
                Letter("S", f"{joint},{part}") if joint in self.rollers else reaction_letter(joint, part),
            )
            for spring in self.members.springs
            if spring.joint == joint and (part := spring.restraint.component) in parts
        }
        held = [c for c in self.members.freedoms.every if c.joint == joint and not c.free]
        held = [c for c in held if c.kind == "normal" or _part(c.kind) in parts]
        found: dict[str, Expr] = dict(springs)
        with self._beside_free_body(joint, held):
            for coordinate in held:
                found[_part(coordinate.kind)] = self._held(coordinate)
        if "normal" in found and not springs:
            reactions |= resolve_normal(self.analysis, joint, found["normal"])
        elif "normal" in found:
            for axis in "xy":
                both = [self.rollers[joint].part(axis, found["normal"]), springs.get(axis, NOTHING)]
                reactions[joint, axis] = working.force(reaction_letter(joint, axis), total_of_nonzero(both))
        else:
            reactions |= {(joint, part): force for part, force in found.items()}
        if "moment" in parts and "moment" not in found:
            # Only hinged ends reach it, so it takes just the couples applied there.
            couples = (-working.turning(c) for c in components(self.analysis.actions.on[joint], "couple"))
            name = reaction_letter(joint, "moment")
            reactions[joint, "moment"] = working.moment(name, total_of_nonzero(couples), formula=False)

    @contextmanager
    def _beside_free_body(self, joint: str, held: list[Coordinate]) -> Iterator[None]:
        if self.assembly.is_whole or not held or self.analysis.structure.is_straight:
            yield
            return
        sloping = joint in self.rollers
        parts = ["x", "y"] if sloping else [_part(coordinate.kind) for coordinate in held]
        letters = {} if sloping else {(joint, part): reaction_letter(joint, part) for part in parts}
        body = joint_free_body(self.analysis, self.worked, joint, parts, letters)
        if sloping:
            body = replace(body, forces=(self.rollers[joint].arrow(joint, normal_letter(joint)),))
        with self.working.beside(body):
            yield

    def _spring(self, spring: SpringElement, name: Letter) -> Quantity:
        working = self.working
        push = total_of_nonzero([spring.k[0][0] * self.forces.end_movement(spring, 0), *spring.fixed])
        line = working.moment if spring.restraint.name == "rotation" else working.force
        found = line(name, -push, lead=force_topics.spring_law(joint=spring.joint), formula=False)
        spring.forces = [-found]
        return found

    def _held(self, coordinate: Coordinate) -> Quantity:
        working, joint, movements = self.working, coordinate.joint, self.forces.movements
        lead: Note
        if self.assembly.is_whole:
            row = sorted(self.assembly.rows[coordinate].items(), key=lambda entry: int(entry[0].code))
            terms = [*(k * movements[c] for c, k in row if c.free), *self.loads.fixed[coordinate]]
            lead = topics.matrix_row(code=coordinate.code)
        else:
            terms = [term for e in self.members.every for term in e.along(coordinate, e.forces)]
            lead = topics.matrix_held(code=coordinate.code)
        terms += [-load for load in self.loads.applied[coordinate]]
        part = _part(coordinate.kind)
        name = normal_letter(joint) if part == "normal" else reaction_letter(joint, part)
        if self.assembly.is_whole or coordinate.turns:
            return work_along(working, coordinate, name, total_of_nonzero(terms), lead)
        return working.force(name, total_of_nonzero(terms), lead=lead, formula=False)


def _part(kind: str) -> str:
    return "moment" if kind == "rotation" else kind
