"""The stiffness matrix method, from the numbered freedoms to the reactions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.sway.shapes import Sway, page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.assembly import Assembly
from solutiongen.methods.stiffness_matrix.fixed_ends import FixedEnds
from solutiongen.methods.stiffness_matrix.forces import MemberForces
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate, Freedoms
from solutiongen.methods.stiffness_matrix.members import Members
from solutiongen.methods.stiffness_matrix.reactions import Key, Reactions
from solutiongen.methods.stiffness_matrix.rigidity import Rigidity
from solutiongen.methods.stiffness_matrix.scope import Framework
from solutiongen.methods.stiffness_matrix.solving import Loads, System
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import Member
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    as_printed,
    signed,
    total_of_nonzero,
)
from solutiongen.working.steps import Equation

_WAYS = {"u": "x", "v": "y", "theta": "rotation"}
_EVERY_MEMBER = ("peaks", "diagrams", "sections", "largest deflection")


class StiffnessMatrix(Procedure):
    def __init__(self, analysis: Analysis) -> None:
        analysis = copy(analysis)
        analysis.skeleton = self.framework = Framework(analysis.skeleton.problem)
        super().__init__(analysis)
        self.working.drop = "z"  # its own v is upward, whatever is asked
        self.rigidity = Rigidity.of(self.working)
        self.freedoms = Freedoms(analysis, self.framework)
        self.freedoms.record()
        self.members = Members(self.freedoms, self.rigidity)
        self.assembly = Assembly(self.members)
        self.fixed_ends = FixedEnds(self.members)
        self.loads = Loads(self.members, self.fixed_ends.arms)
        self.movements: Mapping[Coordinate, Expr] = {}

    def work(self, cycles: int | None) -> Iterator[Worked]:
        worked = Worked(by_components=True)
        self.movements = System(self.members, self.assembly, self.loads).solve()
        self._joint_movements(worked)
        yield worked
        forces, reactions = MemberForces(self.members, self.movements, worked), self._reactions_wanted()
        forces.work(self._members_wanted(reactions))
        worked.end_moments |= self.fixed_ends.arms
        yield worked
        if reactions and self.framework.is_complete:
            Reactions(forces, self.assembly, self.loads).work(reactions)
        if self.analysis.structure.is_truss:
            yield worked
            return
        worked.imposed, worked.sways = self.fixed_ends.imposed, self._sways()
        yield from complete(self.analysis, worked)

    def _reactions_wanted(self) -> list[Key]:
        """The diagrams end with the solved structure, and a spring's force gives the slope at it."""
        asked, keys = self.analysis.problem.asked, self.working.exact.forces.reactions
        every = "diagrams" in asked or (bool(self.members.springs) and asked.any_of(*_EVERY_MEMBER))
        return [key for key in keys if every or Named.reaction(*key) in asked]

    def _members_wanted(self, reactions: list[Key]) -> set[Member]:
        asked, parts = self.analysis.problem.asked, self.framework.parts
        by_statics = not self.framework.is_complete and (reactions or asked.any_of("axial forces"))
        if by_statics or asked.any_of(*_EVERY_MEMBER):
            return set(parts)
        supports = () if self.assembly.is_whole else {joint for joint, _ in reactions}
        return {
            member
            for member in parts
            for end in member.ends
            if end.joint.name in supports
            or Named.at("N", end) in asked
            or (not member.is_bar and Named.at("M", end) in asked)
        }

    def _joint_movements(self, worked: Worked) -> None:
        """Those asked for by name; or where the problem does not say, all the unknowns of a small system."""
        problem, working = self.analysis.problem, self.working
        wanted = problem.asked.named("movements")
        if not (problem.find or self.assembly.is_large):
            letters = {"x": ["u"], "y": ["v"], "along": ["u", "v"], "rotation": ["theta"]}
            wanted = [Named(letter, c.joint) for c in self.freedoms.free for letter in letters[c.kind]]
        with working.aside() as lines:
            for named in wanted:
                found = self._movement(named)
                if named.letter == "theta":
                    worked.rotations[named.joint] = found
                else:
                    freedom = Freedom(named.joint, named.component)
                    worked.movements[freedom] = found if page_sign(freedom) > 0 else -found
        if lines:
            letters_used = {named.letter for named in wanted}
            working.steps += [topics.matrix_joint_movements(letters=sorted(letters_used)), *lines]

    def _movement(self, named: Named) -> Displacement:
        working, rigidity, way = self.working, self.rigidity, _WAYS[named.letter]
        shares = self.freedoms.shares[named.joint, way].items()
        size = total_of_nonzero(self.movements[c] * share for c, share in shares if c.free)
        if way == "rotation":
            turn = working.problem.support_rotation_at(named.joint) * working.clockwise
            imposed = working.datum(turn)
        else:
            freedom = Freedom(named.joint, way)
            imposed = signed(page_sign(freedom), self.fixed_ends.imposed.moves.get(freedom, NOTHING))
        name, factored = Letter(named.letter, named.joint), self.analysis.structure.factored_rigidity
        whole = total_of_nonzero([size / working.datum(rigidity.value), imposed])
        with working.aside() as lines:
            found = self.analysis.movement(name, whole, angle=way == "rotation")
        codes = [c.code for c, share in shares if c.free and share.value == 1]
        if len(codes) == len(shares) == 1 and not imposed.value and found.shown.value == found.plain.value:
            # It is one of the unknowns, and needs no change of unit.
            lines = [Equation(name, Quantity(Letter("d", codes[0]), found.shown), found.shown, found.unit)]
        elif factored:
            lines = [
                Equation(name, size / Letter(factored) if size.value else NOTHING, found.shown, formula=False)
            ]
        elif not (rigidity.name or imposed.value):
            lines = [replace(line, formula=True) for line in lines if isinstance(line, Equation)]
        working.steps += lines
        return found

    def _sways(self) -> list[tuple[Sway, Quantity]]:
        """The free movements as the shared mechanics takes them: to the right or down, and times EI."""
        sways = []
        for coordinate, size in self.movements.items():
            if coordinate.prop and size.value:
                moves: dict[Freedom, Expr] = {}
                for (joint, way), shares in self.freedoms.shares.items():
                    if coordinate in shares:
                        moves[Freedom(joint, way)] = signed(
                            page_sign(Freedom(joint, way)), shares[coordinate]
                        )
                times_ei = (
                    as_printed(size) if self.rigidity.name else self.working.ei.printed * as_printed(size)
                )
                sway = Sway(coordinate.code, coordinate.prop, {}, moves, {}, False, False)
                sways.append((sway, Quantity(Letter("EI*d", coordinate.code), times_ei)))
        return sways
