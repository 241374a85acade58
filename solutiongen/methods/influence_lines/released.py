"""Müller-Breslau's principle: the line is the shape of the beam when the effect is given a unit movement.

The shape y is upward. It is found by three moments, with each sagging moment as a multiple m of EI.
"""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.bending.plots import heights, spaced
from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.line import LinePiece, symbol
from solutiongen.model.influence import Effect, Influence, Leg
from solutiongen.model.linear import Elimination
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value, difference, sample
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.simultaneous import Numbered, Unknown, solve_simultaneous, write_collected
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Negative,
    Number,
    X,
    as_polynomial,
    folded,
    kept_whole,
    signed,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.illustrations import Curve, ReleasedShape
from solutiongen.working.steps import Equation, Note, Relation

_UNIT = kept_whole(Number(1))
_MOST_IN_FRACTIONS = 4  # unknowns
_POINTS_ON_A_CURVE = 20


def work_released_shape(
    working: Working, influence: Influence, effect: Effect, explain: bool
) -> list[LinePiece]:
    shape = _Shape(working, effect)
    with working.aside() as steps:
        shape.solve()
        working.add(topics.shape_of_spans(explain=explain, influence=influence))
        pieces = [piece for leg in influence.legs for piece in shape.write(leg)]
    working.add(topics.releasing(effect=effect, sense=shape.sense, problem=working.problem))
    working.figure(ReleasedShape(working.problem, effect, shape.curve()))
    if explain:
        working.add(topics.shape_by_three_moments(structure=working.structure, effects=influence.effects))
    working.steps += steps
    return pieces


def _rightward(end: End) -> int:
    """1 if its member lies to the right of its joint."""
    return 1 if (sample(end.member.dx) > 0) == end.is_start else -1


class _Shape:
    def __init__(self, working: Working, effect: Effect) -> None:
        self.working, self.structure, self.effect = working, working.structure, effect
        end = effect.end
        self.cut = effect.member or (end.member if end else None)  # the member that is kinked or slid
        self.cut_at = effect.at if effect.member or not end or end.is_start else end.member.length
        # Of the movement: a kink that raises the beam, a slide that raises its right side, a lift, or a
        # clockwise turn.
        self.sense = effect.sign(working.style)
        if self.cut and effect.is_moment:
            self.sense *= _rightward(end if end and effect.named else self.cut.ends[0])
        self.moved = effect.named.joint if effect.named and not end else ""
        self.unknowns: dict[str, Letter] = {}
        self.joints = sorted(self.structure.joint, key=lambda name: sample(self.structure.joint[name].x))
        self.heights = {joint: self._height(joint) for joint in self.joints}
        self.moments: dict[End, Expr] = dict.fromkeys(self.structure.ends, NOTHING)
        for joint in self.joints:
            self._name_moments(joint)
        self._drop_idle_moments()

    def _unknown(self, name: str, subscript: str) -> Letter:
        letter = self.unknowns[f"{name}_{subscript}"] = self.working.unknown(name, subscript)
        return letter

    def _lift(self, joint: str) -> Expr:
        return _UNIT if joint == self.moved and not self.effect.is_moment else NOTHING

    def _height(self, joint: str) -> Expr:
        return self._lift(joint) if self.structure.support(joint).holds("y") else self._unknown("y", joint)

    def _ends(self, joint: str) -> list[End]:
        return sorted(self.structure.rigid_ends_at(joint), key=_rightward)

    def _name_moments(self, joint: str) -> None:
        ends = self._ends(joint)
        if self.structure.support(joint).resists("rotation"):
            self.moments |= {end: self._unknown("m", end.name if ends[1:] else joint) for end in ends}
        elif ends[1:]:
            self.moments |= dict.fromkeys(ends, self._unknown("m", joint))

    def _drop_idle_moments(self) -> None:
        """Those that statics shows to be zero, as in an overhang or a suspended span."""
        free = [joint for joint in self.joints if not self.structure.support(joint).resists("y")]
        rows = ({name: c for (name, _), c in Form.of(self._shears(j).value).terms.items()} for j in free)
        for key, parts in Elimination(list(self.unknowns), rows).solution().items():
            if not parts:
                letter = self.unknowns.pop(key)
                self.moments |= {end: NOTHING for end, moment in self.moments.items() if moment is letter}

    def _datum(self, value: Value) -> Expr:
        return kept_whole(self.working.datum(value))

    def _shears(self, joint: str) -> Expr:
        """The upward force that the spans there need from the joint."""
        return total_of_nonzero(
            total_of_nonzero([self.moments[end.far], -self.moments[end]]) / self._datum(end.member.length)
            for end in sorted(self.structure.ends_at[joint], key=_rightward)
        )

    def _slope(self, end: End) -> Expr:
        """Of the span if it had no moments, rising away from the joint."""
        member, length = end.member, self._datum(end.member.length)
        rise = [self.heights[end.far.joint.name], -self.heights[end.joint.name]]
        if member is self.cut:
            beyond = difference(member.length, self.cut_at) if end.is_start else self.cut_at
            own = self._datum(beyond) if self.effect.is_moment else signed(-_rightward(end), _UNIT)
            rise.append(signed(self.sense, own))
        return total_of_nonzero(rise) / length

    def _equations(self, joint: str) -> Iterator[tuple[Expr, Expr, Note]]:
        support, working = self.structure.support(joint), self.working
        ends = self._ends(joint)
        held = support.resists("rotation")
        for group in [[end] for end in ends] if held else [ends] if ends[1:] else []:
            reduced = {end: self._datum(end.member.length) / working.datum(end.member.ratio) for end in group}
            near = 2 * self.moments[group[0]] * total_of_nonzero(reduced.values())
            far = [self.moments[end.far] * reduced[end] for end in group]
            left = [far[0], near, *far[1:]] if _rightward(group[0]) < 0 else [near, *far]
            slopes = [self._slope(end) for end in group]
            if joint == self.moved and self.effect.is_moment:
                slopes.append(signed(self.sense * _rightward(group[0]), _UNIT))
            if support.rotational_spring:
                unbalanced = [self.moments[end] if end == group[0] else -self.moments[end] for end in ends]
                left.append(
                    6 * total_of_nonzero(unbalanced) / working.spring_over_ei(support.rotational_spring, "r")
                )
            rise = total_of_nonzero(slopes)
            lead = topics.slopes_at(joint=joint, span=group[0].member.name if held and ends[1:] else "")
            yield total_of_nonzero(left), NOTHING if rise is NOTHING else 6 * rise, lead
        if not support.holds("y"):
            squash = total_of_nonzero([self._lift(joint), -self.heights[joint]])
            push = working.spring_over_ei(support.spring) * squash if support.spring else NOTHING
            yield self._shears(joint), push, topics.shears_at(joint=joint, spring=bool(support.spring))

    def solve(self) -> None:
        """The moments first, where no joint's rise is in their equations. Fractions keep the zeros exact."""
        working, was = self.working, self.working.as_fractions
        working.as_fractions = was or (
            len(self.unknowns) <= _MOST_IN_FRACTIONS and not self.structure.has_springs
        )
        moments = [key for key, letter in self.unknowns.items() if letter.name == "m"]
        if len(self._deciding(moments)) == len(moments):
            self._solve_for(moments)
        self._solve_for(list(self.unknowns))
        working.as_fractions = was

    def _deciding(self, keys: list[str]) -> list[tuple[Expr, Expr, Note]]:
        """Independent equations that have no other unknowns."""
        seen, found = Elimination(keys), []
        for left, right, lead in (each for joint in self.joints for each in self._equations(joint)):
            row = {name: c for (name, _), c in (Form.of(left.value) + -right.value).terms.items() if name}
            if row.keys() <= set(keys) and seen.add(row):
                found.append((left, right, lead))
        return found

    def _solve_for(self, keys: list[str]) -> None:
        working = self.working
        equations: list[Numbered] = []
        for left, right, lead in self._deciding(keys):
            working.add(Relation(left, right, lead=lead))
            form = Form.of(left.value) + -right.value
            equations.append(write_collected(working, form, equation_topics.that_is()))
        letters = [self.unknowns.pop(key) for key in keys]
        solved = solve_simultaneous(working, list(map(Unknown, letters)), equations, extra=2) if keys else []
        found = {id(letter): folded(value) for letter, value in zip(letters, solved, strict=True)}
        self.heights = {joint: found.get(id(height), height) for joint, height in self.heights.items()}
        self.moments = {end: found.get(id(moment), moment) for end, moment in self.moments.items()}

    def _stretches(self, leg: Leg) -> Iterator[tuple[Value, Value, Expr]]:
        """The shape, with x from the first joint of the leg."""
        length, member = self._datum(leg.length), leg.member
        rest = length - X
        near, far = self.heights[leg.first.name], self.heights[leg.last.name]
        terms = [near * rest / length, far * X / length]
        if member is None:
            yield leg.start, leg.stop, total_of_nonzero(terms)
            return
        end = member.ends[leg.backward]
        bending = total_of_nonzero(
            [self.moments[end] * (self._datum(2 * leg.length) - X), self.moments[end.far] * (length + X)]
        )
        bent = -(X * rest / (6 * self.working.datum(member.ratio) * length) * bending)
        if member is not self.cut:
            yield leg.start, leg.stop, total_of_nonzero([*terms, bent])
            return
        place = leg.place_of(self.cut_at)
        before, after = difference(place, leg.start), difference(leg.stop, place)
        if self.effect.is_moment:
            sides = [signed(self.sense, self._datum(d) * x / length) for d, x in ((after, X), (before, rest))]
        else:
            sides = [signed(_rightward(end), side) for side in (Negative(X / length), rest / length)]
        for start, stop, own in zip((leg.start, place), (place, leg.stop), sides, strict=True):
            if difference(stop, start):
                yield start, stop, total_of_nonzero([*terms, own, bent])

    def write(self, leg: Leg) -> Iterator[LinePiece]:
        assert self.working.problem.influence
        name_of = self.working.problem.influence.station_at
        for start, stop, shape in self._stretches(leg):
            piece = LinePiece.of(self.working, shape, start, stop, leg.start)
            lead = topics.load_on_span(first=name_of(start), last=name_of(stop), origin=leg.first.name)
            remark = topics.only_rounding(powers=powers) if (powers := piece.rounding_alone()) else None
            self.working.add(
                Equation(symbol(self.effect), shape, piece.at(), "", lead, remark, formula=False)
            )
            yield piece

    def curve(self) -> dict[Member, list[Curve]]:
        """Of the whole beam, whatever the path; a slide parts it in two."""
        curves: dict[Member, list[Curve]] = {}
        for member in self.structure.members:
            for start, stop, shape in self._stretches(
                Leg(member.start, member.end, member, ZERO, member.length)
            ):
                places = spaced(float(start), float(stop), _POINTS_ON_A_CURVE)
                curves.setdefault(member, []).append(heights(as_polynomial(shape.value), places))
        return curves
