"""The structure's own forces: those under the loads, plus each redundant times its unit system's."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.equilibrium.unknown_forces import reaction_letter
from solutiongen.mechanics.exact_values import exact_answer
from solutiongen.mechanics.forces import topics as force_topics
from solutiongen.mechanics.virtual_work.reactions import keep_reactions
from solutiongen.mechanics.virtual_work.system import ForceSystem
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.force import topics
from solutiongen.model.asked import Named
from solutiongen.model.structure import End
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Negative,
    Quantity,
    Result,
    Sum,
    as_printed,
    signed,
    split_sign,
    total_of_nonzero,
)


class Superposition:
    def __init__(self, systems: Systems, sizes: Mapping[Named, Quantity], worked: Worked) -> None:
        self.systems, self.sizes, self.worked = systems, sizes, worked
        self.working, self.structure = systems.working, systems.structure
        self.found: dict[Named, Quantity] = {}

    def _sum(self, part: Callable[[ForceSystem], Expr]) -> Expr:
        terms = [as_printed(part(self.systems.real))]
        for unit, size in zip(self.systems.redundants, self.sizes.values(), strict=True):
            if size.value and (share := as_printed(part(unit))).value:
                terms.append(share * size)
        return total_of_nonzero(terms)

    def _line(self, force: Named, expression: Expr, formula: bool = False) -> Quantity:
        sign, size = split_sign(expression)
        if size in self.sizes.values() and isinstance(size, Quantity):
            expression = signed(sign, Result(size.symbol, size.printed, long=True))  # it goes by its name
        line = self.working.moment if force.letter == "M" else self.working.force
        self.found[force] = line(Letter(force.letter, force.subscript), expression, formula=formula)
        return self.found[force]

    def _force(self, force: Named) -> Quantity:
        if force in self.found:
            return self.found[force]
        if force in self.sizes:
            return self._line(force, self.sizes[force])
        return self._line(force, self._sum(lambda system: system.force(force)))

    def _is_decided(self, force: Named) -> bool:
        name = self.systems.equilibrium.restraints[force].name
        return self.working.exact.forces.restraints[force.joint, name] is not None

    def name_redundants(self) -> None:
        """Each X as the force that it is."""
        for force in self.sizes:
            if force.end and force.letter == "M":
                self.worked.end_moments[force.end] = self._force(force)
            elif force.end and force.end.member.is_bar:
                self.worked.bar_forces[force.end.member] = self._force(force)
            elif not force.end and self._is_decided(force) and not self.structure.support(force.joint).angle:
                self.worked.reactions[force.joint, force.component] = self._force(force)

    def end_moments(self, wanted: Callable[[Named], bool]) -> None:
        ends = [end for end in self.structure.ends if wanted(Named.at("M", end))]
        with self.working.aside() as lines:
            found = {end: self.worked.end_moments.get(end) or self._end_moment(end) for end in ends}
        self.worked.end_moments |= found
        if lines:
            self.working.steps += [topics.superposed_moments_heading(), topics.superposed_moments(), *lines]

    def _end_moment(self, end: End) -> Quantity:
        structure, working, force = self.structure, self.working, Named.at("M", end)
        joint = end.joint.name
        others = [Named.at("M", other) for other in structure.rigid_ends_at(joint) if other != end]
        alone = not (working.problem.couple_at(joint) or structure.support(joint).resists("rotation"))
        if not any(system.acts(force) for system in (self.systems.real, *self.systems.redundants)):
            return self._line(force, NOTHING)
        if alone and len(others) == 1 and others[0] in self.found:
            return self._line(force, -self.found[others[0]], formula=True)
        bending = self._sum(lambda system: self.systems.moments(system).at_end(end))
        turned = working.bending_at(end, Letter("M")).value < 0
        return self._line(
            force, (Negative(bending) if isinstance(bending, Sum) else -bending) if turned else bending
        )

    def bar_forces(self, wanted: Callable[[Named], bool]) -> None:
        bars = [
            bar for bar in self.structure.bars if wanted(tension(bar)) and bar not in self.worked.bar_forces
        ]
        if bars:
            self.working.add(topics.superposed_bars_heading())
            self.worked.bar_forces |= {bar: self._force(tension(bar)) for bar in bars}

    def reactions(self, wanted: Callable[[Named], bool]) -> None:
        working, restraints = self.working, self.systems.equilibrium.restraints
        forces = working.exact.forces.reactions
        joints = {joint for joint, part in forces if wanted(Named.reaction(joint, part))}
        with working.aside() as lines:
            sizes: dict[Named, Expr] = {
                force: self._force(force)
                for force in restraints
                if self._is_decided(force)
                and force.joint in joints
                and (self.structure.support(force.joint).angle or wanted(force))
            }
            keep_reactions(self.systems, sizes, self.worked)
            undecided = [key for key, size in forces.items() if size is None and wanted(Named.reaction(*key))]
            if undecided:
                working.add(force_topics.undecided(reactions=[reaction_letter(*key) for key in undecided]))
        working.steps += [topics.superposed_reactions_heading(), *lines] if lines else []

    def system(self) -> ForceSystem:
        """With all that has been found, as the solver has left it."""
        exact, worked, restraints = self.working.exact, self.worked, self.systems.equilibrium.restraints
        true = {}
        for force, size in self.sizes.items():
            value = (
                exact.forces.restraints[force.joint, restraints[force].name] if force in restraints else None
            )
            value = exact_answer(exact, force) if force.end else value
            sign = self.working.clockwise if force.letter == "M" else 1
            true[force] = size.value if value is None else sign * value
        found: dict[Named, Expr] = {**self.sizes, **self.found}
        found |= {Named.at("V", end): shear for end, shear in worked.end_shears.items()}
        return self.systems.superposed(true, found)
