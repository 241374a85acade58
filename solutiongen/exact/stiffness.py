"""The stiffness method, with the joint rotations, the sway modes and the elastic tensions as unknowns.

Members enter through their simple-span slopes, found by integration, so no fixed-end moment
formula of the hand methods is used here.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from solutiongen.exact.reactions import Forces, joint_forces, support_forces
from solutiongen.exact.spans import Extreme, SimpleSpan, Span, extremes
from solutiongen.exact.stretch import GIVEN, Row, compatibility, lengthening
from solutiongen.model.caching import cached_property
from solutiongen.model.kinematics import (
    Freedom,
    Shape,
    drift,
    freedoms_of,
    in_banded_order,
    kinematics,
    movement_of,
)
from solutiongen.model.linear import Elimination, subtract_multiple
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Rational, Value, difference, sample, settle


@dataclass(frozen=True)
class ExactSolution:
    """x right, y up, moments and rotations clockwise."""

    problem: Problem
    spans: dict[Member, Span]
    end_moments: dict[End, Value]
    movements: Shape
    rotations: dict[str, Value]  # of the joints with a member rigidly attached
    forces: Forces
    order_is_open: bool  # the letters leave the order of the loads along a member open

    @cached_property
    def bar_forces(self) -> dict[Member, Value]:
        """Tension is positive."""
        return {bar: self.forces.tensions[bar] or ZERO for bar in self.problem.structure.bars}

    @cached_property
    def moment_extremes(self) -> dict[Member, tuple[Extreme, Extreme] | None]:
        """The largest and smallest bending moment; None where it depends on the letters' proportions."""
        found = {}
        for member, span in self.spans.items():
            before = _guesses(self.problem)
            candidates = span.moment.candidates()
            both = extremes(candidates) if candidates else None
            found[member] = both if _guesses(self.problem) == before and not self.order_is_open else None
        return found

    @cached_property
    def contraflexure(self) -> dict[Member, list[Value] | None]:
        """None where it depends on the letters' proportions."""
        if not self.problem.alphabet:
            return {member: span.contraflexure for member, span in self.spans.items()}
        found = {}
        for member, span in self.spans.items():
            before = _guesses(self.problem)
            places = span.moment.sign_changes()
            found[member] = places if _guesses(self.problem) == before and not self.order_is_open else None
        return found

    @property
    def shape_is_open(self) -> bool:
        return None in self.moment_extremes.values() or None in self.contraflexure.values()

    @cached_property
    def largest_deflection(self) -> tuple[Member, Extreme] | None:
        """None if nothing deflects, or if letters hide the place."""
        # Floats pick the likely members, so that roots are found exactly on those alone.
        peaks = {member: span.deflection.rough_peak() for member, span in self.spans.items()}
        rivals = [member for member, peak in peaks.items() if peak > 0.95 * max(peaks.values())]
        best = None
        for member in rivals:
            if (candidates := self.spans[member].deflection.candidates()) is None:
                return None
            for candidate in candidates:
                if best is None or difference(abs(sample(candidate.value)), abs(sample(best[1].value))) > 0:
                    best = member, candidate
        return best

    @cached_property
    def largest_movement(self) -> Value:
        """Roughly, as is the largest slope: they serve as scales."""
        peaks = [Rational(span.deflection.rough_peak()) for span in self.spans.values()]
        return max([*peaks, largest(list(self.movements.values()))])

    @cached_property
    def largest_slope(self) -> Value:
        return max((Rational(span.slope.rough_peak()) for span in self.spans.values()), default=ZERO)

    @cached_property
    def largest_end_moment(self) -> Value:
        reactions = (value for (_, part), value in self.forces.reactions.items() if part == "moment")
        return largest([*self.end_moments.values(), *reactions])

    @cached_property
    def largest_bending_moment(self) -> Value:
        values = []
        for span in self.spans.values():
            for start, stop, piece in span.moment:
                values += [piece(start), piece((start + stop) / 2), piece(stop)]
        return largest(values)

    @cached_property
    def largest_reaction(self) -> Value:
        return largest([value for (_, part), value in self.forces.reactions.items() if part != "moment"])

    @cached_property
    def largest_bar_force(self) -> Value:
        return largest(list(self.bar_forces.values()))

    @cached_property
    def largest_shear(self) -> Value:
        shears = [span.shear for span in self.spans.values()]
        return largest([piece(x) for shear in shears for *ends, piece in shear for x in ends])


def largest(values: list[Value] | list[Value | None]) -> Value:
    """The largest size, with letters at their sample values."""
    return max((abs(sample(value)) for value in values if value), default=ZERO)


def _guesses(problem: Problem) -> int:
    return problem.alphabet.guesses if problem.alphabet else 0


class EndLaw(NamedTuple):
    """An end moment per turn of its own end and of the far one, and what a turn of the chord takes off."""

    near: Value = ZERO
    far: Value = ZERO
    chord: Value = ZERO
    fixed: Value = ZERO  # with no rotation at all


_HINGE = EndLaw()


def end_laws(span: SimpleSpan) -> dict[End, EndLaw]:
    """From the turn of each end beyond its simple-span slope."""
    member = span.member
    k, slope = span.rigidity / member.length, dict(zip(member.ends, span.end_slopes, strict=True))
    laws = dict.fromkeys(member.ends, _HINGE)
    for end in (end for end in member.ends if not end.hinged):
        if end.far.hinged:
            laws[end] = EndLaw(3 * k, ZERO, 3 * k, -3 * k * slope[end])
        else:
            fixed = difference(-4 * k * slope[end], 2 * k * slope[end.far])
            laws[end] = EndLaw(4 * k, 2 * k, 6 * k, fixed)
    return laws


def solve_exactly(problem: Problem) -> ExactSolution:
    if problem.only_classifies:
        return ExactSolution(
            problem, {}, {}, {}, {}, Forces({}, dict.fromkeys(problem.structure.bars), frozenset(), {}), False
        )
    structure = problem.structure
    guesses = _guesses(problem)
    simple = {member: SimpleSpan(problem, member) for member in structure.members}
    order_is_open = _guesses(problem) > guesses
    laws = {end: law for span in simple.values() for end, law in end_laws(span).items()}
    return Equations(problem, simple).solve(laws, order_is_open)


class Equations:
    """The part that no end law changes. With sways held by props, it is what a slip leads to."""

    def __init__(
        self, problem: Problem, simple: Mapping[Member, SimpleSpan], propped: Sequence[Freedom] = ()
    ) -> None:
        self.problem, self.simple, self.propped = problem, simple, propped
        structure = problem.structure
        motion = kinematics(problem, structure.members_and_bars, [{prop: ONE} for prop in propped])
        shapes = [*motion.modes.items(), (GIVEN, motion.imposed_shape(problem))]
        self.moves: dict[Freedom, Row] = {f: {} for name in structure.joint for f in freedoms_of(name)}
        for key, shape in shapes:
            for freedom, share in shape.items():
                self.moves[freedom][key] = share
        self.turning = [joint.name for joint in structure.joints if structure.rigid_ends_at(joint.name)]
        self.chords: dict[Member, Row] = {
            member: {key: turn / member.length for key, shape in shapes if (turn := drift(shape, member))}
            for member in simple
        }

        props, stretching = list(motion.modes), list(structure.stretching)
        if stretching:
            place = {joint.name: n for n, joint in enumerate(in_banded_order(structure))}
            props.sort(key=lambda prop: place[prop.joint])
            stretching.sort(key=lambda member: sorted(place[end.joint.name] for end in member.ends))
        self.unknowns = [*stretching, *self.turning, *props]
        self.apart = {member: lengthening(member, self.moves) for member in stretching}
        self.work = self._work_on_joints(props) if props else {}

    def _work_on_joints(self, props: list[Freedom]) -> dict[Freedom, Row]:
        """The virtual work of the loads and the springs through each mode."""
        problem = self.problem
        loads = joint_forces(problem, self.simple, {m: span.end_shears for m, span in self.simple.items()})
        work: dict[Freedom, Row] = {prop: {} for prop in props}
        for freedom, movement in self.moves.items():
            _resist(work, movement, {GIVEN: -loads[freedom]})
            for spring in problem.structure.support(freedom.joint).restraints:
                if spring.stiffness and spring.name == freedom.axis:
                    force = {GIVEN: -spring.stiffness * problem.support_movement(freedom.joint, spring)}
                    subtract_multiple(force, -spring.stiffness, movement)
                    _resist(work, movement, force)
        return work

    def solve(self, laws: Mapping[End, EndLaw], order_is_open: bool = False) -> ExactSolution:
        """With other laws than the true ones, it is what a slip leads to."""
        problem, propped = self.problem, self.propped
        moments = {
            end: _end_moment_row(end, laws[end], chord)
            for member, chord in self.chords.items()
            for end in member.ends
        }
        known = self._known(moments)
        end_moments = {end: _evaluate(row, known) for end, row in moments.items()}
        movements = {f: value for f, row in self.moves.items() if row and (value := _evaluate(row, known))}
        spans = {}
        for member, span in self.simple.items():
            near, far = member.ends
            across = _across(movements, near), _across(movements, far)
            spans[member] = Span(span, (end_moments[near], end_moments[far]), across)
        rotations = {name: settle(known[name]) for name in self.turning}
        tensions = {member: known[member] * member.length for member in problem.structure.stretching}
        forces = support_forces(
            problem, spans, end_moments, None if propped else movements, tensions, propped
        )
        return ExactSolution(problem, spans, end_moments, movements, rotations, forces, order_is_open)

    def _known(self, moments: dict[End, Row]) -> Row:
        # The end moments work as the chords turn, and the tensions as the ends move apart.
        work = {prop: dict(row) for prop, row in self.work.items()}
        for member, chord in self.chords.items():
            for end in member.ends if chord else ():
                _resist(work, {key: -turn for key, turn in chord.items()}, moments[end])
        for member, apart in self.apart.items():
            _resist(work, apart, {member: ONE})

        system: Elimination[Any] = Elimination(self.unknowns)
        for name in self.turning:
            system.add(_joint_row(self.problem, name, moments))
        for row in work.values():
            system.add(row)
        for member, apart in self.apart.items():
            system.add(compatibility(self.problem, member, apart, self.simple.get(member)))
        return {key: row.get(GIVEN, ZERO) for key, row in system.solution().items()} | {GIVEN: ONE}


def _resist(work: dict[Freedom, Row], movement: Row, force: Row) -> None:
    for prop, share in movement.items():
        if prop is not GIVEN:
            subtract_multiple(work[prop], share, force)


def _across(movements: Shape, end: End) -> Value:
    x, y = movement_of(movements, end.joint.name)
    return end.member.across(x, y) if x or y else ZERO


def _end_moment_row(end: End, law: EndLaw, chord: Row) -> Row:
    terms: Row = {end.joint.name: law.near, end.far.joint.name: law.far, GIVEN: law.fixed}
    row = {key: size for key, size in terms.items() if size}
    subtract_multiple(row, law.chord, chord)
    return row


def _joint_row(problem: Problem, name: str, moments: dict[End, Row]) -> Row:
    support = problem.structure.support(name)
    if support.holds("rotation"):
        turn = problem.support_rotation_at(name)
        return {name: ONE, GIVEN: -turn}
    couple = problem.couple_at(name)
    row: Row = {name: support.rotational_spring, GIVEN: -couple}
    for end in problem.structure.rigid_ends_at(name):
        subtract_multiple(row, -ONE, moments[end])
    return row


def _evaluate(row: Row, known: Row) -> Value:
    total = ZERO
    for key, coefficient in row.items():
        total = difference(total, -coefficient * known[key])
    return settle(total)
