"""The shape of a sway with sloping members, read from its displacement triangles.

Drawn from one origin, the movements of a member's ends differ by a side at right angles to the member.
"""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.sway import topics
from solutiongen.mechanics.sway.shapes import Moves, movement_letter
from solutiongen.model.kinematics import Freedom, Shape, drift
from solutiongen.model.structure import End, Member
from solutiongen.model.values import lettered
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Quantity,
    as_printed,
    sign_of,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.rounding import is_kept_as_fraction
from solutiongen.working.steps import Note


class Triangles:
    """`moves` and `drifts` are per unit movement of the prop."""

    def __init__(self, analysis: Analysis, shape: Shape, prop: Freedom) -> None:
        self.analysis, self.working, self.shape = analysis, analysis.working, shape
        self.members = analysis.skeleton.core
        self.moves: Moves = {prop: Quantity(movement_letter(self.working, prop), Number(1))}
        self.drifts: dict[Member, Expr] = {}

    def work(self) -> bool:
        """False where the joints cannot be taken one at a time."""
        while any(map(self._is_open, self.shape)):
            if not (self._follow_along() or self._right_triangle() or self._apex() or self._mirror()):
                return False
        for member in (member for member in self.members if drift(self.shape, member)):
            self.drifts[member] = self._drift(member)
        return True

    def _is_open(self, freedom: Freedom) -> bool:
        return freedom in self.shape and freedom not in self.moves

    def _open_at(self, *ends: End) -> list[Freedom]:
        return [f for end in ends for axis in "xy" if self._is_open(f := Freedom(end.joint.name, axis))]

    def _move(self, end: End, axis: str) -> Expr:
        return self.moves.get(Freedom(end.joint.name, axis), NOTHING)

    def _gap(self, end: End, axis: str) -> Expr:
        """How much farther this end moves than the other."""
        return total_of_nonzero([self._move(end, axis), -self._move(end.far, axis)])

    def _tangent(self, member: Member) -> Expr:
        """Positive for a member that rises to the right."""
        slope = self.working.datum(abs(member.dy)) / self.working.datum(abs(member.dx))
        sign = sign_of(member.dx) * sign_of(member.dy)
        return signed(sign, Quantity(Letter("tan*alpha", member.name), slope))

    def _line(self, name: Letter, expression: Expr, lead: Note | None = None) -> Quantity:
        line = self.working.equation(name, expression, lead=lead)
        if not lettered(expression.value) and is_kept_as_fraction(expression.value):
            line.result = self.working.in_full(expression.value)
        self.working.add(line)
        return self.working.result(name, line.result)

    def _find(self, freedom: Freedom, expression: Expr, lead: Note) -> bool:
        self.moves[freedom] = self._line(movement_letter(self.working, freedom), expression, lead)
        return True

    def _follow_along(self) -> bool:
        for end in (end for member in self.members if not member.inclined for end in member.ends):
            axis = "x" if end.member.dx else "y"
            freedom = Freedom(end.joint.name, axis)
            if self._is_open(freedom) and Freedom(end.far.joint.name, axis) in self.moves:
                lead = topics.keeps_length(member=end.member.name, changed=False)
                return self._find(freedom, self._move(end.far, axis), lead)
        return False

    def _right_triangle(self) -> bool:
        for end in (end for member in self.members if member.inclined for end in member.ends):
            if len(left := self._open_at(end, end.far)) == 1 and left[0].joint == end.joint.name:
                tangent, axis = self._tangent(end.member), left[0].axis
                side = self._gap(end, "y") * tangent if axis == "x" else self._gap(end, "x") / tangent
                expression = total_of_nonzero([self._move(end.far, axis), side])
                return self._find(left[0], expression, topics.triangle_side(members=[end.member.name]))
        return False

    def _apex(self) -> bool:
        """Two sides meet: the triangle's height is its base over the sum of their tangents."""
        for joint, ends in self.analysis.structure.ends_at.items():
            ends = [end for end in ends if end.member in self.members and end.member.inclined]
            ends = [end for end in ends if len(self._open_at(end)) == 2 and not self._open_at(end.far)]
            ends.sort(key=lambda end: -float(end.member.dy) / float(end.member.dx))
            if len(ends) < 2:
                continue
            one, other = ends[0], ends[-1]
            first, second = self._tangent(one.member), self._tangent(other.member)
            if first.value != second.value:
                base = [self._move(other.far, "x"), -self._move(one.far, "x")]
                base += [self._move(one.far, "y") * first, -(self._move(other.far, "y") * second)]
                lead = topics.triangle_side(members=[one.member.name, other.member.name])
                return self._find(Freedom(joint, "y"), total_of_nonzero(base) / total([first, -second]), lead)
        return False

    def _mirror(self) -> bool:
        ties = self.analysis.skeleton.ties
        for freedom in filter(self._is_open, self.shape if ties else ()):
            assert ties
            image, sign = ties.image(freedom)
            if image in self.moves:
                return self._find(
                    freedom, signed(sign, self.moves[image]), topics.by_symmetry(parity=ties.parity)
                )
        return False

    def _drift(self, member: Member) -> Expr:
        """The side at right angles to the member, from its height or its width."""
        choices = []
        for axis, side, name in (("y", member.dx, "cos*alpha"), ("x", member.dy, "sin*alpha")):
            if side:
                gap = signed(sign_of(side), self._gap(member.ends[1], axis))
                ratio = self.working.datum(abs(side)) / self.analysis.loading.lengths[member].printed
                choices.append(gap / Quantity(Letter(name, member.name), ratio) if member.inclined else gap)
                if abs(gap.value) == 1:
                    choices = choices[-1:]
        return as_printed(self._line(Letter("Delta", member.name), choices[0]))
