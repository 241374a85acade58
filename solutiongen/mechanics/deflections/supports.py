"""What the supports of a determinate beam make known: a deflection, a slope, or a movement along it."""

from __future__ import annotations

from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.model.loads import Misfit, Warming
from solutiongen.model.structure import Structure
from solutiongen.model.supports import Restraint
from solutiongen.model.values import Value
from solutiongen.working.expression import NOTHING, Expr, Letter, Trig, sign_of, signed, total_of_nonzero


def anchor(structure: Structure) -> str | None:
    """The support that decides where the beam lies along its own line."""
    return next((j for j, s in structure.supports.items() if any(r.name == "x" for r in s.restraints)), None)


def is_loose_on_a_slope(structure: Structure) -> bool:
    """Then its movements along and across its line cannot be found apart."""
    return not anchor(structure) and any(support.angle for support in structure.supports.values())


class Supports:
    """Deflections and slopes are times EI, and each is worked on the page when first asked for."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.working = beam, beam.working
        self.problem, self.structure = self.working.problem, self.working.structure
        supports = [(joint, self.structure.support(joint)) for joint in beam.joints]
        self.holding_deflection = [joint for joint, support in supports if support.resists("y")]
        self.holding_slope = [
            joint for joint, s in supports if s.resists("rotation") and self.structure.rigid_ends_at(joint)
        ]
        self._found: dict[tuple[str, str], Expr] = {}

    def _restraint(self, joint: str, *names: str) -> Restraint:
        return next(r for r in self.structure.support(joint).restraints if r.name in names)

    def deflection(self, joint: str) -> Expr:
        if ("delta", joint) not in self._found:
            working, restraint = self.working, self._restraint(joint, "y", "normal")
            rise = self.problem.support_movement(joint, restraint)
            moved = -working.named("Delta", rise) if rise else NOTHING
            if restraint.name == "normal":
                moved = self._up_the_slope(joint, restraint, moved)
            self._write("delta", joint, moved, restraint, self._pushed(joint, "y", restraint))
        return self._found["delta", joint]

    def slope(self, joint: str) -> Expr:
        if ("theta", joint) not in self._found:
            restraint, turn = self._restraint(joint, "rotation"), self.problem.support_rotation_at(joint)
            moved = self.working.named("theta", turn) if turn else NOTHING
            pushed = -self.working.turning(self._pushed(joint, "moment", restraint))
            self._write("theta", joint, moved, restraint, pushed)
        return self._found["theta", joint]

    def _pushed(self, joint: str, part: str, restraint: Restraint) -> Expr:
        """A spring's reaction over its stiffness; times EI if that is factored out."""
        if not restraint.stiffness:
            return NOTHING
        return self.beam.worked.reactions[joint, part] / self._stiffness(restraint.stiffness)

    def _stiffness(self, stiffness: Value) -> Expr:
        working = self.working
        return working.spring_over_ei(stiffness) if self._factored else working.named("k", stiffness)

    @property
    def _factored(self) -> bool:
        return bool(self.structure.factored_rigidity)

    def _write(self, letter: str, joint: str, moved: Expr, restraint: Restraint, pushed: Expr) -> None:
        working, size = self.working, total_of_nonzero([moved, pushed])
        if not size.value:
            self._found[letter, joint] = NOTHING
            return
        lead = topics.support_gives(
            joint=joint,
            turns=letter == "theta",
            spring=bool(pushed.value),
            moved=bool(moved.value),
            sloping=restraint.name == "normal",
        )
        self._found[letter, joint] = working.line(
            Letter(f"EI*{letter}", joint),
            size if self._factored else working.ei * size,
            unit=working.unit(1, 2 if letter == "theta" else 3),
            lead=lead,
            formula=not (self._factored or restraint.name == "normal"),
        )

    def _up_the_slope(self, joint: str, restraint: Restraint, sunk: Expr) -> Expr:
        """How far a sloping roller drops, when its surface has sunk and the beam has carried it along."""
        angle = self.structure.support(joint).angle
        degrees = self.working.datum(abs(angle))
        sine = signed(sign_of(angle), Trig("sin", degrees, abs(restraint.x)))
        drop = total_of_nonzero([sunk, -(self.sideways(joint) * sine)])
        return drop / Trig("cos", degrees, restraint.y) if drop.value else NOTHING

    def sideways(self, joint: str) -> Expr:
        """To the right, and not times EI unless that is factored out."""
        working, held = self.working, anchor(self.structure)
        terms = []
        if held:
            restraint = self._restraint(held, "x")
            shift = self.problem.support_movement(held, restraint)
            terms += [working.named("Delta", shift), -self._pushed(held, "x", restraint)]
        here, there = self.beam.joints[joint], self.beam.joints[held or next(iter(self.beam.joints))]
        for load in self.problem.loads:
            if isinstance(load, Misfit | Warming):
                start = self.beam.start_of(load.member)
                if min(here, there) <= start < max(here, there):
                    terms.append(signed(1 if here > there else -1, self._extension(load)))
        return total_of_nonzero(terms)

    def _extension(self, load: Misfit | Warming) -> Expr:
        working = self.working
        if isinstance(load, Misfit):
            return working.named("e", load.size)
        length = self.beam.analysis.loading.lengths[load.member]
        return working.warming_strain(load) * length
