"""The section that sets out each member's matrix, with its code numbers."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.elements import (
    BarElement,
    BeamElement,
    Element,
    SpringElement,
    beam_matrix,
    beam_parts,
    in_order,
    is_bare,
)
from solutiongen.methods.stiffness_matrix.freedoms import Coordinate, Freedoms, Shares
from solutiongen.methods.stiffness_matrix.rigidity import Rigidity
from solutiongen.model.structure import End, Member
from solutiongen.model.values import Value
from solutiongen.working.expression import NOTHING, Expr, Letter, Root, as_printed, signed, total
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.steps import Equation, Matrices, Note
from solutiongen.working.text import Text

_MOST_BAR_MATRICES = 10
# Each multiple of EI, and the power of L that divides it, by the number of hinged ends.
_BENDING = {0: ((12, 3), (6, 2), (4, 1), (2, 1)), 1: ((3, 3), (3, 2), (3, 1)), 2: ()}
Row = list[Text | Equation | Note]


class Members:
    """Making one records the section."""

    def __init__(self, freedoms: Freedoms, rigidity: Rigidity) -> None:
        self.freedoms, self.rigidity = freedoms, rigidity
        self.analysis, self.working, self.framework = freedoms.analysis, freedoms.working, freedoms.framework
        self.structure = self.analysis.structure
        self.lengths: dict[Member, Expr] = {}
        self.cosines: dict[Member, tuple[Expr, Expr]] = {}  # from its first end to its second
        self.axial: dict[Member, Expr] = {}  # EA/L
        for member in self.framework.parts:
            self._measure(member)
        self.working.add(topics.matrix_members_heading(truss=self.structure.is_truss))
        self.beams = self._beams() if self.framework.core else []
        self.bars = self._bars() if self.structure.bars else []
        self.springs = self._springs()
        self.every: list[Element] = [*self.beams, *self.bars, *self.springs]

    def _measure(self, member: Member) -> None:
        working, loading = self.working, self.analysis.loading
        if member in loading.lengths:
            length, sign = loading.lengths[member].printed, 1 if in_order(member)[0].is_start else -1
            cos, sin = (signed(sign, as_printed(loading.cosine(member, axis))) for axis in "xy")
        else:
            dx, dy = working.datum(member.dx), working.datum(member.dy)
            length = (
                working.rounded(Root(dx**2 + dy**2).value)
                if member.inclined
                else working.datum(member.length)
            )
            cos, sin = (working.rounded(side.value / length.value) for side in (dx, dy))
        self.lengths[member], self.cosines[member] = length, (cos, sin)
        if self.framework.stretches(member):
            self.axial[member] = working.rounded(self._ea(member).value / length.value)

    def _ea(self, member: Member) -> Expr:
        return self.working.datum(self.structure.axial_rigidity(member) / self.rigidity.value)

    def _ei(self, member: Member) -> Expr:
        return self.working.datum(member.ratio * self.structure.ei / self.rigidity.value)

    def _cells(self, stiffnesses: Sequence[Expr]) -> Row:
        return [(self.rigidity.with_letter(stiffness),) for stiffness in stiffnesses]

    def _follows(self, name: str, parts: Sequence[tuple[str, str, Expr]], row: int) -> Shares:
        """A sum of joint movements, each times a cosine, per unit of each freedom."""
        terms: dict[Coordinate, list[Expr]] = {}
        for joint, axis, cosine in parts:
            for coordinate, share in self.freedoms.shares[joint, axis].items():
                if cosine.value and share.value:
                    terms.setdefault(coordinate, []).append(share * cosine)
        follows = {}
        for coordinate, products in terms.items():
            entry = total(products)
            if not is_bare(entry):
                lead = topics.matrix_t_entry(member=name, row=row, code=coordinate.code)
                line = self.working.equation(Letter("T"), entry, lead=lead, formula=False)
                if (line.result is not entry and line.result.value != entry.value) or len(products) > 1:
                    self.working.add(line)
                entry = line.result
            if entry.value:
                follows[coordinate] = entry
        return follows

    def _columns(self, member: Member, follows: Sequence[Shares], every: bool) -> list[Coordinate]:
        ways = ((end.joint.name, way) for end in in_order(member) for way in ("x", "y", "rotation"))
        near = (c for joint, way in ways for c in self.freedoms.shares[joint, way])
        used = {coordinate for row in follows for coordinate in row}
        return [c for c in dict.fromkeys(near) if c in used or (every and not c.turns)]

    def _beams(self) -> list[BeamElement]:
        working, members = self.working, self.framework.core
        hinges = {member: sum(end.hinged for end in member.ends) for member in members}
        bending = {member: self._bending(member, hinges[member]) for member in members}
        stretches = any(member in self.axial for member in members)
        working.add(
            topics.matrix_members(
                beam=self.structure.is_straight,
                stretches=stretches,
                bends=min(hinges.values()) < 2,
                zeros=not self.framework.is_complete,
            )
        )
        for count in sorted(set(hinges.values())):
            own = [member for member in members if hinges[member] == count]
            axial = any(member in self.axial for member in own)
            if count:
                working.add(topics.matrix_hinged(members=own, both=count == 2, stretches=axial))
            table = topics.matrix_stiffnesses_columns(terms=_BENDING[count], axial=axial, units=self._units())
            for member in own:
                row: Row = [(member.name,), (self.lengths[member],)]
                if axial:
                    stretching = member in self.axial
                    row += self._cells([self._ea(member), self.axial[member]]) if stretching else [("–",)] * 2
                table.rows.append(row + self._cells([self._ei(member), *bending[member]] * (count < 2)))
            if axial or count < 2:
                working.add(table)
        with working.aside() as steps:
            beams = [self._beam(member, bending[member]) for member in members]
        if any(beam.is_turned and beam.stiffness for beam in beams):
            working.add(topics.matrix_turned(stretches=stretches))
        for step in steps:
            last = working.steps[-1]
            if isinstance(step, Matrices) and isinstance(last, Matrices) and len(step.lines) == 1:
                last.lines += step.lines  # so that two may share a row
            else:
                working.add(step)
        return beams

    def _units(self) -> tuple[str, str] | None:
        units = self.analysis.problem.units
        return None if self.working.unitless else (units.force, units.length)

    def _bending(self, member: Member, hinges: int) -> list[Expr]:
        ei: Value = self._ei(member).value
        return [self.working.rounded(n * ei / self.lengths[member].value ** p) for n, p in _BENDING[hinges]]

    def _beam(self, member: Member, bending: Sequence[Expr]) -> BeamElement:
        working = self.working
        parts = beam_parts(member, member in self.axial)
        k = beam_matrix(parts, self.axial.get(member, NOTHING), bending, working.clockwise)
        follows = [self._end_movement(part, end, row) for row, (part, end) in enumerate(parts, 1)]
        beam = BeamElement(
            member.name, k, follows, self._columns(member, follows, False), member=member, parts=parts
        )
        entries = beam.turn(working)
        if not any(entry.value for row in k for entry in row):
            return beam
        name = MatrixName("k", member.name)
        if beam.is_turned:
            own: list[MatrixPart] = [name, "=", self.rigidity.stiffnesses(Matrix(k))]
            turning: list[MatrixPart] = [
                MatrixName("T", member.name, "T"),
                name,
                MatrixName("T", member.name),
            ]
            working.add(Matrices([own, self._t_line(beam), self._k_line(beam, turning)], entries))
        else:
            coded = Matrix(k, None, beam.codes, beam.codes)
            working.add(Matrices([[name, "=", self.rigidity.stiffnesses(coded)]]))
        return beam

    def _end_movement(self, part: str, end: End, row: int) -> Shares:
        joint, (cos, sin) = end.joint.name, self.cosines[end.member]
        if part == "M":
            return dict(self.freedoms.shares[joint, "rotation"])
        x, y = (cos, sin) if part == "N" else (-sin, cos)
        return self._follows(end.member.name, [(joint, "x", x), (joint, "y", y)], row)

    @staticmethod
    def _t_line(element: Element) -> list[MatrixPart]:
        codes = [coordinate.code for coordinate in element.columns]
        return [MatrixName("T", element.name), "=", Matrix(element.t, column_codes=codes)]

    def _k_line(self, element: Element, formula: Sequence[MatrixPart] = ()) -> list[MatrixPart]:
        codes = [coordinate.code for coordinate in element.columns]
        rows = [[element.stiffness.get((i, j), NOTHING) for j in element.columns] for i in element.columns]
        line: list[MatrixPart] = [MatrixName("K", element.name), "="]
        if formula:
            line += [*formula, "="]
        return [*line, self.rigidity.stiffnesses(Matrix(rows, None, codes, codes))]

    def _bars(self) -> list[BarElement]:
        working, members = self.working, self.structure.bars
        with working.aside() as steps:
            bars = [self._bar(member) for member in members]
        entries = {bar: bar.turn(working) for bar in bars}
        many = len(bars) > _MOST_BAR_MATRICES
        usual = [bar for bar in bars if self._is_usual(bar)]
        working.add(
            topics.matrix_bars(
                many=many, unusual=len(usual) < len(bars), zeros=not self.framework.is_complete
            )
        )
        table = topics.matrix_bars_columns(many=many, units=self._units())
        for bar in bars:
            member, (cos, sin) = bar.member, self.cosines[bar.member]
            row: Row = [(bar.name,), (self.lengths[member],), (cos,), (sin,)]
            if many:
                k = self.axial[member]
                products = [
                    working.rounded(k.value * a.value * b.value)
                    for a, b in ((cos, cos), (cos, sin), (sin, sin))
                ]
                codes = " ".join(self._codes(member)) if bar in usual else "–"
                table.rows.append([row[0], (codes,), *row[1:], *self._cells([k, *products])])
            else:
                table.rows.append(row + self._cells([self._ea(member), self.axial[member]]))
        working.steps += [table, *steps]
        for bar in bars:
            if bar.columns and not (many and bar in usual):
                working.add(Matrices([self._t_line(bar), self._k_line(bar)], entries[bar]))
        return bars

    def _codes(self, member: Member) -> list[str]:
        shares = (self.freedoms.shares[end.joint.name, axis] for end in member.ends for axis in "xy")
        return [next((coordinate.code for coordinate in share), "0") for share in shares]

    def _is_usual(self, bar: BarElement) -> bool:
        """Whether each end moves along x and y by a freedom of its own, or not at all."""
        shares = [self.freedoms.shares[end.joint.name, axis] for end in bar.member.ends for axis in "xy"]
        sizes = [size.value for share in shares for size in share.values()]
        return all(len(share) < 2 for share in shares) and sizes == [1] * len(bar.columns)

    def _bar(self, member: Member) -> BarElement:
        parts = [
            (end.joint.name, axis, -cosine if end.is_start else cosine)
            for end in member.ends
            for axis, cosine in zip("xy", self.cosines[member], strict=True)
        ]
        follows = [self._follows(member.name, parts, 0)]
        return BarElement(
            member.name, [[self.axial[member]]], follows, self._columns(member, follows, True), member=member
        )

    def _springs(self) -> list[SpringElement]:
        working, springs = self.working, []
        for joint, support in self.structure.supports.items():
            for restraint in support.restraints:
                if restraint.stiffness is None or (restraint.name == "x" and not self.framework.sideways):
                    continue
                k, shares = working.datum(restraint.stiffness), self.freedoms.shares[joint, restraint.name]
                follows = {c: s if is_bare(s) else working.rounded(s.value) for c, s in shares.items()}
                spring = SpringElement(
                    joint, [[k]], [follows], list(follows), joint=joint, restraint=restraint
                )
                entries = spring.turn(working)
                springs.append(spring)
                if follows:
                    size = self.rigidity.with_letter(k)
                    working.add(
                        topics.matrix_spring(
                            joint=joint, way=restraint.name, stiffness=size, codes=spring.codes
                        )
                    )
                if spring.is_turned:
                    working.add(Matrices([self._t_line(spring), self._k_line(spring)], entries))
        return springs
