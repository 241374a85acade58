"""Back from the movements to the forces in the members, and to the reactions."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from solutiongen.mechanics.forces.free_bodies import shear_sense
from solutiongen.mechanics.forces.solved import sure_sense
from solutiongen.mechanics.trusses import topics as truss_topics
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.elements import BarElement, BeamElement, Element
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate
from solutiongen.methods.stiffness_matrix.members import Members
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    signed,
    split_sign,
    total_of_nonzero,
)
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.steps import Equation, Matrices

_MOST_REPEATED = 4  # rows of a member's matrix that is printed again


class MemberForces:
    def __init__(self, members: Members, movements: Mapping[Coordinate, Expr], worked: Worked) -> None:
        self.members, self.movements, self.worked = members, movements, worked
        self.working, self.rigidity = members.working, members.rigidity

    def work(self, wanted: Collection[Member]) -> None:
        working = self.working
        beams = [beam for beam in self.members.beams if beam.member in wanted]
        bars = [bar for bar in self.members.bars if bar.member in wanted]
        if beams or bars:
            working.add(topics.matrix_forces_heading(truss=not beams))
        if beams:
            turned, held = any(beam.is_turned for beam in beams), any(beam.fixed for beam in beams)
            units = None if working.unitless else (working.unit(1, 0), working.unit(1, 1))
            working.add(
                topics.matrix_end_forces(turned=turned, held=held, units=units, factor=self.rigidity.name)
            )
        for beam in beams:
            self._beam(beam)
        if bars:
            working.add(
                topics.matrix_bar_forces(held=any(bar.fixed for bar in bars), factor=self.rigidity.name)
            )
        for bar in bars:
            self._bar(bar)

    def end_movement(self, element: Element, row: int) -> Expr:
        shares = element.follows[row].items()
        return total_of_nonzero(share * self.movements[c] for c, share in shares if c.free)

    def _bar(self, bar: BarElement) -> None:
        working, name = self.working, Letter("N", bar.name)
        stretch = self.end_movement(bar, 0)
        tension = total_of_nonzero([bar.k[0][0] * stretch, *bar.fixed])
        line = working.equation(name, tension, working.force_places, working.unit(1, 0), formula=False)
        true = working.exact.forces.tensions[bar.member] or ZERO
        found = working.checked(name, working.result(name, line.result), true, "force")
        if sense := sure_sense(working, found):
            line.remark = truss_topics.bar_sense(tension=sense > 0)
        working.add(line)
        bar.forces, self.worked.bar_forces[bar.member] = [found], found

    def _beam(self, beam: BeamElement) -> None:
        working, member = self.working, beam.member
        moved = [self.end_movement(beam, row) for row in range(len(beam.k))]
        stiff = any(entry.value for row in beam.k for entry in row)
        if beam.is_turned and stiff:
            moved = self._turn(beam, moved)
        names = beam.names(tension_varies=self.members.analysis.loading.load_along(member) is not NOTHING)
        fixed = beam.fixed or [NOTHING] * len(names)
        lines = []
        for (part, _), name, row, held in zip(beam.parts, names, beam.k, fixed, strict=True):
            force = total_of_nonzero([*(k * u for k, u in zip(row, moved, strict=True)), held])
            places, unit = (working.moment_places, 1) if part == "M" else (working.force_places, 0)
            lines.append(working.equation(name, force, places, working.unit(1, unit), formula=False))
        if any(is_unwieldy(line.result) for line in lines):
            working.steps += lines
        else:
            line: list[MatrixPart] = [Matrix.column(names), "="]
            if stiff and any(size.value for size in moved):
                line += self._product(beam, moved)
                line += ["+", Matrix.column(fixed), "="] if beam.fixed else ["="]
            working.add(Matrices([[*line, Matrix.column([entry.result for entry in lines])]], lines))
        beam.forces = [self._keep(*part, line) for part, line in zip(beam.parts, lines, strict=True)]
        for end in (end for end in member.ends if end.hinged):
            self.worked.end_moments[end] = Quantity(end_moment(end), NOTHING)

    def _product(self, beam: BeamElement, moved: Sequence[Expr]) -> list[MatrixPart]:
        k, u = self.rigidity.stiffnesses(Matrix(beam.k)), self.rigidity.movements(moved)
        if len(beam.k) > _MOST_REPEATED:
            return [MatrixName("k", beam.name), u]
        cancels = k.factor and u.factor and k.factor.value * u.factor.value == 1
        return [replace(k, factor=None), replace(u, factor=None)] if cancels else [k, u]

    def _turn(self, beam: BeamElement, moved: Sequence[Expr]) -> list[Expr]:
        """Its end movements, in its own directions."""
        working = self.working
        letter = f"{self.rigidity.name}*u" if self.rigidity.name else "u"
        lines = [working.equation(Letter(letter, str(n)), u, formula=False) for n, u in enumerate(moved, 1)]
        if any(is_unwieldy(line.result) for line in lines):
            working.steps += lines
        else:
            sizes = [self.movements.get(coordinate, NOTHING) for coordinate in beam.columns]
            codes = [coordinate.code for coordinate in beam.columns]
            product: list[MatrixPart] = [MatrixName("T", beam.name), self.rigidity.movements(sizes, codes)]
            result = self.rigidity.movements([line.result for line in lines])
            working.add(Matrices([[MatrixName("u", beam.name), "=", *product, "=", result]], lines))
        return [working.result(line.name, line.result) for line in lines]

    def _keep(self, part: str, end: End, line: Equation) -> Expr:
        """Gives the force in the direction of the member's matrix."""
        working, worked = self.working, self.worked
        sign, name = split_sign(line.name)
        found = working.result(name, signed(sign, line.result))
        if part == "N":
            worked.tensions[end] = found
        elif part == "M":
            worked.end_moments[end] = found
        else:
            shear = working.exact.spans[end.member].shear
            true = shear.first if end.is_start else -shear.last
            cleared = working.checked(name, found, true * shear_sense(end.member), "shear")
            worked.end_shears[end] = found if cleared is found else Quantity(name, cleared)
            return worked.end_shears[end]
        return signed(sign, found)
