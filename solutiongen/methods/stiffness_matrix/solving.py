"""The loads along the freedoms, and the movements that balance them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.working import Working
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.assembly import Assembly
from solutiongen.methods.stiffness_matrix.elements import is_bare
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate
from solutiongen.methods.stiffness_matrix.members import Members
from solutiongen.model.kinematics import in_banded_order
from solutiongen.model.linear import Elimination
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, Value, sample, settle
from solutiongen.working.equations.simultaneous import (
    TooFewDigitsError,
    Unknown,
    solve_simultaneous,
    write_numbered,
)
from solutiongen.working.expression import (
    Expr,
    Letter,
    Quantity,
    folded,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.printed_values import over
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Equation, Matrices, Note

_MOST_ELIMINATED = 4  # unknowns; a book states the solution of more
_ROWS_CHECKED = 4  # of a system too large to print as a matrix
_PER_ROW = 4  # of the table of its solution


def work_along(
    working: Working,
    coordinate: Coordinate,
    name: Expr,
    force: Expr,
    lead: Note | None = None,
    remark: Note | None = None,
) -> Quantity:
    """A line for a force along a freedom, or for a moment about one."""
    unit = working.unit(1, int(coordinate.turns))
    return working.line(
        name, force, _places(working, coordinate), unit, lead=lead, remark=remark, formula=False
    )


def _places(working: Working, coordinate: Coordinate) -> Places:
    return working.moment_places if coordinate.turns else working.force_places


class Loads:
    """What acts along each freedom: P from the joints' own loads, and P^F from the fixed-end forces."""

    def __init__(self, members: Members, arms: Mapping[End, Quantity]) -> None:
        analysis, shares = members.analysis, members.freedoms.shares
        working, framework = members.working, members.framework
        self.applied: dict[Coordinate, list[Expr]] = {c: [] for c in members.freedoms.every}
        self.fixed: dict[Coordinate, list[Expr]] = {c: [] for c in members.freedoms.every}
        self.carrying: list[str] = []  # members that keep their length, and hand on a load along them

        def apply(joint: str, way: str, force: Expr) -> None:
            for coordinate, share in shares[joint, way].items():
                self.applied[coordinate].append(force * share)

        for joint in (joint.name for joint in framework.joints):
            for axis in "xy":
                for force in components(analysis.actions.of(framework.hanging_from(joint)), axis):
                    apply(joint, axis, force)
            for couple in components(analysis.actions.on[joint], "couple"):
                apply(joint, "rotation", working.turning(couple))
        for root in framework.arms.values():
            apply(root.joint.name, "rotation", -arms[root])
        with working.aside() as self.lines:
            for member in (member for member in framework.core if member not in members.axial):
                along, joint = analysis.loading.load_along(member), member.start.name
                cosines = {
                    axis: analysis.loading.cosine(member, axis) for axis in "xy" if shares[joint, axis]
                }
                if along.value and any(cosine.value for cosine in cosines.values()):
                    self.carrying.append(member.name)
                    lead = topics.matrix_load_along(member=member)
                    along = working.force(Letter("W", member.name), along, lead=lead, formula=False)
                    for axis, cosine in cosines.items():
                        apply(joint, axis, along * cosine)
        for element in members.every:
            for coordinate in element.columns:
                self.fixed[coordinate] += element.along(coordinate, element.fixed)


class System:
    def __init__(self, members: Members, assembly: Assembly, loads: Loads) -> None:
        self.members, self.assembly, self.loads = members, assembly, loads
        self.working, self.rigidity, self.free = members.working, members.rigidity, members.freedoms.free

    def solve(self) -> dict[Coordinate, Expr]:
        """Each movement, times the rigidity that stands in front of the matrices."""
        if not self.free:
            return {}
        working = self.working
        working.add(topics.matrix_equations_heading())
        net = self._net_loads()
        unknowns = {c: Unknown(working.unknown(self._letter, c.code), self._unit(c)) for c in self.free}
        stated = len(self.free) > _MOST_ELIMINATED
        if not self.assembly.is_large:
            working.add(topics.matrix_solution_heading())
            working.add(topics.matrix_solving(stated=stated, several=len(self.free) > 1))
        equations = []
        for row in self.free if self.assembly.is_large or not stated else ():
            form = sum(
                (k.value * unknowns[c].letter.value for c, k in self._row(row)), Form.of(-net[row].value)
            )
            equations.append(write_numbered(working, form))
        if stated:
            return self._state(net)
        found = solve_simultaneous(working, list(unknowns.values()), equations)
        return {c: self._checked(c, size) for c, size in zip(self.free, found, strict=True)}

    @property
    def _letter(self) -> str:
        return f"{self.rigidity.name}*d" if self.rigidity.name else "d"

    def _unit(self, coordinate: Coordinate) -> str:
        working, name = self.working, self.rigidity.name
        if not name:
            return "rad" if coordinate.turns and not working.unitless else working.unit(0, 1)
        return working.unit(1, 1 if name == "EA" else 2 if coordinate.turns else 3)

    def _row(self, row: Coordinate) -> list[tuple[Coordinate, Expr]]:
        entries = ((column, k) for column, k in self.assembly.rows[row].items() if column.free)
        return sorted(entries, key=lambda entry: int(entry[0].code))

    def _net_loads(self) -> dict[Coordinate, Expr]:
        working, free = self.working, self.free

        def entry(coordinate: Coordinate, terms: list[Expr], mark: str) -> Expr:
            load = total_of_nonzero(terms)
            if not is_bare(load):
                load = work_along(working, coordinate, Letter("P", coordinate.code, mark), load)
            return folded(load)

        with working.aside() as lines:
            applied = {c: entry(c, self.loads.applied[c], "") for c in free}
            fixed = {c: entry(c, self.loads.fixed[c], "F") for c in free}
        held = any(self.loads.fixed[c] for c in free)
        sums = {
            c: working.equation(
                Letter("F", c.code), applied[c] - fixed[c], _places(working, c), formula=False
            )
            for c in free
            if applied[c].value and fixed[c].value
        }
        net = {
            c: sums[c].result if c in sums else applied[c] if applied[c].value else -fixed[c] for c in free
        }
        working.add(
            topics.matrix_equations(
                held=held,
                part=self.members.framework.is_complete,
                arms=list(self.members.framework.arms),
                carrying=self.loads.carrying,
                large=self.assembly.is_large,
            )
        )
        working.steps += [*self.loads.lines, *lines]
        if not self.assembly.is_large:
            names = Matrix.column([Letter("d", coordinate.code) for coordinate in free])
            # A large matrix that stands just above is not printed again.
            again = self.assembly.is_whole or len(free) <= _MOST_ELIMINATED
            name = MatrixName("K", "ff" * self.members.framework.is_complete)
            line: list[MatrixPart] = [self.assembly.matrix(free, coded=False) if again else name, names, "="]
            if held:
                line += [
                    Matrix.column([applied[c] for c in free]),
                    "-",
                    Matrix.column([fixed[c] for c in free]),
                    "=",
                ]
            working.add(Matrices([[*line, Matrix.column(list(net.values()))]], list(sums.values())))
        return net

    def _state(self, net: Mapping[Coordinate, Expr]) -> dict[Coordinate, Expr]:
        """The solution of the equations as printed, and its check."""
        working, free = self.working, self.free
        order = {joint.name: place for place, joint in enumerate(in_banded_order(working.structure))}
        banded = sorted(free, key=lambda coordinate: order[coordinate.joint])
        system: Elimination[Any] = Elimination(banded)
        for row in banded:
            system.add({**{column: k.value for column, k in self._row(row)}, "load": -net[row].value})
        if system.free:
            raise TooFewDigitsError
        solution = system.solution()
        found: dict[Coordinate, Expr] = {}
        for coordinate in free:
            size = working.rounded(solution[coordinate].get("load", ZERO))
            found[coordinate] = working.result(Letter(self._letter, coordinate.code), size)
        residues = list(working.residues)
        found = {coordinate: self._checked(coordinate, size) for coordinate, size in found.items()}
        working.residues = residues  # a stated zero needs no excuse
        self._print(found)
        heaviest = sorted(free, key=lambda coordinate: -abs(sample(net[coordinate].value)))
        checked = heaviest[:_ROWS_CHECKED] if self.assembly.is_large else free
        working.add(topics.matrix_check(some=self.assembly.is_large))
        for row in (row for row in free if row in checked):
            left = total_of_nonzero(k * found[column] for column, k in self._row(row))
            lead, remark = topics.matrix_row(code=row.code), topics.matrix_against(load=net[row])
            work_along(working, row, Letter("Sum*K*d"), left, lead, remark)
        return found

    def _print(self, found: Mapping[Coordinate, Expr]) -> None:
        working, sizes = self.working, list(found.values())
        units = list(dict.fromkeys(self._unit(c) for c in self.free if not self.rigidity.name))
        if self.assembly.is_large:
            working.add(topics.matrix_solution_heading())
            working.add(topics.matrix_solving(stated=True, several=True))
        if any(is_unwieldy(size.printed) for size in sizes if isinstance(size, Quantity)):
            for coordinate, size in found.items():
                printed = size.printed if isinstance(size, Quantity) else size
                working.add(Equation(Letter(self._letter, coordinate.code), printed, printed, formula=False))
        elif self.assembly.is_large:
            table = topics.matrix_movements_columns(count=_PER_ROW, units=[unit for unit in units if unit])
            shown = [over(folded(s), Letter(self.rigidity.name)) if self.rigidity.name else s for s in sizes]
            cells = [((c.code,), (size,)) for c, size in zip(self.free, shown, strict=True)]
            cells += [((), ())] * (-len(cells) % _PER_ROW)  # type: ignore[list-item]
            for start in range(0, len(cells), _PER_ROW):
                table.rows.append([cell for pair in cells[start : start + _PER_ROW] for cell in pair])
            working.add(table)
        else:
            codes = [coordinate.code for coordinate in self.free]
            working.add(
                Matrices([[MatrixName("d"), "=", self.rigidity.movements(sizes, codes).on_its_side()]])
            )

    def _checked(self, coordinate: Coordinate, size: Expr) -> Expr:
        """Held to the true movement, less the part of it that is imposed."""
        working, exact, joint = self.working, self.working.exact, coordinate.joint
        true: Value
        if coordinate.prop:
            share = self.members.freedoms.shares[coordinate.prop][coordinate]
            true = exact.movements.get(coordinate.prop, ZERO) / share.value
        else:
            true = (exact.rotations[joint] - working.problem.support_rotation_at(joint)) * working.clockwise
        kind = "rotation" if coordinate.turns else "sway"
        own = f"{kind} of a freedom"
        working.largest[own] = working.largest_of(kind) * sample(self.rigidity.value)
        name = Letter("d", coordinate.code)
        return working.checked(name, size, settle(true) * self.rigidity.value, own)
