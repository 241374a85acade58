"""The stiffness method, with the joint rotations, the sway modes and the elastic tensions as unknowns.

Members enter through their simple-span slopes, found by integration, so no fixed-end moment
formula of the hand methods is used here.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from solutiongen.exact.reactions import Forces, joint_forces, support_forces
from solutiongen.exact.spans import Extreme, SimpleSpan, Span, extremes
from solutiongen.exact.stretch import GIVEN, Row, compatibility, lengthening
from solutiongen.model.kinematics import Freedom, Shape, drift, in_banded_order, kinematics, movement_of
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


def end_laws(span: SimpleSpan) -> dict[End, EndLaw]:
    """From the turn of each end beyond its simple-span slope."""
    member = span.member
    k, slope = span.rigidity / member.length, dict(zip(member.ends, span.end_slopes, strict=True))
    laws = dict.fromkeys(member.ends, EndLaw())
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
    return solve_with(problem, simple, laws, order_is_open=order_is_open)


def solve_with(
    problem: Problem,
    simple: Mapping[Member, SimpleSpan],
    laws: Mapping[End, EndLaw],
    propped: Sequence[Freedom] = (),
    order_is_open: bool = False,
) -> ExactSolution:
    """With other laws than the true ones, or with sways held by props, it is what a slip leads to."""
    structure = problem.structure
    motion = kinematics(problem, structure.members_and_bars, [{prop: ONE} for prop in propped])
    imposed = motion.imposed_shape(problem)
    shapes = [*motion.modes.items(), (GIVEN, imposed)]
    moves: dict[Freedom, Row] = {Freedom(name, axis): {} for name in structure.joint for axis in "xy"}
    for key, shape in shapes:
        for freedom, share in shape.items():
            moves[freedom][key] = share
    turning = [joint.name for joint in structure.joints if structure.rigid_ends_at(joint.name)]

    chords: dict[Member, Row] = {}
    moments: dict[End, Row] = {}
    for member in simple:
        chords[member] = {
            key: turn / member.length for key, shape in shapes if (turn := drift(shape, member))
        }
        moments |= {end: _end_moment_row(end, laws[end], chords[member]) for end in member.ends}

    props, stretching = list(motion.modes), list(structure.stretching)
    if stretching:
        place = {joint.name: n for n, joint in enumerate(in_banded_order(structure))}
        props.sort(key=lambda prop: place[prop.joint])
        stretching.sort(key=lambda member: sorted(place[end.joint.name] for end in member.ends))
    apart = {member: lengthening(member, moves) for member in stretching}
    loads = joint_forces(problem, {m: span.moment for m, span in simple.items()}, simple)

    # Virtual work through each mode: loads, springs, end moments on the turning chords, and tensions.
    work: dict[Any, Row] = {prop: {} for prop in props}

    def resist(movement: Row, force: Row) -> None:
        for prop in movement.keys() - {GIVEN}:
            subtract_multiple(work[prop], movement[prop], force)

    for freedom, movement in moves.items():
        resist(movement, {GIVEN: -loads[freedom]})
        for spring in structure.support(freedom.joint).restraints:
            if spring.stiffness and spring.name == freedom.axis:
                force = {GIVEN: -spring.stiffness * problem.support_movement(freedom.joint, spring)}
                subtract_multiple(force, -spring.stiffness, movement)
                resist(movement, force)
    for member, chord in chords.items():
        for end in member.ends:
            resist({key: -turn for key, turn in chord.items()}, moments[end])
    for member in stretching:
        resist(apart[member], {member: ONE})

    system: Elimination[Any] = Elimination([*stretching, *turning, *props])
    for name in turning:
        system.add(_joint_row(problem, name, moments))
    for row in work.values():
        system.add(row)
    for member in stretching:
        system.add(compatibility(problem, member, apart[member], simple.get(member)))

    known = {key: row.get(GIVEN, ZERO) for key, row in system.solution().items()} | {GIVEN: ONE}
    end_moments = {end: _evaluate(row, known) for end, row in moments.items()}
    movements = {freedom: value for freedom, row in moves.items() if (value := _evaluate(row, known))}
    spans = {}
    for member, span in simple.items():
        near, far = (member.across(*movement_of(movements, end.joint.name)) for end in member.ends)
        spans[member] = Span(span, (end_moments[member.ends[0]], end_moments[member.ends[1]]), (near, far))
    rotations = {name: settle(known[name]) for name in turning}
    tensions = {member: known[member] * member.length for member in structure.stretching}
    forces = support_forces(problem, spans, end_moments, None if propped else movements, tensions, propped)
    return ExactSolution(problem, spans, end_moments, movements, rotations, forces, order_is_open)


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
